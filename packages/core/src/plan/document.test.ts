import * as fc from "fast-check";
import { parse, print } from "graphql";
import { expect, test } from "vitest";
import { executableDocuments } from "../../test/documents.ts";
import { createPlan } from "../index.ts";
import { describeDocument } from "./document.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 300);

const read = (text) => parse(text, { experimentalFragmentArguments: true, noLocation: true });
/** How a string was quoted is no part of its meaning. */
const meaningOf = (document) =>
  JSON.stringify(document, (key, value) => (key === "block" ? undefined : value), 1);

test("a parsed document is sent as text that means the same", async () => {
  await fc.assert(
    fc.property(executableDocuments, (text) => {
      const given = read(text);
      expect(meaningOf(read(describeDocument(given).query))).toBe(meaningOf(given));
    }),
    { seed, numRuns },
  );
}, 600_000);

test("an everyday document is laid out as graphql prints it", () => {
  const document = read(`
    query Shop($ids: [ID!]! = ["a"], $on: Boolean) @live {
      found: products(ids: $ids, first: 10, after: "a cursor that makes this line far too long") {
        ...Card @defer(if: $on) ... on Book { title } ... @skip(if: true) { id }
      }
    }
    fragment Card on Product { price(currency: EUR, rate: 1.5, at: null) }`);
  expect(describeDocument(document)).toEqual({ query: print(document) });
});

test("a transformed document is sent as it is now, not as it was parsed", () => {
  const document = parse("query A { a } query B { b } type T { c: Int }");
  const transformed = { ...document, definitions: document.definitions.slice(1) };
  expect(describeDocument(transformed)).toEqual({ query: "query B {\n  b\n}" });
});

test.each([
  ["Code Generator", { __meta__: { hash: "sha256:abc" } }],
  ["gql.tada", { kind: "Document", definitions: [], documentId: "sha256:abc" }],
])("a persisted document from %s is its id, and has no plan", (_name, document) => {
  expect(describeDocument(document)).toEqual({ documentId: "sha256:abc" });
  expect(createPlan(document)).toBeUndefined();
});

test("a document that has both text and an id is its text", () => {
  const document = { ...parse("{a}"), __meta__: { hash: "sha256:abc" } };
  expect(describeDocument(document)).toEqual({ query: "{\n  a\n}" });
});

test.each([
  ["an object", { query: "{ a }" }],
  ["an object without a prototype", Object.create(null)],
  ["an object with a length", { length: 5 }],
  ["a module", { default: parse("{ a }") }],
  ["a document without definitions", { kind: "Document", definitions: [] }],
  ["a definition", parse("{ a }").definitions[0]],
  ["a promise", Promise.resolve("{ a }")],
  ["a list", ["{ a }"]],
  ["a function", () => "{ a }"],
  ["a number", 1],
])("%s is refused", (_name, query) => {
  expect(createPlan(query)).toBeUndefined();
  expect(() => describeDocument(query)).toThrow(TypeError);
  expect(() => describeDocument(query)).toThrow("`query` is not GraphQL text");
});
