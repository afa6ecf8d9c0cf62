import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const jest = createRequire(import.meta.url).resolve("jest/bin/jest");

test("the manual's Jest sample and the React tests pass under Jest with jsdom", () => {
  const { status, stderr } = spawnSync(process.execPath, [jest, "--runInBand", "--no-color"], {
    cwd: import.meta.dirname,
    encoding: "utf8",
  });
  expect(stderr).toContain("Test Suites: 2 passed, 2 total");
  expect(status).toBe(0);
}, 120_000);
