import { describe, expect, test, vi } from "vitest";
import { END, failureOf, first, merge, patch } from "../../test/payloads.ts";
import { createResultStore } from "../index.ts";

describe("merging", () => {
  test("shares what a patch leaves alone, and gives the same snapshot until a change", () => {
    const store = createResultStore();
    store.apply(first({ a: { b: {} }, list: [{ id: 1 }, { id: 2 }] }));
    const before = store.getSnapshot();
    store.apply(patch({ path: ["list", 0], data: { id: 1 } }));
    store.apply({});
    expect(store.getSnapshot()).toBe(before);
    store.apply(patch({ path: ["list", 1], data: { x: 1 } }));
    const { data } = store.getSnapshot();
    expect(data.a).toBe(before.data.a);
    expect(data.list[0]).toBe(before.data.list[0]);
    expect([data.list[1], before.data.list[1]]).toEqual([{ id: 2, x: 1 }, { id: 2 }]);
  });

  test.each([
    [
      "never shortens a list",
      [first({ l: [{ a: 1 }, { a: 2 }] }), patch({ path: [], data: { l: [{ b: 1 }] } })],
      { l: [{ a: 1, b: 1 }, { a: 2 }] },
    ],
    [
      "replaces a placeholder",
      [
        first({ a: null }),
        patch({ path: [], data: { a: { b: null } }, errors: [{ message: "x", path: ["a", "b"] }] }),
      ],
      { a: { b: null } },
    ],
    [
      "keeps an error's null",
      [
        first({ a: null }, { errors: [{ message: "x", path: ["a", "b"] }] }),
        patch({ path: [], data: { a: { c: 1 } } }),
        patch({ path: ["a"], data: { d: 1 } }),
      ],
      { a: null },
    ],
    [
      "lets no null erase",
      [
        first({ a: { b: 1 } }),
        patch({ path: [], data: { a: null } }),
        { path: ["a"], data: null },
        { data: null, hasNext: true },
      ],
      { a: { b: 1 } },
    ],
    [
      "takes flat items of any kind",
      [first({ l: [] }), ...[[1], null, 0].map((data, at) => ({ path: ["l", at], data }))],
      { l: [[1], null, 0] },
    ],
    [
      "reads a null on a flat item as a failed fragment",
      [first({ l: [{ a: 1 }] }), { path: ["l", 0], data: null }],
      { l: [{ a: 1 }] },
    ],
    [
      "takes data without a path as a root patch",
      [first({ a: 1 }), { data: { b: 2 }, hasNext: true }],
      { a: 1, b: 2 },
    ],
    [
      "follows subPath, and prefers id to path",
      [
        first({ l: [{}] }, { pending: [{ id: "0", path: [], label: null }] }),
        patch({ id: "0", path: ["wrong"], subPath: ["l", 0], data: { a: 1 } }),
      ],
      { l: [{ a: 1 }] },
    ],
    [
      "merges one list streamed under two ids",
      [
        first(
          { l: [{ a: 0 }] },
          {
            pending: [
              { id: "0", path: ["l"] },
              { id: "1", path: ["l"] },
            ],
          },
        ),
        patch({ id: "0", items: [{ a: 1 }] }),
        patch({ id: "1", items: [{ b: 1 }] }),
      ],
      { l: [{ a: 0 }, { a: 1, b: 1 }] },
    ],
  ])("%s", (_name, payloads, data) => {
    expect(merge(...payloads, END).data).toEqual(data);
  });

  test("gathers each error once, and merges extensions", () => {
    const error = { message: "no", path: ["a"] };
    const elsewhere = (line) => ({ message: "no", locations: [{ line, column: 1 }] });
    const result = merge(
      first({}, { errors: [error, elsewhere(1), elsewhere(2)], extensions: { a: 1, b: 1 } }),
      patch({ path: [], data: null, errors: [{ ...error, locations: [] }], extensions: { c: 3 } }),
      { extensions: { b: 2 }, errors: ["bare"], hasNext: true },
      { extensions: null, hasNext: false },
    );
    expect(result).toEqual({
      data: {},
      errors: [error, elsewhere(1), elsewhere(2), { message: "bare" }],
      extensions: { a: 1, b: 2, c: 3 },
      hasNext: false,
    });
  });

  test("a plain result is final, and a second one is a new event", () => {
    expect(merge({ data: { a: 1 }, errors: [{ message: "x" }] }).hasNext).toBe(false);
    expect(merge({ data: { a: 1 }, errors: [{ message: "x" }] }, { data: { b: 1 } })).toEqual({
      data: { b: 1 },
      errors: [],
      hasNext: false,
    });
  });

  test("a whole result replaces a finished one", () => {
    const whole = (l) => ({ data: { l }, hasNext: false });
    expect(merge(whole([1, 2, 3]), whole([3])).data).toEqual({ l: [3] });
  });

  test("tells listeners until they unsubscribe", () => {
    const store = createResultStore();
    const listener = vi.fn();
    const unsubscribe = store.subscribe(listener);
    store.apply(first({}));
    unsubscribe();
    store.apply(END);
    expect(listener).toHaveBeenCalledTimes(1);
  });
});

