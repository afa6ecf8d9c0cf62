import assert from "node:assert";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { continues, createResult, viewOf } from "../result/fragment-log.ts";
import { createChangeDecoder, createChangeEncoder } from "./changes.ts";

/** Makes the results of one response. */
function createResponse() {
  const log = [];
  return (fields, ...entries) => {
    log.push(...entries);
    return createResult({ errors: [], hasNext: true, ...fields }, { log, length: log.length });
  };
}

/** Sends results through JSON, and counts the characters. */
function createChannel() {
  const encode = createChangeEncoder();
  const decode = createChangeDecoder();
  const channel = {
    length: 0,
    send: (result) => {
      const changes = encode(result);
      const text = JSON.stringify(changes);
      assert.deepStrictEqual(JSON.parse(text), changes);
      channel.length += text.length;
      return decode(JSON.parse(text));
    },
  };
  return channel;
}

const fragment = (id, state, errors) => ({
  id,
  parentId: undefined,
  kind: "fragment",
  label: "row",
  path: ["rows", id - 1],
  state,
  errors,
});

test("any series of values comes out as it went in", async () => {
  const key = fc.constantFrom("a", "b", "0", "length", "__proto__", "constructor", "toJSON", "");
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 0, 1, false, "", "@", "T0+"),
      tie("object"),
      fc.array(tie("value"), { maxLength: 3 }),
    ),
    object: fc.array(fc.tuple(key, tie("value")), { maxLength: 5 }).map(Object.fromEntries),
  }));
  const property = fc.property(fc.array(fc.tuple(fc.option(object), object)), (series) => {
    const next = createResponse();
    const channel = createChannel();
    const results = series.map(([data, extensions]) => next({ data, extensions }));
    // Compared at the end, since a later change must not alter an earlier result.
    for (const [at, copy] of results.map(channel.send).entries()) {
      expect(sorted(copy)).toBe(sorted(results[at]));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

/** JSON with its keys in order, and a check that no key has become a prototype. */
function sorted(root) {
  return JSON.stringify(root, (_key, value) => {
    if (!value || typeof value !== "object" || Array.isArray(value)) return value;
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)));
  });
}

test("untouched subtrees keep their identity", () => {
  const next = createResponse();
  const { send } = createChannel();
  const data = { shop: { name: "Kettles" }, rows: [{ id: 1 }, { id: 2 }] };
  const common = { errors: [{ message: "Late" }], extensions: { cost: 1 } };
  const first = send(next({ ...common, data }));
  const rows = [data.rows[0], { id: 2, stock: 5 }, { id: 3 }];
  const second = send(next({ ...common, data: { ...data, rows } }));

  expect(first.data).toEqual(data);
  expect(second.data.rows).toEqual(rows);
  expect(second.data.shop).toBe(first.data.shop);
  expect(second.data.rows[0]).toBe(first.data.rows[0]);
  expect(second.errors).toBe(first.errors);
  expect(second.extensions).toBe(first.extensions);
  expect(continues(first, second)).toBe(true);
});

test("a result of another response replaces the one before", () => {
  const { send } = createChannel();
  const errors = [{ message: "Busy" }];
  const old = createResponse()({ data: { a: [1, 2] }, errors }, fragment(1, "failed", errors));
  const first = send(old);
  const second = send(createResponse()({ data: { a: [3] }, hasNext: false }));
  expect(second).toStrictEqual({ data: { a: [3] }, errors: [], hasNext: false });
  expect(second.fragments).toEqual([]);
  expect(continues(first, second)).toBe(false);
});

test("every kind of log entry crosses", () => {
  const errors = [{ message: "Broken" }];
  const stream = { ...fragment(2, "done"), kind: "stream", label: undefined, parentId: 1 };
  const entries = [
    { kind: "plan", labels: ["row", ""] },
    fragment(1, "pending"),
    stream,
    { ...fragment(3, "pending"), label: "" },
    fragment(1, "failed", [errors[0], { message: "Not in the result" }]),
    { kind: "label", label: "row", errors, isClosed: false },
    { kind: "label", label: "", errors: undefined, isClosed: true },
    { kind: "patch", label: undefined, path: ["rows", 0], errors: [] },
    { kind: "patch", label: "row", path: [], errors: undefined },
  ];
  const next = createResponse();
  const { send } = createChannel();
  const copies = entries.map((entry) => send(next({ data: {}, errors }, entry)));
  expect(viewOf(copies.at(-1)).log).toStrictEqual(entries);
  expect(copies[1].fragments).toMatchObject([{ state: "pending" }]);
  expect(copies[4].fragments[0]).toMatchObject({ state: "failed" });
});

test("errors that many fragments share cross once", () => {
  const errors = Array.from({ length: 500 }, (_, at) => ({ message: `Row ${at} is broken` }));
  const shared = [...errors];
  const entries = errors.map((_, at) => fragment(at + 1, "failed", shared));
  const channel = createChannel();
  const { log } = viewOf(channel.send(createResponse()({ data: {}, errors }, ...entries)));
  expect(log[0].errors).toEqual(errors);
  expect(log[499].errors).toBe(log[0].errors);
  expect(channel.length).toBeLessThan(1.5 * JSON.stringify(errors).length);
});

test("a long path is not repeated for each item", () => {
  const next = createResponse();
  const channel = createChannel();
  const wrap = (edges) => ({
    viewer: { organization: { repository: { pullRequests: { edges } } } },
  });
  for (let length = 0; length < 100; length++) {
    channel.send(next({ data: wrap(Array.from({ length }, () => 7)) }));
  }
  expect(channel.length).toBeLessThan(100 * 16);
});

describe("the decoder refuses", () => {
  const malformed = expect.objectContaining({ code: "MALFORMED" });

  test.each([
    [undefined],
    [null],
    [1],
    ["text"],
    [{ data: {} }],
    [[]],
    [[0, {}]],
    [["T0+"]],
    [["T0+", []]],
    [["T1+"]],
    [["T0+", {}, 3]],
    [["T0+", {}, ["?"]]],
    [["T0+", {}, ["d", 1]]],
    [["T0+", {}, ["@", "data", "absent"], { a: 1 }]],
    [["T0+", {}, ["@", "data", "__proto__"], { polluted: true }]],
    [["T0+", { a: [] }, ["@", "data", "a", 1e9], [1]]],
  ])("%j", (value) => {
    expect(() => createChangeDecoder()(value)).toThrow(malformed);
    expect({}.polluted).toBeUndefined();
  });

  test.each([
    ["lost", 3],
    ["repeated", 1],
  ])("changes when one was %s", (_name, index) => {
    const next = createResponse();
    const encode = createChangeEncoder();
    const changes = [0, 1, 2, 3].map((count) => encode(next({ data: { count } })));
    const decode = createChangeDecoder();
    changes.slice(0, 2).forEach(decode);
    expect(() => decode(changes[index])).toThrow(malformed);
  });
});
