import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { workspace } from "../../docs/support/pages.ts";
import { findSamples } from "../../docs/support/samples.ts";

export const GENERATED = join(import.meta.dirname, "../__generated__");

/** Writes each sample of the manual's page as a test file, in the folder of the runner that it imports. */
export function writeSamples(): void {
  rmSync(GENERATED, { recursive: true, force: true });
  for (const { line, extension, code } of findSamples(workspace, "docs/testing.md")) {
    const folder = join(GENERATED, code.includes('"@jest/globals"') ? "jest" : "vitest");
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `line-${line}.test.${extension}`), code);
  }
}
