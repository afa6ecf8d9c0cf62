/**
 * Finds where `needle`, which starts with a line feed, next stands in a chunk, whole or cut off by
 * the chunk's end. It gives the chunk's length when there is neither.
 */
export type Search = (chunk: Uint8Array, from: number, needle: Uint8Array) => number;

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