describe("order", () => {
  test("holds a child until its parent arrives, even behind a placeholder", () => {
    const early = [first({ a: null }), patch({ path: ["a", "b"], data: { c: 1 } })];
    expect(merge(...early).data).toEqual({ a: null });
    expect(merge(...early, patch({ path: [], data: { a: { b: {} } } })).data).toEqual({
      a: { b: { c: 1 } },
    });
  });

  test("a list never has a hole, and 50,000 items in reverse need no deep stack", () => {
    const store = createResultStore();
    store.apply(first({ l: [] }));
    for (let at = 49_999; at > 0; at--) store.apply(patch({ path: ["l", at], items: [at] }));
    expect(store.getSnapshot().data).toEqual({ l: [] });
    store.apply(patch({ path: ["l", 0], items: [0] }));
    expect(store.getSnapshot().data.l).toEqual(Array.from({ length: 50_000 }, (_, at) => at));
  });

  test("drops what a failure left without a parent", () => {
    const failed = patch({ path: ["a"], data: null, errors: [{ message: "x" }] });
    expect(
      merge(first({ a: {} }), patch({ path: ["a", "b"], data: { c: 1 } }), failed, END).data,
    ).toEqual({ a: {} });
  });
});

describe("refusals", () => {
  const start = first({ s: "text", o: {}, l: [] });
  test.each([
    ["a path through a scalar", patch({ path: ["s", "x"], data: {} })],
    ["data for a scalar", patch({ path: ["s"], data: {} })],
    ["a key in a list", patch({ path: ["l", "length"], data: {} })],
    ["items for an object", patch({ path: ["o", 0], items: [1] })],
    ["items that are no list", patch({ path: ["l", 0], items: 1 })],
    ["a negative index", patch({ path: ["l", -1], items: [1] })],
    ["an index of a billion", patch({ path: ["l", 1e9], items: [1] })],
    ["a path that is no list", { path: "o", data: {} }],
    ["an unknown id", { completed: [{ id: "7" }] }],
    ["entries that are no objects", { incremental: [null] }],
    ["a parent that never comes", { incremental: [{ path: ["nope"], data: {} }], hasNext: false }],
    [
      "a gap that nothing explains",
      { incremental: [{ path: ["l", 1], items: [1] }], hasNext: false },
    ],
  ])("%s", (_name, payload) => {
    expect(failureOf(start, payload)).toMatchObject({
      code: "PROTOCOL",
      partial: { data: start.data, hasNext: true },
    });
  });

  test("an error in another item does not excuse a gap", () => {
    const errors = [{ message: "x", path: ["l", 0] }];
    const late = patch({ path: ["l", 2], items: [2] });
    expect(failureOf(first({ l: [null] }, { errors }), late, END)).toMatchObject({
      code: "PROTOCOL",
    });
  });

  test("entries before a bad one are kept", () => {
    const error = failureOf(start, {
      incremental: [
        { path: ["o"], data: { a: 1 } },
        { id: "9", data: {} },
      ],
    });
    expect(error.partial.data.o).toEqual({ a: 1 });
  });

  test("too many held patches, and too much depth", () => {
    const store = createResultStore({ limits: { maxHeldPatches: 1, maxDepth: 5 } });
    store.apply(start);
    store.apply(patch({ path: ["l", 1], items: [1] }));
    expect(() => store.apply(patch({ path: ["l", 2], items: [1] }))).toThrow("maxHeldPatches");
    expect(() => store.apply({ data: { a: [[[[1]]]] } })).toThrow("maxDepth");
    expect(() => store.apply({ path: Array(6).fill("a"), data: {} })).toThrow("maxDepth");
  });
});

test("__proto__, constructor and toString are keys like any other", () => {
  const { data } = merge(
    ...[
      '{"data":{"constructor":{"a":1}},"hasNext":true}',
      '{"path":["__proto__"],"data":{"late":1}}',
      '{"path":[],"data":{"__proto__":{"own":1},"toString":"x","constructor":{"b":2}},"extensions":{"__proto__":{"e":1}}}',
    ].map((text) => JSON.parse(text)),
  );
  expect(JSON.stringify(data)).toBe(
    '{"constructor":{"a":1,"b":2},"__proto__":{"own":1,"late":1},"toString":"x"}',
  );
  expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
