import { bundleImport } from "@tranche/e2e-support/bundle";
import { describe, expect, test } from "vitest";

const bundle = (name, from) => bundleImport(name, from, import.meta.dirname);

// No bundle meets its target yet. Each `fails` test turns red once one does, and should then become
// a plain test in place of the ceiling, which only keeps the bundle from growing meanwhile.
describe.each([
  { name: "readParts", from: "@tranche/core/multipart", target: 3000, ceiling: 4600 },
  { name: "readResults", from: "@tranche/core", target: 8000, ceiling: 11_400 },
  { name: "executeQuery", from: "@tranche/core", target: 13_000, ceiling: 19_100 },
])("$name, minified and gzipped", ({ name, from, target, ceiling }) => {
  test.fails(`is within its target of ${target} bytes`, async () => {
    expect((await bundle(name, from)).bytes).toBeLessThanOrEqual(target);
  });

  test(`is within ${ceiling} bytes`, async () => {
    expect((await bundle(name, from)).bytes).toBeLessThanOrEqual(ceiling);
  });
});

test("only executeQuery brings a GraphQL parser", async () => {
  expect((await bundle("executeQuery", "@tranche/core")).text).toContain("FragmentDefinition");
  expect((await bundle("readResults", "@tranche/core")).text).not.toContain("FragmentDefinition");
});
