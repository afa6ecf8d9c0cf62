import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const jest = createRequire(import.meta.url).resolve("jest/bin/jest");

test("the manual's Jest sample, the React tests and the lazy entry points pass under Jest with jsdom", () => {
  const { status, stderr } = spawnSync(process.execPath, [jest, "--runInBand", "--no-color"], {
    cwd: import.meta.dirname,
    encoding: "utf8",
  });
  expect(stderr).toContain("Test Suites: 3 passed, 3 total");
  expect(status).toBe(0);
}, 120_000);
