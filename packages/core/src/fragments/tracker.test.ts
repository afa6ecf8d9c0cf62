import { describe, expect, test } from "vitest";
import { isSettled, openResponse, settle } from "../../test/bodies.ts";
import {
  createPlan,
  createResultStore,
  fragmentChanges,
  isComplete,
  readResults,
} from "../index.ts";

const first = (data, ...pending) => ({
  data,
  hasNext: true,
  ...(pending.length > 0 && {
    pending: pending.map(([path, label], id) => ({ id: `${id}`, path, label })),
  }),
});
const patch = (label, path, data, errors) => ({
  incremental: [{ label, path, data, errors }],
  hasNext: true,
});
const complete = (id, data, errors) => ({
  incremental: data ? [{ id, data }] : [],
  completed: [{ id, errors }],
  hasNext: true,
});
const END = { hasNext: false };

/** The states after each payload, read only at the end to show that snapshots keep theirs. */
function history(query, payloads, options) {
  const store = createResultStore({ plan: createPlan(query, options) });
  return payloads
    .map((payload) => (store.apply(payload), store.getSnapshot()))
    .map(({ fragments }) => fragments.map(({ state }) => state).join(" "));
}

const USER = '{ u { id ...F @defer(label: "f") } } fragment F on User { name p { zip } }';
const SHARED = '{ u { p { city } ... @defer(label: "f") { name p { zip } } } }';
const PET = '{ pet { ... @defer(label: "f") { ... on Dog { bark } ... on Cat { meow } } } }';

