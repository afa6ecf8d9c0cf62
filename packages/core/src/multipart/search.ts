import { nodeBuffer } from "../body/node-buffer.ts";

/**
 * Returns a search for where `needle` next starts in a chunk, whole or cut off by the chunk's end.
 * It gives the chunk's length when there is neither.
 *
 * It looks at only one pair of bytes in each stretch as long as the needle, since a needle that
 * starts in the stretch must cover that pair. No step depends on the last, so it outruns Horspool.
 */
export function createSearch(needle: Uint8Array): (chunk: Uint8Array, from: number) => number {
  const nativeIndexOf = nodeBuffer()?.prototype.indexOf;
  const first = needle[0]!;
  const stride = needle.length - 1;
  const isPairInNeedle = new Uint8Array(2 ** 12);
  for (let at = 0; at < stride; at++) isPairInNeedle[hashPair(needle, at)] = 1;

  return (chunk, from) => {
    const { length } = chunk;
    // Node's search for one byte is faster still, but a call costs more than a short part does.
    let start = from === 0 && nativeIndexOf ? nativeIndexOf.call(chunk, first) : from;
    for (; start >= 0 && start < length; start += stride) {
      start = skipStretches(chunk, start, stride, isPairInNeedle);
      for (let at = start, end = Math.min(start + stride, length); at < end; at++) {
        if (chunk[at] !== first) continue;
        const available = Math.min(needle.length, length - at);
        let matched = 1;
        while (matched < available && chunk[at + matched] === needle[matched]) matched++;
        if (matched === available) return at;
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
  return (bytes[at]! << 4) ^ bytes[at + 1]!;
}
