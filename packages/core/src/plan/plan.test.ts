import { parse } from "graphql";
import { describe, expect, test } from "vitest";
import { createPlan, createResultStore, planDocument } from "../index.ts";

const times = (length, write) => Array.from({ length }, (_, at) => write(at)).join(" ");

function statesAfter(plan, ...payloads) {
  const store = createResultStore({ plan });
  payloads.forEach(store.apply);
  return store.getSnapshot().fragments.map(({ state }) => state);
}

test("planDocument plans the operation that is named, or the only one", () => {
  const document = parse("query A { a } mutation B { b @stream }");
  expect(planDocument(document)).toBeUndefined();
  expect(planDocument(document, { operationName: "C" })).toBeUndefined();
  expect(planDocument(document, { operationName: "A" }).isIncremental).toBe(false);
  expect(planDocument(document, { operationName: "B" })).toMatchObject({
    operationType: "mutation",
    operationName: "B",
    isIncremental: true,
  });
});

test.each([
  ["...F", true],
  ["...F(later: false)", false],
  ["...F(later: $off)", false],
  ["...F(later: $unset)", true],
  ["a { ...F(later: false) } b { ...F }", true],
  ["...G(later: true)", false],
  ["...F @skip(if: true)", false],
])("a fragment's arguments decide whether %s defers", (selections, isIncremental) => {
  const query = `query ($later: Boolean = false, $off: Boolean = false, $unset: Boolean) { ${selections} }
    fragment F($later: Boolean = true) on T { ... @defer(if: $later) { a } }
    fragment G($later: Boolean) on T { ...H }
    fragment H on T { ... @defer(if: $later) { a } }`;
  expect(createPlan(query).isIncremental).toBe(isIncremental);
});

test("a plan knows which fields are deferred, by their response keys", () => {
  const plan = createPlan("{ x: a @defer b @defer(if: false) ... @defer { c } }");
  expect(["x", "a", "b", "c"].filter((key) => plan.isDeferredField(key))).toEqual(["x"]);
});

// There are 2^40 ways or more through each of these, so a test that followed them all would not end.
describe("fragments do not multiply", () => {
  const DEPTH = 40;
  const chain = (write, last = "id") =>
    `{ page { ...L0 } } ${times(DEPTH, (at) => `fragment L${at} on Block { ${write(`...L${at + 1}`)} }`)}
     fragment L${DEPTH} on Block { ${last} }`;
  const perType = (write) => (next) => times(3, (at) => `... on B${at} ${write(next)}`);
  const nested = (depth, leaf) => (depth ? { children: [nested(depth - 1, leaf)] } : leaf);

  test.each([
    ["through fields under each type", perType((next) => `{ children { ${next} } }`), DEPTH],
    ["through types on one object", perType((next) => `{ ${next} }`), 0],
    ["through @defer and fields", perType((next) => `@defer { children { ${next} } }`), DEPTH],
    ["through @defer on one object", perType((next) => `@defer { ${next} }`), 0],
    ["through streams", perType((next) => `{ children @stream { ${next} } }`), DEPTH],
  ])("%s", (_name, write, depth) => {
    const inner = chain(write, '... @defer(label: "last") { id }');
    for (const query of [inner, inner.replace("...L0", "...L0 @defer")]) {
      const states = statesAfter(createPlan(query), { data: { page: nested(depth, { id: 1 }) } });
      expect(new Set(states)).toEqual(new Set(["done"]));
      expect(states.length).toBeLessThanOrEqual(3 * DEPTH + 2);
    }
  });

  test("through aliases", () => {
    const query = chain((next) => `a: child { ${next} } b: child { ${next} }`, "l @stream");
    expect(statesAfter(createPlan(query), { data: { page: { a: { b: null } } } })).toEqual([]);
  });

  test("through arguments", () => {
    const parameters = times(DEPTH, (at) => `$v${at}: Boolean`);
    const spread = (level, value) =>
      `...L${level + 1}(${times(DEPTH, (at) => `v${at}: ${at === level ? value : `$v${at}`}`)})`;
    const level = (at) =>
      `fragment L${at}(${parameters}) on T { a { ${spread(at, true)} } b { ${spread(at, false)} } }`;
    const query = `{ ...L0 } ${times(DEPTH, level)} fragment L${DEPTH} on T { l @stream }`;
    expect(createPlan(query).isIncremental).toBe(true);
  });

  test("through cycles, which only the server refuses", () => {
    const all = times(DEPTH, (at) => `...C${at} next { ...C${at} }`);
    const query = `{ ...C0 } ${times(DEPTH, (at) => `fragment C${at} on T { ${all} ...C0 @defer }`)}`;
    expect(statesAfter(createPlan(query), { data: { next: null } })).toEqual(
      Array(DEPTH).fill("done"),
    );
  });
});

test("a long chain of spreads does not overflow the stack", () => {
  const chain = times(20_000, (at) => `fragment F${at} on T { ...F${at + 1} }`);
  expect(createPlan(`{ ...F0 } ${chain} fragment F20000 on T { l @stream }`).isIncremental).toBe(
    true,
  );
});