test.each([
  [
    "a fragment in one patch",
    USER,
    [first({ u: { id: 1 } }), patch("f", ["u"], { name: "n", p: null })],
    ["pending", "done"],
  ],
  [
    "a fragment split over paths",
    SHARED,
    [
      first({ u: { p: { city: 1 } } }),
      patch("f", ["u"], { name: "n" }),
      patch("f", ["u", "p"], { zip: 1 }),
    ],
    ["pending", "pending", "done"],
  ],
  [
    "a named fragment split at one path",
    USER,
    [
      first({ u: { id: 1 } }),
      patch("f", ["u"], { name: "n" }),
      patch("f", ["u"], { p: { zip: 1 } }),
    ],
    ["pending", "pending", "done"],
  ],
  [
    "a fragment split over ids",
    SHARED,
    [
      first({ u: { p: { city: 1 } } }, [["u"], "f"], [["u", "p"], "f"]),
      complete("0", { name: "n" }),
      complete("1", { zip: 1 }),
    ],
    ["pending", "pending", "done"],
  ],
  [
    "a fragment that adds nothing",
    '{ a ... @defer(label: "f") { a } ... @defer { b } }',
    [first({ a: null })],
    ["done pending"],
  ],
  [
    "ignored directives",
    `{ l @stream { a } ... @defer { b } }`,
    [{ data: { l: [], b: null } }],
    ["done done"],
  ],
  [
    "a null placeholder",
    '{ ... @defer(label: "f") { a } }',
    [first({ a: null }), patch("f", [], { a: null })],
    ["pending", "done"],
  ],
  [
    "unlabelled siblings",
    "{ ... @defer { a } ... @defer { b } }",
    [first({}, [[]], [[]]), complete("1", { b: 1 })],
    ["pending pending", "pending done"],
  ],
  [
    "an inner fragment that comes first",
    '{ ... @defer(label: "o") { p { ... @defer(label: "i") { a } } } }',
    [first({}), patch("i", ["p"], { a: 1 }), patch("o", [], { p: {} })],
    ["pending", "pending", "done done"],
  ],
  [
    "one branch of several",
    PET,
    [first({ pet: {} }), patch("f", ["pet"], { meow: 1 })],
    ["pending", "done"],
  ],
  [
    "no branch, by an empty patch",
    PET,
    [first({ pet: {} }), patch("f", ["pet"], {})],
    ["pending", "done"],
  ],
  ["no branch, by no announcement", PET, [first({ pet: {} }, [[], "other"])], ["done"]],
  ["no branch, by the end", PET, [first({ pet: {} }), END], ["pending", "done"]],
  [
    "a type that another object has",
    "{ pets { __typename ... on Dog @defer { bark } } }",
    [first({ pets: [{ __typename: "Cat" }, { __typename: "Dog" }] })],
    ["done pending"],
  ],
  [
    "a failure",
    USER,
    [first({ u: { id: 1 } }), patch("f", ["u"], null, [{ message: "x" }])],
    ["pending", "failed"],
  ],
  [
    "a failure that Yoga reports as data",
    USER,
    [
      first({ u: { id: 1 } }),
      patch("f", ["u"], { name: "n" }, [{ message: "x", path: ["u", "p", "zip"] }]),
    ],
    ["pending", "failed"],
  ],
  [
    "an error that a null stands for",
    USER,
    [
      first({ u: { id: 1 } }),
      patch("f", ["u"], { name: "n", p: null }, [{ message: "x", path: ["u", "p", "zip"] }]),
    ],
    ["pending", "done"],
  ],
  [
    "a failure among unlabelled siblings",
    "{ ... @defer { a } ... @defer { b } }",
    [first({}), patch(undefined, [], null, [{ message: "x", path: ["b"] }])],
    ["pending pending", "pending failed"],
  ],
  [
    "a failure and what it encloses",
    '{ ... @defer(label: "o") { a ... @defer { b } } }',
    [first({}, [[], "o"]), complete("0", null, [{ message: "x" }])],
    ["pending pending", "failed failed"],
  ],
  [
    "an inner fragment that outlives a failure",
    '{ ... @defer(label: "o") { a ... @defer(label: "i") { b } ... on T @defer { c } } }',
    [
      first({}),
      patch("o", [], null, [{ message: "x", path: ["a"] }]),
      patch("i", [], { b: 1 }),
      END,
    ],
    [
      "pending pending pending",
      "failed pending pending",
      "failed done pending",
      "failed done failed",
    ],
  ],
  [
    "a fragment that never comes",
    SHARED,
    [first({ u: { p: { city: 1 } } }), END],
    ["pending", "failed"],
  ],
  [
    "a request that fails midway",
    USER,
    [first({ u: { id: 1 } }), { errors: [{ message: "x" }], hasNext: false }],
    ["pending", "failed"],
  ],
  [
    "an announced stream",
    "{ l @stream m @stream }",
    [first({ l: [], m: [] }, [["l"]]), complete("0")],
    ["pending done", "done done"],
  ],
  [
    "a stream completed twice",
    "{ l @stream }",
    [first({ l: [] }, [["l"]]), complete("0", null, [{ message: "x" }]), complete("0")],
    ["pending", "failed", "failed"],
  ],
  [
    "a stream without announcements",
    "{ l @stream { ... @defer { a } } }",
    [first({ l: [] }), { path: ["l", 0], data: {} }, { path: ["l", 0], data: { a: 1 } }, END],
    ["pending", "pending pending", "pending done", "done done"],
  ],
  [
    "fragments on a root that is null at first",
    '{ ... @defer(label: "a") { a } ... @defer(label: "b") { b } }',
    [first(null), patch("b", [], { b: 1 }), patch("a", [], { a: null })],
    ["pending pending", "pending done", "done done"],
  ],
  [
    "a named fragment under two types, of which the second matches",
    `{ pets { __typename ... on Cat { ...F } ... on Dog { ...F } } }
     fragment F on Pet { id ... @defer(label: "f") { name } }`,
    [
      first({
        pets: [
          { __typename: "Dog", id: 1 },
          { __typename: "Cat", id: 2 },
        ],
      }),
      END,
    ],
    ["pending pending", "failed failed"],
  ],
  [
    "a fragment that also lies outside one that fails",
    `{ ... @defer(label: "o") { a ...F } ... @defer(label: "p") { b ...F } }
     fragment F on T { ... @defer(label: "f") { c } }`,
    [first({}, [[], "o"], [[], "p"]), complete("0", null, [{ message: "x" }])],
    ["pending pending pending", "failed pending pending"],
  ],
])("%s", (_name, query, payloads, states) => {
  expect(history(query, payloads)).toEqual(states);
});

