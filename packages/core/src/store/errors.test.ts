import { describe, expect, test } from "vitest";
import { multipart, respond } from "../../test/bodies.ts";
import { END, failureOf, first, flat, merge, mergeWith, patch } from "../../test/payloads.ts";
import { createPlan, readResults } from "../index.ts";
import { markError } from "./error-marks.ts";
import { createTree } from "./tree.ts";

const invalid = (field) => ({ message: "bad", path: ["a"], extensions: { code: "INPUT", field } });

describe("which errors are kept", () => {
  test.each([
    ["differ only in extensions", [invalid("x"), invalid("y")]],
    ["differ in a key of the server's own", [1, 2].map((n) => ({ ...invalid("x"), n }))],
    ["hold bigints", [invalid(1n), invalid(2n)]],
  ])("errors that %s, together or apart", (_name, errors) => {
    expect(merge({ data: null, errors }).errors).toEqual(errors);
    const apart = errors.map((error) => patch({ path: [], data: null, errors: [error] }));
    expect(merge(first({}), ...apart, END).errors).toEqual(errors);
  });

  test("identical errors that come together, and none of them again", () => {
    const twice = [invalid("x"), invalid("x")];
    const failed = (errors) => patch({ path: [], data: null, errors });
    expect(merge({ errors: twice }).errors).toEqual(twice);
    expect(merge(first({}), failed(twice), failed(twice)).errors).toHaveLength(2);
    expect(merge(first({}), failed([invalid("x")]), failed(twice)).errors).toHaveLength(2);
  });

  test.each([
    ["an unknown id", (errors) => ({ completed: [{ id: "9", errors }] })],
    ["data and no path", (errors) => patch({ data: {}, errors })],
    ["an invalid path", (errors) => patch({ path: "a", errors })],
    ["an invalid flat path", (errors) => ({ path: "a", errors })],
  ])("those of an entry that is refused for %s", (_name, payloadOf) => {
    const errors = [{ message: "down" }];
    expect(failureOf(first({}), payloadOf(errors))).toMatchObject({
      code: "PROTOCOL",
      partial: { errors },
    });
  });
});

describe.each([
  ["a 2022 entry", (errors) => patch({ errors })],
  ["a 2022 entry with nulls", (errors) => patch({ path: null, data: null, items: null, errors })],
  ["a completed entry", (errors) => ({ completed: [{ errors }], hasNext: true })],
  ["a flat payload", (errors) => flat({ data: null, errors })],
])("errors with no path in %s", (_name, payloadOf) => {
  const errors = [{ message: "offline" }];
  const payloads = [
    first({ a: { id: 1 } }),
    payloadOf(errors),
    patch({ path: ["a"], label: "y", data: { y: 2 } }),
    END,
  ];

  test("are reported, and later patches apply", () => {
    expect(merge(...payloads)).toEqual({ data: { a: { id: 1, y: 2 } }, errors, hasNext: false });
  });

  test("fail only the fragment that never comes", () => {
    const plan = createPlan(
      '{ a { id ... @defer(label: "x") { x } ... @defer(label: "y") { y } } }',
    );
    expect(mergeWith(plan, ...payloads).fragments).toMatchObject([
      { label: "x", state: "failed" },
      { label: "y", state: "done" },
    ]);
  });
});

test("without a plan, `ready` rejects for the label of an entry that has only errors", async () => {
  const errors = [{ message: "offline" }];
  const execution = readResults(respond(multipart(first({}), patch({ label: "x", errors }), END)));
  await expect(execution.ready("x")).rejects.toMatchObject({ name: "FragmentError", errors });
});

describe("an error's path", () => {
  const countSlots = ({ children }) =>
    Object.values(children ?? {}).reduce((sum, slot) => sum + (slot ? countSlots(slot) : 0), 1);

  test("takes no slots beyond the data", () => {
    const tree = createTree();
    tree.mergeAt([], { a: {}, b: null });
    for (const key of "ab") markError(tree, { message: "x", path: [key, ...Array(500).fill("c")] });
    expect(countSlots(tree.root)).toBe(4);
  });

  test("makes a null final even if that null arrives later", () => {
    const { data } = merge(
      first({}, { errors: [{ message: "x", path: ["a", "b", "c"] }] }),
      patch({ path: [], data: { a: { b: null } } }),
      patch({ path: ["a"], data: { b: { d: 1 } } }),
    );
    expect(data).toEqual({ a: { b: null } });
  });

  test("does not pin the placeholder that a patch beside it replaces", () => {
    const late = patch({ path: [], data: { a: { b: null } } });
    const errors = [{ message: "x", path: ["a", "b"] }];
    expect(merge(first({ a: null }), { ...late, errors }).data).toEqual({ a: { b: null } });
  });
});
