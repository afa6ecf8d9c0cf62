import { ApolloLink, gql } from "@apollo/client";
import { expect, expectTypeOf, test } from "vitest";
import { isIncremental, type OperationReadOptions } from "./index.ts";

test("a link's results and context are typed", () => {
  expectTypeOf<ApolloLink.Result["hasNext"]>().toEqualTypeOf<boolean | undefined>();
  expectTypeOf<ApolloLink.OperationContext["readOptions"]>().toEqualTypeOf<
    OperationReadOptions | undefined
  >();
  expectTypeOf(isIncremental).toExtend<Parameters<typeof ApolloLink.split>[0]>();
});

test.each([
  ["{ a { b } }", false],
  ['{ a(text: "@defer") @include(if: true) }', false],
  ["{ a { ... @defer(if: false) { b } } }", true],
  ["{ ...A } fragment A on Query { a { b @stream } }", true],
])("isIncremental of %s is %s", (text, expected) => {
  expect(isIncremental({ query: gql(text) })).toBe(expected);
});
