import { expect, test } from "vitest";
import { withoutLeftovers } from "./leftovers.ts";

const pot = (fields) => ({ __typename: "Pot", ...fields });

test("drops only the fields that the response lacks, and keeps the identity of the rest", () => {
  const cached = { __typename: "Query", pots: [pot({ id: 1, heat: 9 }), pot({ id: 2 })], kiln: 1 };
  const result = withoutLeftovers(cached, { pots: [pot({ id: 1 }), pot({ id: 2 })] });
  expect(result).toEqual({ __typename: "Query", pots: [pot({ id: 1 }), pot({ id: 2 })] });
  expect(result.pots[1]).toBe(cached.pots[1]);
});

test("leaves alone what a resolver has made", () => {
  const cached = { pages: [pot({ heat: 1 }), pot({ heat: 2 })], fired: new Date(), size: { m: 1 } };
  const received = { pages: [pot({})], fired: "2020-01-01", size: { cm: 100 } };
  expect(withoutLeftovers(cached, received)).toBe(cached);
});
