import * as fc from "fast-check";
import { parse } from "graphql";
import { expect, test } from "vitest";
import { mixedDocuments } from "../../test/documents.ts";
import { createPlan } from "../index.ts";
import { compile } from "./compile.ts";
import { readDocument } from "./read-document.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 400);

/** All that a plan knows of each operation in a document. */
function plansOf({ definitions }) {
  const operations = definitions.filter(({ kind }) => kind === "OperationDefinition");
  return operations.map((node) => {
    const { root, labels } = compile(node, definitions, { on: true, off: false, text: "given" });
    const reached = new Set([root]);
    for (const { selections } of reached) for (const child of selections) reached.add(child);
    const graph = [...reached].map(({ selections, parents, ...rest }) => ({
      ...rest,
      parents: parents.map(({ id }) => id),
      selections: selections.map(({ id }) => id),
    }));
    return [node.operation, node.name?.value, [...labels.keys()], graph];
  });
}

function tryParse(text) {
  try {
    return parse(text, { experimentalFragmentArguments: true });
  } catch {
    return undefined;
  }
}

test("any document that graphql parses gets the same plan from its text", async () => {
  await fc.assert(
    fc.property(mixedDocuments, (text) => {
      const parsed = tryParse(text);
      fc.pre(parsed !== undefined);
      expect(plansOf(readDocument(text))).toEqual(plansOf(parsed));
    }),
    { seed, numRuns, maxSkipsPerRun: 1 },
  );
}, 600_000);

test.each([
  "{ ...onlineUser } fragment onlineUser on User { id }",
  "{ a(order: nullsLast, mode: true_color) on { on } }",
  "scalar query { a }",
  "union U = | query | fragment query { a }",
  "type query implements query & fragment @query { query: query } { a }",
  "directive @type repeatable on FIELD | QUERY { a }",
])("%s is a query", (text) => {
  expect(createPlan(text)?.operationType).toBe("query");
});

test("a label is what the server will send", () => {
  const plan = createPlan(String.raw`{
    ... @defer(label: "\u{1F600}\\u{41}") { a }
    ... @defer(label: """
      two \"""
        lines
    """) { b }
  }`);
  expect(["😀\\u{41}", 'two """\n  lines'].map((label) => plan.isDeferLabel(label))).toEqual([
    true,
    true,
  ]);
});

test.each(['"', '"""'])("a string of megabytes in %s is read", (quote) => {
  const text = `mutation { upload(data: ${quote}${"abcdefgh".repeat(1e6)}${quote}) }`;
  expect(readDocument(text).definitions).toHaveLength(1);
});

test.each([
  "",
  "hello",
  "qurey { a }",
  "query",
  "{ a",
  "{ a } }",
  "{ a(b) }",
  "{ a(b: [1) }",
  '{ a(b: "c) }',
  "{ a: }",
  "{ ... }",
  "{ 1 }",
  "{ a @ }",
  "query (a: Int) { a }",
])("%j has no plan", (text) => {
  expect(createPlan(text)).toBeUndefined();
});
