import * as remixFuture from "@remix-run/multipart-parser/future";
import { streamParts } from "@tranche/core/multipart";
import * as mixpart from "mixpart";
import { findMiscount } from "../harness/compare.ts";
import type { Subject } from "../harness/measure.ts";
import { createRandom, KiB, MiB, times } from "../harness/numbers.ts";
import { drain, encode, respond, streamOf } from "../harness/wire.ts";
import { NO_LIMITS } from "./json.ts";

export const PART_SIZE = 256 * MiB;
const CHUNK_SIZE = 64 * KiB;
/** The part repeats this much noise, so that making it costs a run nothing. */
const NOISE_SIZE = 4 * MiB;
/** The one byte that the noise lacks, for a search that must cover a whole chunk. */
const ABSENT_BYTE = 255;

const BOUNDARY = "7d1f0c9a52be4e38a6f3b2c8d94e01ab";
const CONTENT_TYPE = `multipart/mixed; boundary=${BOUNDARY}`;
export const HAS_BUFFER = typeof Buffer === "function";

export interface BinaryWork {
  noise: Uint8Array;
  /** The part's content alone. */
  content: readonly Uint8Array[];
  chunks: readonly Uint8Array[];
}

export interface BinaryParser extends Omit<Subject, "run"> {
  parse: (
    body: ReadableStream<Uint8Array>,
    consume: (bytes: Uint8Array) => void | Promise<void>,
  ) => Promise<void>;
}

export function binaryPart(): BinaryWork {
  const random = createRandom();
  const noise = new Uint8Array(NOISE_SIZE).map(() => random() % ABSENT_BYTE);
  const content = times(PART_SIZE / CHUNK_SIZE, (n) => {
    const start = (n * CHUNK_SIZE) % NOISE_SIZE;
    return noise.subarray(start, start + CHUNK_SIZE);
  });
  const opening = encode(`--${BOUNDARY}\r\nContent-Type: application/octet-stream\r\n\r\n`);
  return { noise, content, chunks: [opening, ...content, encode(`\r\n--${BOUNDARY}--\r\n`)] };
}

export const binaryParsers = {
  ours: {
    name: "streamParts",
    async parse(body, consume) {
      for await (const part of streamParts(respond(body, CONTENT_TYPE))) {
        await drain(part.body, consume);
      }
    },
  },
  mixpart: {
    name: "mixpart",
    isPeer: true,
    async parse(body, consume) {
      for await (const part of mixpart.parseMultipartStream(respond(body, CONTENT_TYPE))) {
        await drain(part.payload, consume);
      }
    },
  },
  remixFuture: {
    name: "Remix /future",
    isPeer: true,
    async parse(body, consume) {
      const options = { boundary: BOUNDARY, ...NO_LIMITS };
      for await (const part of remixFuture.parseMultipartStream(body, options)) {
        for await (const bytes of part) {
          const pause = consume(bytes);
          if (pause) await pause;
        }
      }
    },
  },
} satisfies Record<string, BinaryParser>;

/** The cheapest native search that covers a chunk: for one byte, and with `Buffer` if there is one. */
export function binaryFloor({ noise, content }: BinaryWork): Subject {
  const search = (chunk: Uint8Array) =>
    HAS_BUFFER
      ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).indexOf(ABSENT_BYTE)
      : chunk.indexOf(ABSENT_BYTE);
  const floor: BinaryParser = {
    name: "the floor",
    parse: (body, consume) =>
      drain(body, (chunk) => (search(chunk) < 0 ? consume(chunk) : undefined)),
  };
  return binarySubject(floor, { noise, content, chunks: content });
}

/** The audit compares every byte. Timed runs count them. */
export function binarySubject(
  { parse, ...identity }: BinaryParser,
  { noise, chunks }: BinaryWork,
): Subject {
  return {
    ...identity,
    async run(isAudit) {
      let count = 0;
      let changed = 0;
      await parse(streamOf(chunks), (bytes) => {
        if (isAudit) changed += countChanged(bytes, noise, count);
        count += bytes.length;
      });
      return {
        findFault: () =>
          changed > 0 ? `changed ${changed} bytes` : findMiscount(count, PART_SIZE, "bytes"),
      };
    },
  };
}

function countChanged(bytes: Uint8Array, noise: Uint8Array, offset: number): number {
  let changed = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] !== noise[(offset + index) & (NOISE_SIZE - 1)]) changed++;
  }
  return changed;
}
