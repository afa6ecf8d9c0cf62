import { withCommas } from "./numbers.ts";

/** Says how a list of JSON values differs from the right one, if it does. */
export function findDifference(
  actual: readonly unknown[],
  expected: readonly unknown[],
): string | undefined {
  const print = (value: unknown) => JSON.stringify(value);
  const first = expected.findIndex((value, index) => print(value) !== print(actual[index]));
  if (first < 0) return findMiscount(actual.length, expected.length, "values");

  const received = new Set(actual.map(print));
  const lost = expected.filter((value) => !received.has(print(value))).length;
  const total = withCommas(expected.length);
  return lost > 0
    ? `lost or changed ${withCommas(lost)} of ${total} values, the first at index ${first}`
    : `gave its values out of order, from index ${first}`;
}

export function findMiscount(actual: number, expected: number, noun: string): string | undefined {
  if (actual === expected) return undefined;
  return `gave ${withCommas(actual)} ${noun} instead of ${withCommas(expected)}`;
}
