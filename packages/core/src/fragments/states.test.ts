import { describe, expect, test } from "vitest";
import { isSettled, openResponse, settle } from "../../test/bodies.ts";
import { END, failureOf, first, mergeWith, patch } from "../../test/payloads.ts";
import { createLatePlan, createPlan, createResultStore, readResults } from "../index.ts";

const announce = (...entries) => ({
  pending: entries.map(([id, path, label]) => ({ id, path, label })),
});
const complete = (id, data, more) => ({
  incremental: data ? [{ id, data }] : [],
  completed: [{ id }],
  hasNext: true,
  ...more,
});
const down = (...path) => [{ message: "down", path }];

/** The states after each payload. */
const history = (query, ...payloads) =>
  payloads.map((_, at) =>
    mergeWith(createPlan(query), ...payloads.slice(0, at + 1))
      .fragments.map(({ state }) => state)
      .join(" "),
  );

function start(query, ...payloads) {
  const server = openResponse();
  const execution = readResults(server.response, { plan: createPlan(query) });
  payloads.forEach(server.send);
  return { ...server, ...execution };
}

describe("a fragment is not done before its fields", () => {
  test("when two branches of a union share it", () => {
    const query = `{ i { ... on A @defer(label: "a") { ...P } ... on B @defer(label: "b") { b ...P } } }
      fragment P on Priced { ... @defer(label: "p") { price } }`;
    expect(
      history(
        query,
        first({ i: {} }, announce(["0", ["i"], "b"])),
        complete("0", { b: 1 }, announce(["1", ["i"], "p"])),
        complete("1", { price: 1 }),
      ),
    ).toEqual(["done pending pending", "done pending done", "done done done"]);
  });

  const TWO = `{ p { ... @defer(label: "a") { slow ... on Dog { bark } }
    ... @defer(label: "b") { x ... on Dog { bark } } } }`;

  test("when Yoga sends a field that it shares under the other's label", () => {
    const opening = first(
      { p: {} },
      announce(["0", ["p"], "a"], ["1", ["p"], "a"], ["2", ["p"], "b"]),
    );
    expect(history(TWO, opening, complete("2", { x: 1 }), complete("1", { bark: 1 }))).toEqual([
      "pending pending",
      "pending pending",
      "pending done",
    ]);
  });

  test("but does not wait for the other where the server sends each whole", () => {
    const opening = first({ p: {} }, announce(["0", ["p"], "a"], ["1", ["p"], "b"]));
    expect(history(TWO, opening, complete("1", { x: 1 })).at(-1)).toBe("pending done");
  });
});

describe("nothing waits for an unrelated fragment", () => {
  const opening = first({}, announce(["0", []], ["1", []]));

  test("not a stream that the server has completed", () => {
    expect(
      history(
        "{ ... @defer { l @stream } ... @defer { slow } }",
        opening,
        complete("0", { l: [] }, announce(["2", ["l"]])),
        complete("2"),
      ).at(-1),
    ).toBe("done pending done");
  });

  test("not a fragment whose type does not match", () => {
    const query =
      '{ ... @defer { p { ... on Dog @defer(label: "d") { bark } } } ... @defer { slow } }';
    expect(history(query, opening, complete("0", { p: {} })).at(-1)).toBe("done pending done");
  });

  test("not a fragment that has its branch of a named fragment, which a slow one spreads too", () => {
    const query = `{ ... @defer(label: "a") { slow ...M } ... @defer(label: "b") { ...M } }
      fragment M on Query { media { ... on Image { url } ... on Video { src } } }`;
    const both = first({}, announce(["0", [], "a"], ["1", [], "b"]));
    expect(history(query, both, complete("1", { media: { url: 1 } })).at(-1)).toBe("pending done");
  });

  test("not a label whose rows are all done, inside a fragment that is not", async () => {
    const query = '{ l { id } ... @defer { slow l { ... @defer(label: "r") { a } } } }';
    const row = patch({ path: ["l", 0], label: "r", data: { a: 1 } });
    const { ready, abort } = start(query, first({ l: [{ id: 1 }] }), row);
    expect((await ready("r")).data).toEqual({ l: [{ id: 1, a: 1 }] });
    abort();
  });

  test("not a row without the fragment, while the list goes on", async () => {
    const query = '{ l @stream { o { __typename ... on Dog @defer(label: "d") { bark } } } }';
    const { ready, send, abort } = start(query, first({ l: [{ o: { __typename: "Dog" } }] }));
    const [cat, none, lost, later] = [1, 2, 3, 4].map((at) => ready("d", ["l", at, "o"]));
    const items = [{ o: { __typename: "Cat" } }, { o: null }, null];
    // A type is known to be no interface once an object has had it.
    send(patch({ path: ["l", 1], items, errors: down("l", 3, "o") }));
    expect(await Promise.all([cat, none])).toMatchObject([{ hasNext: true }, { hasNext: true }]);
    await expect(lost).rejects.toMatchObject({ errors: down("l", 3, "o") });
    expect(await isSettled(later)).toBe(false);
    abort();
  });
});

