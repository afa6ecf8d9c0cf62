/** Stops the decoding of changes that are not ours. The decoder turns this into `MALFORMED`. */
export function check(condition: unknown): asserts condition {
  if (!condition) throw new TypeError();
}
