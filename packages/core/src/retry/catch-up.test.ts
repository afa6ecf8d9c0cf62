import { expect, test } from "vitest";
import { END, first, mergeWith, patch } from "../../test/payloads.ts";
import { resolveLimits } from "../errors/limits.ts";
import { createPlan } from "../index.ts";
import { createMerger } from "../store/merger.ts";
import { catchUp } from "./catch-up.ts";

/** How many of the new payloads it takes to catch up with the old ones; `undefined` for more. */
function payloadsNeeded(query, before, after) {
  const merger = createMerger(resolveLimits(), createPlan(query), undefined);
  const progress = catchUp(mergeWith(createPlan(query), ...before), merger);
  const at = after.findIndex((payload) => (merger.apply(payload), progress.next().done));
  return at < 0 ? undefined : at + 1;
}

const data = (fields, path = []) => patch({ path, data: fields });
const failure = (key) => patch({ path: [], data: null, errors: [{ message: "x", path: [key] }] });
const THREE = "{ ... @defer { a } ... @defer { b } ... @defer { c } }";
const streaming = first(
  { l: [1] },
  {
    pending: [
      { id: "0", path: ["l"] },
      { id: "1", path: [] },
    ],
  },
);
const streamEnd = { completed: [{ id: "0" }], hasNext: true };

test.each([
  [
    "a failed unlabelled fragment does not stand in for a done one",
    THREE,
    [first({}), failure("a"), data({ b: 1 })],
    [first({}), failure("a"), data({ b: 1 })],
    3,
  ],
  [
    "nor does another done one",
    THREE,
    [first({}), data({ b: 1 })],
    [first({}), data({ c: 1 }), data({ b: 1 })],
    3,
  ],
  [
    "a fragment that fails this time is not waited for",
    THREE,
    [first({}), data({ b: 1 })],
    [first({}), failure("b")],
    2,
  ],
  [
    "a stream that was done is done again",
    "{ l @stream ... @defer { slow } }",
    [streaming, streamEnd],
    [streaming, streamEnd],
    2,
  ],
  [
    "after a whole response, a list that is as long will do",
    "{ l @stream }",
    [first({ l: [] }), patch({ path: ["l", 0], items: [1] }), END],
    [first({ l: [] }), patch({ path: ["l", 0], items: [2] })],
    2,
  ],
  [
    "a field that no pending fragment selects is not waited for",
    "{ p { ... on Dog { bark } } ... @defer { slow } }",
    [first({ p: { bark: 1 } })],
    [first({ p: {} })],
    1,
  ],
  [
    "a piece of a failed fragment is",
    '{ ... @defer(label: "f") { a p { b } } p { id } ... @defer { slow } }',
    [first({ p: { id: 1 } }), patch({ path: ["p"], label: "f", data: { b: 1 } })],
    [
      first({ p: { id: 1 } }),
      patch({ path: [], label: "f", data: null, errors: [{ message: "x", path: ["a"] }] }),
      patch({ path: ["p"], label: "f", data: { b: 1 } }),
    ],
    3,
  ],
])("%s", (_name, query, before, after, expected) => {
  expect(payloadsNeeded(query, before, after)).toBe(expected);
});
