import { expect, test } from "vitest";
import { parseCount, parseDuration, parseLimit, parseUrl } from "./arguments.ts";

test("durations", () => {
  expect(["0", "250", "250ms", "1.5s", "2m"].map(parseDuration)).toEqual([
    0, 250, 250, 1500, 120_000,
  ]);
  for (const text of ["", "-1", "1h", "1,5s", "NaN"])
    expect(() => parseDuration(text)).toThrow("such as");
});

test("limits add up, and a misspelt one is refused", () => {
  expect(parseLimit("maxParts=5", { maxDepth: 9 })).toEqual({ maxDepth: 9, maxParts: 5 });
  expect(() => parseLimit("maxparts=5")).toThrow("maxParts");
});

test("a limit is a whole number or Infinity", () => {
  expect(parseLimit("maxTotalBytes=Infinity")).toEqual({ maxTotalBytes: Infinity });
  for (const max of ["", "-1", "NaN", "1.5", "5MB"]) {
    expect(() => parseLimit(`maxTotalBytes=${max}`)).toThrow("maxTotalBytes takes a whole number");
  }
});

test.each([
  ["localhost:4000/graphql", "http://"],
  ["{ a }", "http://"],
  ["http://me:secret@localhost/", /^The URL holds credentials(?!.*secret)/],
])("refuses the URL %s", (text, message) => {
  expect(() => parseUrl(text)).toThrow(message);
});

test("counts", () => {
  expect(["0", "3"].map(parseCount)).toEqual([0, 3]);
  for (const text of ["", "-1", "1.5", "x"]) expect(() => parseCount(text)).toThrow("whole number");
});
