import { gzipSync } from "node:zlib";
import { bundleImport } from "@tranche/e2e-support/bundle";
import { build } from "esbuild";
import { expect, test } from "vitest";

const bundle = (names, from) => bundleImport(names, from, import.meta.dirname);

test("takeOver is within 5.3 kB, minified and gzipped", async () => {
  expect((await bundle("takeOver", "@tranche/core")).bytes).toBeLessThanOrEqual(5300);
});

test("the hooks are within 4.3 kB, beside React and core", async () => {
  const { outputFiles } = await build({
    entryPoints: ["@tranche/react"],
    absWorkingDir: import.meta.dirname,
    external: ["react", "@tranche/core"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(4300);
});

test("only useExecution brings the code that sends a request", async () => {
  expect((await bundle("useExecution", "@tranche/react")).text).toContain("multipart/mixed");
  const { text } = await bundle("useResult, useReady", "@tranche/react");
  expect(text).not.toContain("multipart/mixed");
});

test("incrementalQuery adds at most 1.5 kB to executeQuery", async () => {
  async function sizeOf(contents) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      external: ["@tanstack/query-core"],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return gzipSync(outputFiles[0].contents, { level: 9 }).length;
  }
  const alone = await sizeOf('export { executeQuery } from "@tranche/core";');
  const added = (await sizeOf('export * from "@tranche/tanstack";')) - alone;
  expect(added).toBeLessThanOrEqual(1500);
});
