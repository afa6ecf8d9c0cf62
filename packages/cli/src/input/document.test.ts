import { expect, test } from "vitest";
import { checkDocument } from "./document.ts";

const check = (text, operationName?) => checkDocument({ name: "q", text }, operationName);

test.each([
  "{ a(order: nullsLast, is: trueValue) }",
  "{ ...onlineUser } fragment onlineUser on Query { a }",
  '"Described." query Q { a }',
])("finds no fault in %s", (text) => {
  expect(check(text).syntaxError).toBeUndefined();
});

test.each([
  ["{\n  a(b: )\n}", 'near line 2, column 8. Unexpected ")".'],
  ["{ a(b: “x”) }", "near line 1, column 8. It is a typographic quote"],
  ["{ a\u00a0b }", "U+00A0"],
  ["```graphql\n{ a }\n```", "Markdown code fence"],
])("places and explains the syntax error in %j", (text, message) => {
  expect(check(text).syntaxError).toContain(message);
});
