import * as remix from "@remix-run/multipart-parser";
import * as remixFuture from "@remix-run/multipart-parser/future";
import { readParts } from "@tranche/core/multipart";
import { meros } from "meros/browser";
import { findDifference, findMiscount } from "../harness/compare.ts";
import type { Subject } from "../harness/measure.ts";
import { KiB, times } from "../harness/numbers.ts";
import { BOUNDARY, cut, drain, encode, frame, respond, streamOf } from "../harness/wire.ts";

/** The texts are 60 bytes each in UTF-8. The second has characters of every width. */
export const ASCII = "A kettle of brushed steel, with a slow and very steady pour.";
export const NON_ASCII = "Théière émaillée, чайник, 注ぎ口の細い 🫖.";

/** Remix refuses large and many parts by default. */
export const NO_LIMITS = { maxFileSize: Infinity, maxParts: Infinity, maxTotalSize: Infinity };

export interface JsonWork {
  values: readonly unknown[];
  texts: readonly string[];
  chunks: readonly Uint8Array[];
}

type Consume = (value: unknown) => void;
type Batches = AsyncIterable<readonly { body: unknown }[]>;

const product = (n: number, text: string) => ({
  id: `product-${n}`,
  description: text,
  price: n % 1000,
});

/** 20,000 patches of about 180 bytes. */
export function smallParts(text: string, hasLength: boolean): JsonWork {
  const patch = (n: number) => ({
    incremental: [{ items: [product(n, text)], path: ["products", n] }],
    hasNext: true,
  });
  return createWork(times(20_000, patch), hasLength);
}

/** One result of 10 MB. */
export function largePart(text: string): JsonWork {
  return createWork([{ data: { products: times(89_500, (n) => product(n, text)) } }], false);
}

function createWork(values: readonly unknown[], hasLength: boolean): JsonWork {
  const texts = values.map((value) => JSON.stringify(value));
  return { values, texts, chunks: cut(frame(texts, { hasLength }).join("")) };
}

/** Timed runs only count the values: keeping them would add the same collector's work to all. */
export function jsonSubject(
  identity: Omit<Subject, "run">,
  { values }: JsonWork,
  parse: (consume: Consume) => Promise<void>,
): Subject {
  return {
    ...identity,
    async run(isAudit) {
      const kept: unknown[] = [];
      let count = 0;
      await parse(isAudit ? (value) => kept.push(value) : () => count++);
      return {
        findFault: () =>
          isAudit ? findDifference(kept, values) : findMiscount(count, values.length, "values"),
      };
    },
  };
}

/** Takes what `readParts` or meros gives with `multiple`. */
export async function consumeBatches(batches: object, consume: Consume): Promise<void> {
  for await (const batch of batches as Batches) for (const { body } of batch) consume(body);
}

/** The parsers that read a web stream, each in its fastest mode. */
export function jsonParsers(work: JsonWork) {
  const open = () => streamOf(work.chunks);
  const remixOptions = { boundary: BOUNDARY, ...NO_LIMITS };
  const peer = (name: string) => ({ name, isPeer: true });
  return {
    ours: jsonSubject({ name: "readParts" }, work, async (consume) =>
      consumeBatches(await readParts(respond(open()), { multiple: true }), consume),
    ),
    meros: jsonSubject(peer("meros/browser"), work, async (consume) =>
      consumeBatches(await meros(respond(open()), { multiple: true }), consume),
    ),
    remix: jsonSubject(peer("Remix"), work, async (consume) => {
      for await (const part of remix.parseMultipartStream(open(), remixOptions)) {
        consume(JSON.parse(part.text));
      }
    }),
    remixFuture: jsonSubject(peer("Remix /future"), work, async (consume) => {
      for await (const part of remixFuture.parseMultipartStream(open(), remixOptions)) {
        consume(JSON.parse(await part.text()));
      }
    }),
  };
}

/** Reads any kind of body to its end. */
export type ReadChunks = (
  chunks: readonly Uint8Array[],
  onChunk: (chunk: Uint8Array) => void,
) => Promise<void>;

const readWebStream: ReadChunks = (chunks, onChunk) => drain(streamOf(chunks), onChunk);

/** Reads the bare texts, in chunks that split none, and is told where each ends. */
export function smallPartsFloor(work: JsonWork, read = readWebStream): Subject {
  const perChunk = Math.floor((16 * KiB) / encode(work.texts.at(-1)!).length);
  const groups = times(Math.ceil(work.texts.length / perChunk), (n) =>
    work.texts.slice(n * perChunk, (n + 1) * perChunk),
  );
  const chunks = groups.map((texts) => encode(texts.join("")));
  const lengths = groups.map((texts) => texts.map(({ length }) => length));

  return jsonSubject({ name: "the floor" }, work, (consume) => {
    const decoder = new TextDecoder();
    let index = 0;
    return read(chunks, (chunk) => {
      const text = decoder.decode(chunk);
      let start = 0;
      for (const length of lengths[index++]!) {
        consume(JSON.parse(text.slice(start, (start += length))));
      }
    });
  });
}

/** Reads the bare text into a buffer of the right size, and decodes it once. */
export function largePartFloor(work: JsonWork): Subject {
  const chunks = cut(work.texts[0]!);
  const size = chunks.reduce((sum, { length }) => sum + length, 0);

  return jsonSubject({ name: "the floor" }, work, async (consume) => {
    const bytes = new Uint8Array(size);
    let offset = 0;
    await readWebStream(chunks, (chunk) => {
      bytes.set(chunk, offset);
      offset += chunk.length;
    });
    consume(JSON.parse(new TextDecoder().decode(bytes)));
  });
}