test("variables, their defaults, @skip and @include decide what a fragment is", () => {
  const query =
    "query ($on: Boolean = true, $more: Boolean!) { ... @defer(if: $on) { a b @include(if: $more) c @skip(if: true) } }";
  const payloads = [first({}), patch(undefined, [], { a: 1 })];
  expect(history(query, payloads, { variables: { more: false } })).toEqual(["pending", "done"]);
  expect(history(query, payloads, { variables: { more: true } })).toEqual(["pending", "pending"]);
  expect(history(query, payloads, { variables: { more: true, on: false } })).toEqual(["", ""]);
});

test("what lies deep inside a failed fragment fails, and is not excused by its type", () => {
  const query =
    '{ o { id } ... @defer(label: "p") { e o { ... @defer { ... on T @defer { x } } } } }';
  const payloads = [first({ o: { id: 1 } }, [[], "p"]), complete("0", null, [{ message: "x" }])];
  expect(history(query, payloads)).toEqual(["pending done pending", "failed done failed"]);
});

test("a labelled flat fragment that comes before its item is not taken for the item", () => {
  const store = createResultStore({
    plan: createPlan('{ l @stream { id ... @defer(label: "d") { b } } }'),
  });
  store.apply(first({ l: [] }));
  store.apply({ label: "d", path: ["l", 0], data: { b: 1 } });
  store.apply({ label: "d", path: ["l", 1], data: null });
  expect(store.getSnapshot().data).toEqual({ l: [] });
  for (const id of [0, 1]) store.apply({ path: ["l", id], data: { id } });
  expect(store.getSnapshot().data).toEqual({ l: [{ id: 0, b: 1 }, { id: 1 }] });
  expect(store.getSnapshot().fragments.map(({ state }) => state)).toEqual([
    "pending",
    "done",
    "failed",
  ]);
});

test("a result that silently lacks a fragment is not complete", () => {
  const store = createResultStore({ plan: createPlan("{ a ... @defer { b } }") });
  store.apply({ data: { a: 1 } });
  expect([store.getSnapshot().errors, isComplete(store.getSnapshot())]).toEqual([[], false]);
});

test("fragments that spread the next twice over do not multiply", () => {
  const level = (n) => `fragment F${n} on T { f { ...F${n + 1} } f { ...F${n + 1} } }`;
  const fragments = Array.from({ length: 40 }, (_, n) => level(n)).join(" ");
  const query = `{ ...F0 } ${fragments} fragment F40 on T { l @stream }`;
  expect(createPlan(query).isIncremental).toBe(true);
});

test("a caller that knows the schema can decide type conditions", () => {
  expect(history(PET, [first({ pet: {} })], { matchesType: () => false })).toEqual(["done"]);
});

test("work per patch does not grow with the number of open fragments", () => {
  function countChecks(length) {
    let checks = 0;
    const matchesType = () => (checks++, true);
    const store = createResultStore({
      plan: createPlan("{ l { ... on T @defer { a } } }", { matchesType }),
    });
    store.apply(first({ l: Array.from({ length }, () => ({})) }));
    for (let at = length - 1; at >= 0; at--) store.apply(patch(undefined, ["l", at], { a: 1 }));
    expect(store.getSnapshot().fragments.filter(({ state }) => state === "done")).toHaveLength(
      length,
    );
    return checks;
  }
  expect(countChecks(1000)).toBe(10 * countChecks(100));
});

