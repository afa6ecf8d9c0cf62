import { LF } from "../bytes/ascii.ts";
import type { ChunkView } from "../bytes/chunk-view.ts";

/** Whether `pattern`, from its index `from` on, stands at `at` in a chunk, whole or cut off by the chunk's end. */
export function standsAt(
  chunk: Uint8Array,
  at: number,
  pattern: Uint8Array,
  from: number,
): boolean {
  for (let index = from; index < pattern.length && at < chunk.length; index++) {
    if (chunk[at++] !== pattern[index]) return false;
  }
  return true;
}

/**
 * Returns a search for where `needle`, which starts with a line feed, next stands in a chunk, whole
 * or cut off by the chunk's end. It gives the chunk's length when there is neither.
 *
 * In compact JSON, the first line feed is the place. Past a false one, it looks at only one pair of
 * bytes in each stretch as long as the needle, since a needle that starts in the stretch must cover
 * that pair. No step depends on the last, so it outruns Horspool.
 */
export function createSearch(
  needle: Uint8Array,
  view: ChunkView,
): (chunk: Uint8Array, from: number) => number {
  const stride = needle.length - 1;
  const isPairInNeedle = new Uint8Array(2 ** 14);
  for (let at = 0; at < stride; at++) isPairInNeedle[hashPair(needle, at)] = 1;

  return (chunk, from) => {
    const { length } = chunk;
    let at = view.indexOf(chunk, LF, from);
    while (at >= 0 && at < length) {
      at = skipStretches(chunk, at, stride, isPairInNeedle);
      for (const end = Math.min(at + stride, length); at < end; at++) {
        if (chunk[at] === LF && standsAt(chunk, at, needle, 0)) return at;
      }
    }
    return length;
  };
}

/** The start of the next stretch whose pair may be the needle's, or of the chunk's last. */
function skipStretches(
  chunk: Uint8Array,
  start: number,
  stride: number,
  pairs: Uint8Array,
): number {
  const last = chunk.length - 1;
  let at = start + stride - 1;
  while (at < last && pairs[hashPair(chunk, at)] === 0) at += stride;
  return at - stride + 1;
}

function hashPair(bytes: Uint8Array, at: number): number {
  return (bytes[at]! << 6) ^ bytes[at + 1]!;
}
