import { expect, test } from "vitest";
import { parseVariables } from "./variables.ts";

const read = (text) => parseVariables({ name: "v.json", text });

test("allows comments and trailing commas", () => {
  expect(read('// Mine\n{ "a": [1, 2.5,], /* or */ "b": { "a": "//" }, }')).toEqual({
    a: [1, 2.5],
    b: { a: "//" },
  });
});

test("keeps every key, and the largest numbers that are exact", () => {
  const text = '{"__proto__":{"a":1},"b":9007199254740992,"c":1e+300}';
  expect(JSON.stringify(read(text))).toBe(text);
});

test.each([
  ["", "no variables in v.json: it is empty"],
  ["[1]", "expected a JSON object"],
  ['{\n"a": 1\n"b": 2}', "line 3, column 1: not valid JSON (comma expected)"],
  ['{"a": 1} {"a": 2}', "end of file expected"],
  ['{"a": {"b": 1, "b": 2}}', '"b" is given twice'],
  ['{"id": [9007199254740993]}', "9007199254740993 is too large to send exactly"],
  ['{"a": 1e999}', "too large"],
  ["{'a': 1}", "double quotes"],
  ["{“a”: 1}", "typographic quote"],
  ['{\u00a0"a": 1}', "U+00A0"],
  ['{"a": NaN}', "JSON has no such value"],
  ['{"a": -Infinity}', "JSON has no such value"],
  ['{"a": True}', "JSON writes true"],
  ["```json\n{}\n```", "Markdown code fence"],
])("names the cause for %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