test.each([
  ["labelled", "id-based"],
  ["labelled", "2022"],
  ["unlabelled", "id-based"],
  ["unlabelled", "2022"],
])("work per patch does not grow with the %s fragments on one object, %s", (naming, dialect) => {
  function countChecks(length) {
    const keys = Array.from({ length }, (_, at) => `f${at}`);
    const labelOf = (key) => (naming === "labelled" ? key : undefined);
    const defer = (key) => (labelOf(key) ? `@defer(label: "${key}")` : "@defer");
    const query = `{ u { ${keys.map((key) => `... on T ${defer(key)} { ${key} }`).join(" ")} } }`;
    let checks = 0;
    const matchesType = () => (checks++, undefined);
    const store = createResultStore({ plan: createPlan(query, { matchesType }) });

    const announced = dialect === "2022" ? [] : keys.map((key) => [["u"], labelOf(key)]);
    store.apply(first({ u: {} }, ...announced));
    for (const [id, key] of [...keys.entries()].toReversed()) {
      const data = { [key]: 1 };
      store.apply(dialect === "2022" ? patch(labelOf(key), ["u"], data) : complete(`${id}`, data));
    }
    expect(store.getSnapshot().fragments.map(({ state }) => state)).toEqual(keys.map(() => "done"));
    return checks;
  }
  expect(countChecks(500)).toBeLessThanOrEqual(11 * countChecks(50));
});

test("a fragment that is reached in several ways has one state, which names all its parents", () => {
  const query =
    "{ ... @defer { a ...F } ... @defer { b ...F } ...F } fragment F on T { l @stream }";
  const store = createResultStore({ plan: createPlan(query) });
  store.apply(first({}));
  store.apply(patch(undefined, [], { l: [] }));
  expect(
    fragmentChanges(undefined, store.getSnapshot()).filter(({ kind }) => kind === "stream"),
  ).toMatchObject([{ id: 3, parentId: undefined, otherParentIds: [1, 2] }]);
});

