import { describe, expect, test } from "vitest";
import { END, failureOf, first, flat, merge, mergeWith, patch } from "../../test/payloads.ts";
import { createPlan } from "../index.ts";

const errorAt = (...path) => ({ message: "cold", path });
const VALUES = [
  ["a number", "v @defer", 0],
  ["false", "v @defer", false],
  ["an empty string", "v @defer", ""],
  ["null", "v @defer", null],
  ["a list", "v @defer", [1, null, [2]]],
  ["an empty list", "v @defer", []],
  ["an object", "v: door @defer { x }", { x: 1 }],
  ["a list of objects", "v @defer { x }", [{ x: 1 }, { x: 2 }]],
];

describe.each([
  ["flat, with a placeholder", flat, { v: null }],
  ["flat, with no placeholder", flat, {}],
  ["2022, with a placeholder", patch, { v: null }],
  ["2022, with no placeholder", patch, {}],
])("@defer on a field: %s", (_name, send, start) => {
  const payloadsOf = (data) => [
    first({ ...start, rows: [{ id: 1, ...start }] }),
    send({ path: ["rows", 0, "v"], data }),
    send({ path: ["v"], data }),
  ];

  test.each(VALUES)("%s is shown at once", (_kind, field: string, v) => {
    const plan = createPlan(`{ ${field} rows { id ${field} } }`);
    const statesAfter = (count) =>
      mergeWith(plan, ...payloadsOf(v).slice(0, count))
        .fragments.map(({ state }) => state)
        .sort();
    expect(mergeWith(plan, ...payloadsOf(v)).data).toEqual({ v, rows: [{ id: 1, v }] });
    expect([1, 2, 3].map(statesAfter)).toEqual([
      ["pending", "pending"],
      ["done", "pending"],
      ["done", "done"],
    ]);
  });

  test.each(VALUES)("%s is there at the end without a plan", (_kind, _field, v) => {
    const data = { v, rows: [{ id: 1, v }] };
    expect(merge(...payloadsOf(v), END)).toEqual({ data, errors: [], hasNext: false });
  });

  test.each([
    ["with", createPlan("{ v @defer { x @defer } }")],
    ["without", undefined],
  ])("nested fields come in either order, %s a plan", (_with, plan) => {
    const outer = send({ path: ["v"], data: "v" in start ? { x: null } : {} });
    const inner = send({ path: ["v", "x"], data: 1 });
    expect(mergeWith(plan, first(start), outer, inner).data).toEqual({ v: { x: 1 } });
    expect(mergeWith(plan, first(start), inner, outer, END).data).toEqual({ v: { x: 1 } });
  });

  test("a field that fails is null, and stays null", () => {
    const errors = [errorAt("v")];
    const payloads = [first(start), send({ path: ["v"], data: null, errors })];
    expect(merge(...payloads, END)).toMatchObject({ data: { v: null }, errors });
    const again = send({ path: ["v"], data: 1 });
    expect(mergeWith(createPlan("{ v @defer }"), ...payloads, again).data).toEqual({ v: null });
  });
});

test("without a plan, an object waits only until the server has shown that it patches fields", () => {
  const door = patch({ path: ["door"], data: { open: true } });
  expect(merge(first({}), door).data).toEqual({});
  expect(merge(first({ door: null }), door).data).toEqual({ door: { open: true } });
  expect(merge(first({}), door, patch({ path: ["heat"], data: 9 })).data).toEqual({
    door: { open: true },
    heat: 9,
  });
});

test("a fragment ahead of its object is not taken for a field", () => {
  const plan = createPlan("{ heat @defer ... @defer { door { id ... @defer { open } } } }");
  const early = [
    first({ heat: null, door: null }),
    patch({ path: ["heat"], data: 9 }),
    patch({ path: ["door"], data: { open: true } }),
  ];
  expect(mergeWith(plan, ...early).data).toEqual({ heat: 9, door: null });
  expect(mergeWith(plan, ...early, patch({ path: [], data: { door: { id: 1 } } })).data).toEqual({
    heat: 9,
    door: { id: 1, open: true },
  });
});

test("an error that Lighthouse attaches to the wrong field costs no data", () => {
  const errors = [errorAt("posts", 0, "title")];
  const result = merge(
    { data: { post: null, posts: null } },
    { path: ["post"], data: { id: 1 }, errors },
    { path: ["posts"], data: [{ title: null }], errors },
  );
  expect(result.data).toEqual({ post: { id: 1 }, posts: [{ title: null }] });
  expect(result.errors).toEqual(errors);
});

test("a field named __proto__ is a field like any other", () => {
  const { data } = merge(first({}), patch({ path: ["__proto__"], data: [1] }));
  expect(JSON.stringify(data)).toBe('{"__proto__":[1]}');
});

test.each([
  ["a scalar for an object", { x: 1 }, 1],
  ["a scalar for a list", [1], 1],
  ["a list for a scalar", 1, [1]],
])("%s is refused", (_name, v, data) => {
  expect(failureOf(first({ v }), patch({ path: ["v"], data }))).toMatchObject({
    code: "PROTOCOL",
    partial: { data: { v } },
  });
});
