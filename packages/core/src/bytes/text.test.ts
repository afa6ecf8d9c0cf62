import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { property } from "../../test/bodies.ts";
import { createChunkView } from "./chunk-view.ts";
import { decodeUtf8, encodeUtf8 } from "./text.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const PIECES = ["a", "%41", "\n", "\r\n", "é", "注", "🫖", "\ufeff", "\ud83e", "\udd56", "\0"];
const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40 });

function removeCodecs() {
  vi.stubGlobal("TextEncoder", undefined);
  vi.stubGlobal("TextDecoder", undefined);
}
afterEach(() => vi.unstubAllGlobals());

test("UTF-8 is the same without TextEncoder and TextDecoder", async () => {
  removeCodecs();
  const check = (text) => {
    const bytes = encoder.encode(text);
    expect(Buffer.compare(encodeUtf8(text), bytes)).toBe(0);
    expect(decodeUtf8(bytes)).toBe(decoder.decode(bytes));
  };
  await fc.assert(fc.property(texts, check), property(300));
  check("a注".repeat(100_000));
});

test("without TextDecoder, bad bytes do not cost the text around them", () => {
  removeCodecs();
  expect(decodeUtf8(Uint8Array.of(0xa9, 97, 0xc3, 0xa9, 98, 0xe6, 0xb3))).toBe("\ufffdaéb\ufffd");
});

test("a view decodes each line of a chunk as if it stood alone", async () => {
  const junk = fc.constantFrom([0x80], [0xe6, 0xb3], [0xf0], [0xff]);
  const valid = texts.map((text) => [...encoder.encode(text)]);
  const chunks = fc.array(fc.oneof(valid, valid, junk)).map((all) => Uint8Array.from(all.flat()));
  await fc.assert(
    fc.property(fc.array(chunks, { maxLength: 3 }), (body) => {
      const view = createChunkView();
      for (const chunk of body) {
        for (let start = 0, end; (end = view.indexOf(chunk, 10, start)) >= 0; start = end + 1) {
          expect(end).toBe(chunk.indexOf(10, start));
          const beforeCr = end > start && chunk[end - 1] === 13 ? end - 1 : end;
          for (const stop of [beforeCr, end, end + 1]) {
            const alone = decoder.decode(chunk.subarray(start, stop));
            expect(view.decode(chunk, start, stop)).toBe(alone);
          }
        }
      }
    }),
    property(200),
  );
});
