import { describe, expect, test } from "vitest";
import { END, failureOf, first, flat, merge, mergeWith, patch } from "../../test/payloads.ts";
import { createPlan } from "../index.ts";
import { createTree } from "./tree.ts";

describe("after `data: null` with no error", () => {
  const pending = [{ id: "0", path: [] }];
  test.each([
    ["a 2022 patch", first(null), patch({ path: [], data: { a: 1 } })],
    ["a flat patch", first(null), flat({ path: [], data: { a: 1 } })],
    ["an id-based patch", first(null, { pending }), patch({ id: "0", data: { a: 1 } })],
    ["data without a path", first(null), first({ a: 1 })],
    ["a root field's value", first(null), flat({ path: ["a"], data: 1 })],
  ])("%s fills the root", (_name, start, next) => {
    expect(merge(start).data).toBeNull();
    expect(merge(start, next, END)).toEqual({ data: { a: 1 }, errors: [], hasNext: false });
  });

  test("each root fragment settles by itself", () => {
    const plan = createPlan('{ ... @defer(label: "a") { a } ... @defer(label: "b") { b } }');
    const errors = [{ message: "x", path: ["a"] }];
    const result = mergeWith(
      plan,
      first(null),
      patch({ path: [], label: "a", data: null, errors }),
      patch({ path: [], label: "b", data: { b: 1 } }),
    );
    expect(result.data).toEqual({ b: 1 });
    expect(result.fragments).toMatchObject([{ state: "failed" }, { state: "done" }]);
  });
});

describe("a patch that is never applied", () => {
  const orphan = patch({ path: ["a", "b"], data: { c: 1 } });
  const errors = [{ message: "x" }];

  test.each([
    ["an error nulled the root", [first(null, { errors })], null],
    ["its parent is null", [first({ a: null })], { a: null }],
    ["its parent's fragment failed", [first({}), patch({ path: [], data: null, errors })], {}],
    ["an error has no path", [first({}), patch({ errors })], {}],
  ])("is dropped if %s", (_name, before, data) => {
    expect(merge(...before, orphan, END).data).toEqual(data);
  });

  test.each([
    ["the root is null for no reason", [first(null)]],
    ["a fragment failed with no error", [first({}), patch({ path: [], data: null })]],
    ["the only error lies elsewhere", [first({}, { errors: [{ message: "x", path: ["z"] }] })]],
  ])("is reported if %s", (_name, before) => {
    expect(failureOf(...before, orphan, END)).toMatchObject({ code: "PROTOCOL" });
  });
});

test("a flat payload may bring `items`", () => {
  const items = flat({ path: ["l", 1], items: [1, 2] });
  expect(merge(first({ l: [0] }), items, END).data).toEqual({ l: [0, 1, 2] });
});

test("a stream that is announced again goes on, and a reused id starts afresh", () => {
  const announce = (key) => ({ pending: [{ id: "0", path: [key] }], hasNext: true });
  const { data } = merge(
    first({ l: [], m: [] }),
    ...["l", "l", "m"].flatMap((key, at) => [announce(key), patch({ id: "0", items: [at] })]),
  );
  expect(data).toEqual({ l: [0, 1], m: [2] });
});

test("the cost of copying counts an object's keys as well as a list's items", () => {
  const tree = createTree();
  const list = Array(100).fill(0);
  tree.mergeAt([], { list, object: Object.fromEntries(list.entries()) });
  tree.mergeAt([], { list: [1], object: { 0: 1 } });
  expect([tree.takeCopiedEntries(), tree.takeCopiedEntries()]).toEqual([202, 0]);
});
