import { LF } from "../bytes/ascii.ts";
import { nodeBuffer } from "../bytes/node-buffer.ts";
import { type Search, standsAt } from "./search.ts";

/**
 * A search for binary bodies, which are full of line feeds, and for one needle only. From the first
 * line feed on, it looks at one pair of bytes in each stretch as long as the needle, since a needle
 * that starts in the stretch must cover that pair. No step depends on the last, so it outruns Horspool.
 */
export function createStrideSearch(): Search {
  // Node's `indexOf` is several times as fast.
  const { prototype } = nodeBuffer() ?? Uint8Array;
  let pairs: Uint8Array | undefined;

  return (chunk, from, needle) => {
    const { length } = chunk;
    const stride = needle.length - 1;
    pairs ??= tabulatePairs(needle);
    let at = prototype.indexOf.call(chunk, LF, from);
    while (at >= 0 && at < length) {
      at = skipStretches(chunk, at, stride, pairs);
      for (const end = Math.min(at + stride, length); at < end; at++) {
        if (chunk[at] === LF && standsAt(chunk, at, needle, 0)) return at;
      }
    }
    return length;
  };
}

/** A table with 1 at the hash of each pair of neighbouring bytes in the needle. */
function tabulatePairs(needle: Uint8Array): Uint8Array {
  const pairs = new Uint8Array(2 ** 14);
  for (let at = 0; at < needle.length - 1; at++) pairs[hashPair(needle, at)] = 1;
  return pairs;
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
