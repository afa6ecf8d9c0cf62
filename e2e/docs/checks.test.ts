// Pages with planted faults, to show that the checks of the manual can fail.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findBrokenLinks } from "./support/links.ts";
import { findSamples, findTypeErrors } from "./support/samples.ts";

function writePages(pages) {
  const root = mkdtempSync(join(tmpdir(), "tranche-docs-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, lines] of Object.entries<string[]>(pages)) {
    writeFileSync(join(root, name), lines.join("\n"));
  }
  return root;
}

function typeErrors(...lines) {
  const errors = findTypeErrors(findSamples(writePages({ "page.md": lines }), "page.md"));
  return errors.map((error) => error.replace(/,\d+\): error (TS\d+).*/s, "): $1"));
}

test("a wrong sample is reported at its line in the page", () => {
  expect(
    typeErrors(
      "```ts",
      'import { executeQuery } from "@tranche/core";',
      'export const shared = await executeQuery({ url: "/", query: "{ a }" }).final();',
      'executeQuery({ url: 1, query: "{ a }" });',
      "// @ts-expect-error -- Rightly expected.",
      "shared.absent;",
      "// @ts-expect-error -- Wrongly expected.",
      "shared.hasNext;",
      "```",
      "- In a list, and with no sight of the other samples:",
      "  ```typescript",
      "  shared;",
      "  const loose = (value) => value;",
      "  ```",
      "```tsx title=link.tsx",
      "<a href={1} />;",
      "```",
      "```sh",
      "not TypeScript",
      "```",
    ),
  ).toEqual([
    "page.md(4): TS2322",
    "page.md(7): TS2578",
    "page.md(12): TS2304",
    "page.md(13): TS7006",
    "page.md(16): TS2322",
  ]);
}, 120_000);

test("a sample that does not parse is reported", () => {
  expect(typeErrors("```ts", "const options = { ... };", "```")).toEqual(["page.md(2): TS1109"]);
}, 120_000);

test("a broken link is reported, and no sound one", () => {
  const root = writePages({
    "other page.md": ["# The `ready()` call", "## Twice", "## Twice", '<a id="own"></a>'],
    "page.md": [
      "# Top",
      "[a](#top) [b](other%20page.md#the-ready-call) [c](/other%20page.md#twice-1)",
      "[d](other%20page.md#own) [e](https://example.com/absent) `[f](absent.md)`",
      "[g](absent.md)",
      "[h](#bottom)",
      "[i](other%20page.md#twice-2)",
      '![j](absent.png) <img src="absent.svg">',
      "[k](..)",
      "",
      "[l]: defined.md",
    ],
  });
  expect(findBrokenLinks(root, "page.md")).toEqual([
    "page.md:4: absent.md has no such file",
    "page.md:5: #bottom has no such anchor",
    "page.md:6: other%20page.md#twice-2 has no such anchor",
    "page.md:7: absent.png has no such file",
    "page.md:7: absent.svg has no such file",
    "page.md:8: .. is outside the repository",
    "page.md:10: defined.md has no such file",
  ]);
});
