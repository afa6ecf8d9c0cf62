import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { describe, expect, inject, test } from "vitest";
import { workspace } from "./support/commands.ts";
import { packages } from "./support/packages.ts";

describe.each(packages)("$name", ({ name, tarball }) => {
  const bytes = new Uint8Array(readFileSync(join(inject("tarballs"), tarball)));
  const contents = createPackageFromTarballData(bytes);
  const read = (file) => contents.readFile(`/node_modules/${name}/${file}`);

  test("passes publint --strict", async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: bytes.buffer },
      strict: true,
      level: "warning",
    });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("passes attw in every resolution mode", async () => {
    const { types, problems } = await checkPackage(contents);
    expect({ types, problems }).toEqual({ types: { kind: "included" }, problems: [] });
  });

  test("has a README and the licence", () => {
    expect(read("README.md").split(/\r?\n/)[0]).toBe(`# ${name}`);
    expect(read("LICENSE")).toBe(readFileSync(join(workspace, "LICENSE"), "utf8"));
  });

  test("declares its licence, Node 20 and no side effects", () => {
    expect(JSON.parse(read("package.json"))).toMatchObject({
      license: "MIT",
      engines: { node: ">=20" },
      sideEffects: false,
    });
  });
});