test.each([
  ["the list whose rows have it", "stock", ["shop", "rows"]],
  ["an object above it", "stock", ["shop"]],
  ["the root", "stock", []],
  ["the object that has the streamed list", "tags", ["shop"]],
])("`ready` with the path of %s waits for the whole label", async (_, label, path) => {
  const { ready, send } = start(
    `{ shop { tags @stream(label: "tags") rows { ... @defer(label: "stock") { stock } } } }`,
    first({ shop: { tags: [], rows: [{}] } }),
  );
  const waiting = ready(label, path);
  await settle();
  expect(await isSettled(waiting)).toBe(false);

  send({ incremental: [{ path: ["shop", "rows", 0], data: { stock: 1 } }], hasNext: true });
  send(END);
  expect((await waiting).data.shop.rows).toEqual([{ stock: 1 }]);
});

test("a directive that is off fails with the fragment around it", async () => {
  const query =
    '{ u { ... @defer { ... @defer(label: "f", if: false) { a } } } ... @defer { slow } }';
  const failure = patch({ path: ["u"], data: null, errors: down("u", "a") });
  const { ready, abort } = start(query, first({ u: {} }), failure);
  await expect(ready("f", ["u"])).rejects.toThrow("down");
  abort();
});

describe("a slip that an error explains", () => {
  test("graphql 17.0 fails an id that it has not announced", () => {
    const query = `{ ... @defer(label: "a") { price }
      ... @defer(label: "b") { b ... @defer(label: "c") { price } } ... @defer(label: "d") { slow } }`;
    const completed = ["0", "9"].map((id) => ({ id, errors: down("price") }));
    const opening = first({}, announce(["0", [], "a"], ["1", [], "b"], ["2", [], "d"]));
    expect(
      history(query, opening, { completed, hasNext: true }, complete("1", { b: 1 })).at(-1),
    ).toBe("failed done failed pending");
  });

  test("but data under such an id would be lost", () => {
    const stray = patch({ id: "9", data: { a: 1 }, errors: down("b") });
    expect(failureOf(first({}, announce(["0", []])), stray)).toMatchObject({ code: "PROTOCOL" });
  });

  test("Yoga streams the items of a list that was lost with its fragment", () => {
    const shared = (errors) => patch({ path: ["p"], data: { name: "n" }, errors });
    const item = patch({ path: ["p", "l", 1], items: [1] });
    expect(failureOf(first({ p: {} }), shared(down("p", "price")), item, END)).toBeUndefined();
    expect(failureOf(first({ p: {} }), shared(down("p", "name")), item, END).code).toBe("PROTOCOL");
  });
});