describe("ready", () => {
  function start(query, ...payloads) {
    const server = openResponse();
    const execution = readResults(server.response, { plan: query && createPlan(query) });
    payloads.forEach(server.send);
    return { ...server, ...execution };
  }
  const LIST = '{ l { ... @defer(label: "f") { a } } ... @defer { slow } }';

  test("resolves for one instance by path, and for all without one", async () => {
    const { ready, send, abort } = start(LIST, first({ l: [{}, {}] }));
    const [second, all] = [ready("f", ["l", 1]), ready("f")];
    send(patch("f", ["l", 1], { a: 1 }));
    expect((await second).data).toEqual({ l: [{}, { a: 1 }] });
    expect(await isSettled(all)).toBe(false);
    send(patch("f", ["l", 0], { a: 0 }));
    expect((await all).data).toEqual({ l: [{ a: 0 }, { a: 1 }] });
    expect((await ready("f", ["l", 0])).hasNext).toBe(true);
    abort();
  });

  test("waits for every place where a named fragment is used", async () => {
    const query =
      '{ me { ...F } l @stream { ...F } } fragment F on T { ... @defer(label: "f") { a } }';
    const { ready, abort } = start(query, first({ me: {}, l: [] }), patch("f", ["me"], { a: 1 }));
    await ready("f", ["me"]);
    expect(await isSettled(ready("f"))).toBe(false);
    abort();
  });

  test("waits for a stream that may bring more instances", async () => {
    const query = '{ l @stream(label: "s") { ... @defer(label: "f") { a } } ... @defer { slow } }';
    const { ready, send, abort } = start(
      query,
      first({ l: [{}] }, [["l"], "s"], [["l", 0], "f"], [[]]),
      complete("1", { a: 1 }),
    );
    const waiting = [ready("f"), ready("s")];
    expect(await isSettled(Promise.race(waiting))).toBe(false);
    send(complete("0"));
    expect(await Promise.all(waiting)).toMatchObject([{ hasNext: true }, { hasNext: true }]);
    abort();
  });

  test.each([
    [
      "is switched off",
      '{ u { ... @defer(label: "f", if: false) { a } } ... @defer { slow } }',
      { u: { a: 1 } },
    ],
    [
      "is skipped",
      '{ u { b ... @defer(label: "f") @skip(if: true) { a } } ... @defer { slow } }',
      { u: { b: 1 } },
    ],
    [
      "has a null for its object",
      '{ u { ... @defer(label: "f") { a } } ... @defer { slow } }',
      { u: null },
    ],
  ])("resolves when the fragment %s", async (_name, query, data) => {
    const { ready, abort } = start(query, first(data));
    expect([(await ready("f")).data, (await ready("f", ["u"])).data]).toEqual([data, data]);
    abort();
  });

  test("rejects for a failure, a lost object, a wrong path and a wrong label", async () => {
    const errors = [{ message: "down", path: ["l", 0, "a"] }];
    const { ready, abort } = start(
      LIST,
      { ...first({ l: [{}, null] }), errors: [{ message: "x", path: ["l", 1] }] },
      patch("f", ["l", 0], null, errors),
    );
    await expect(ready("f", ["l", 0])).rejects.toMatchObject({
      name: "FragmentError",
      errors,
      partial: { hasNext: true },
    });
    await expect(ready("f")).rejects.toMatchObject({ label: "f" });
    await expect(ready("f", ["l", 1])).rejects.toMatchObject({ path: ["l", 1] });
    await expect(ready("f", ["l", 2])).rejects.toMatchObject({ path: ["l", 2] });
    await expect(ready("typo")).rejects.toThrow("not in the query");
    abort();
  });

  test.each([LIST, undefined])("rejects when the request has no data", async (query) => {
    const { ready } = start(query, { errors: [{ message: "invalid" }], hasNext: false });
    await expect(ready("f")).rejects.toThrow("invalid");
  });

  test("a null item loses the fragments on it, but not its stream", async () => {
    const { ready, send } = start('{ l @stream(label: "s") { ... @defer(label: "f") { a } } }', {
      ...first({ l: [null] }),
      errors: [{ message: "down", path: ["l", 0] }],
    });
    await expect(ready("f")).rejects.toThrow("down");
    send(END);
    expect((await ready("s")).data).toEqual({ l: [null] });
  });

  test("waits while the root is null for want of any field that is not deferred", async () => {
    const { ready, send, abort } = start(
      '{ ... @defer(label: "f") { a } ... @defer { b } }',
      first(null),
    );
    const waiting = [ready("f"), ready("f", [])];
    expect(await isSettled(Promise.race(waiting))).toBe(false);
    send(patch("f", [], { a: 1 }));
    expect(await Promise.all(waiting)).toMatchObject([{ data: { a: 1 } }, { data: { a: 1 } }]);
    abort();
  });

  test("after a cut, rejects only for what was not whole", async () => {
    const { ready, end } = start(LIST, first({ l: [{}, {}] }), patch("f", ["l", 0], { a: 1 }));
    const waiting = ready("f", ["l", 1]);
    end();
    await expect(waiting).rejects.toMatchObject({ code: "TRUNCATED" });
    await expect(ready("f")).rejects.toMatchObject({ code: "TRUNCATED" });
    expect((await ready("f", ["l", 0])).fragments.map(({ state }) => state)).toEqual([
      "done",
      "failed",
      "failed",
    ]);
  });

  test("without a plan, waits for the end", async () => {
    const { ready, send } = start(
      undefined,
      first({}),
      patch("f", [], { a: 1 }),
      patch("g", [], null, [{ message: "down" }]),
    );
    const [good, bad] = [ready("f"), ready("g")];
    await settle();
    expect(await isSettled(good)).toBe(false);
    send(END);
    expect((await good).data).toEqual({ a: 1 });
    await expect(bad).rejects.toThrow("down");
    await expect(ready("inside g")).rejects.toThrow("down");
  });
});
