import { expect, test } from "vitest";
import { COSTS, weigh } from "./src/core/sizes.ts";

test.each(COSTS.filter(({ ceiling }) => ceiling))(
  "$name: within its ceiling of $ceiling bytes",
  async (cost) => {
    expect(await weigh(cost)).toBeLessThanOrEqual(cost.ceiling);
  },
);
