import { gql } from "@apollo/client/core";
import { expect, test } from "vitest";
import { createArrivalCheck } from "./arrival.ts";

test.each([
  ["a b", { a: 1, b: null }, true],
  ["a b", { a: 1 }, false],
  ["alias: a", { a: 1 }, false],
  ["list { a b }", { list: [{ a: 1, b: 2 }, null, { a: 1 }] }, false],
  ["a ... @defer { b }", { a: 1 }, true],
  ["__typename ... @defer { b }", {}, true],
  ["a b @include(if: $b)", { a: 1 }, true],
  ["b @include(if: $b)", {}, false],
  ["a ... on Film { b }", { a: 1 }, true],
  ["a ... on Book { b }", { a: 1 }, false],
  ["pick { ... on Film { b } }", { pick: { __typename: "Book" } }, true],
  ["... on Node { b }", {}, false],
])("{ %s } has arrived in %j: %s", (fields, object, expected) => {
  const { hasArrived } = createArrivalCheck(gql(`{ ... @defer(label: "it") { ${fields} } }`));
  expect(hasArrived("it", { __typename: "Book", ...object })).toBe(expected);
});

test("fragments that spread the next twice over do not multiply", () => {
  const level = (n) => `fragment F${n} on T { ...F${n + 1} ...F${n + 1} }`;
  const fragments = Array.from({ length: 40 }, (_, n) => level(n)).join(" ");
  const query = gql(`{ ...F0 @defer(label: "it") } ${fragments} fragment F40 on T { id }`);
  expect(createArrivalCheck(query).hasArrived("it", { id: 1 })).toBe(true);
});
