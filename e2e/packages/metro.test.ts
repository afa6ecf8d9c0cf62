import { basename } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { resolveWithMetro } from "./support/metro.ts";
import { packages } from "./support/packages.ts";

describe.each([
  ["on", true],
  ["off", false],
])("Metro, with package exports %s,", (_name, usesExports) => {
  test.each(packages.flatMap(({ entryPoints }) => entryPoints))("resolves %s", (entryPoint) => {
    const file = resolveWithMetro(inject("fullProject"), entryPoint, usesExports);
    expect(basename(file).split(".")[0]).toBe(entryPoint.split("/")[2] ?? "index");
  });
});
