import { expect, test } from "vitest";
import { COSTS, weigh } from "./src/core/sizes.ts";

const met = COSTS.filter(({ ceiling, missedAt }) => ceiling && !missedAt);
const missed = COSTS.filter(({ missedAt }) => missedAt);

test.each(met)("$name: within its ceiling of $ceiling bytes", async (cost) => {
  expect(await weigh(cost)).toBeLessThanOrEqual(cost.ceiling);
});

test.each(missed)(
  "$name: MISSES its ceiling of $ceiling bytes, and stays under $missedAt",
  async (cost) => {
    const size = await weigh(cost);
    expect(size).toBeLessThanOrEqual(cost.missedAt);
    expect(size, "The ceiling is met, so remove `missedAt`").toBeGreaterThan(cost.ceiling);
  },
);
