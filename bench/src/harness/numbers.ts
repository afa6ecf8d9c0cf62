export const KiB = 2 ** 10;
export const MiB = 2 ** 20;

export function times<T>(count: number, create: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => create(index));
}

/** Interpolates between neighbours. Gives `NaN` for no values. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const [below = NaN, above = NaN] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Positive integers by the Lehmer method, the same in every run. */
export function createRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647);
}

/** A count as the titles write it. */
export const withCommas = (count: number): string => count.toLocaleString("en-US");