describe("cost", () => {
  test("unlabelled row fragments do not have the rows before them checked again", () => {
    function countChecks(length) {
      let checks = 0;
      const query = `{ ... @defer { l @stream { ... on T @defer { a } } }
        ... @defer(label: "s") { total ... on T @defer { trend } } }`;
      const store = createResultStore({
        plan: createPlan(query, { matchesType: () => (checks++, undefined) }),
      });
      store.apply(first({}, announce(["0", []], ["1", [], "s"])));
      store.apply(complete("0", { l: [] }, announce(["l", ["l"]])));
      for (let at = 0; at < length; at++) {
        store.apply({ ...patch({ id: "l", items: [{}] }), ...announce([`r${at}`, ["l", at]]) });
        store.apply(complete(`r${at}`, { a: 1 }));
      }
      return checks;
    }
    expect(countChecks(500)).toBe(10 * countChecks(50));
  });

  test("`ready` on each of many nulled rows reads each error a few times", async () => {
    const rows = Array.from({ length: 300 }, (_, at) => at);
    const errors = rows.map((at) => ({ message: `${at}`, path: ["l", at, "id"] }));
    const query = '{ l { id ... @defer(label: "f") { a } } ... @defer { slow } }';
    const execution = start(query, first({ l: rows.map(() => null) }, { errors }));
    let reads = 0;
    for (const error of (await execution.first()).errors) {
      const { path } = error;
      Object.defineProperty(error, "path", { get: () => (reads++, path) });
    }
    await settle();
    const causes = rows.map((at) =>
      execution.ready("f", ["l", at]).catch((e) => e.errors[0].message),
    );
    expect(await Promise.all(causes)).toEqual(rows.map(String));
    expect(reads).toBeLessThan(5 * rows.length);
    execution.abort();
  });
});

describe("maxFragments", () => {
  const QUERY = '{ l { ... @defer(label: "f") { a } } }';
  const rows = (length) => first({ l: Array.from({ length }, () => ({})) });
  const REFUSAL = { code: "LIMIT", limit: "maxFragments", max: 2, observed: 3 };
  const limits = { maxFragments: 2 };

  test("refuses the fragment after the last allowed, and calls none of the rest ready", async () => {
    const server = openResponse();
    const { final, ready } = readResults(server.response, { plan: createPlan(QUERY), limits });
    const waiting = [ready("f"), ready("f", ["l", 3])];
    server.send(rows(4));
    await expect(final()).rejects.toMatchObject({ ...REFUSAL, partial: { data: rows(4).data } });
    for (const promise of waiting) await expect(promise).rejects.toMatchObject(REFUSAL);
    expect(() =>
      createResultStore({ plan: createPlan(QUERY), limits }).apply(rows(2)),
    ).not.toThrow();
  });

  test("counts a labelled fragment whose object is still to come, and only once", () => {
    const plan = createPlan('{ l { ... @defer { o { ... @defer(label: "in") { x } } } } }');
    const merge = (maxFragments, ...payloads) => {
      const store = createResultStore({ plan, limits: { maxFragments } });
      [first({ l: [{}, {}] }), ...payloads].forEach((payload) => store.apply(payload));
      return store.getSnapshot();
    };
    const objects = [0, 1].map((at) => patch({ path: ["l", at], data: { o: {} } }));
    expect(() => merge(3)).toThrow(/maxFragments/);
    expect(merge(4, ...objects).fragments).toHaveLength(4);
  });

  test("counts announcements, with or without a plan", () => {
    const opening = first({}, announce(["0", []], ["1", []], ["2", []]));
    expect(() => createResultStore({ limits }).apply(opening)).toThrow("limits.maxFragments");
  });

  test("fails the response if its plan comes late", () => {
    const plan = createLatePlan({ operationType: "query", operationName: undefined });
    const store = createResultStore({ plan, limits });
    store.apply(rows(3));
    plan.resolve(createPlan(QUERY));
    expect(() => store.apply(END)).toThrow("limits.maxFragments");
  });
});

test("a limit of null is not set, and so has its default", () => {
  const store = createResultStore({ limits: { maxDepth: null } });
  store.apply(first({ a: { b: 1 } }));
  const deep = JSON.parse("[".repeat(600) + "]".repeat(600));
  expect(() => store.apply(first({ deep }))).toThrow("over 512");
});
