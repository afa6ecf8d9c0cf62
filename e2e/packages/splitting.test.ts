import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import webpack from "webpack";

/** Each bundles `app.js` into `out/app.js` and chunks, as it would a production app. */
const BUNDLERS = {
  esbuild: (root) =>
    esbuild.build({
      entryPoints: [join(root, "app.js")],
      outdir: join(root, "out"),
      bundle: true,
      splitting: true,
      format: "esm",
      minify: true,
    }),
  Vite: (root) =>
    vite.build({
      root,
      logLevel: "error",
      build: {
        outDir: "out",
        modulePreload: false,
        rolldownOptions: {
          input: join(root, "app.js"),
          output: { entryFileNames: "app.js", chunkFileNames: "[name]-[hash].js" },
        },
      },
    }),
  webpack: (root) =>
    promisify(webpack)({
      mode: "production",
      entry: join(root, "app.js"),
      output: { path: join(root, "out"), filename: "app.js", chunkFilename: "[id].js" },
    }),
};

/** The code that runs before any `import()`: a file, and all that it imports statically. */
function upFront(folder, file = "app.js", seen = new Set()) {
  if (seen.has(file)) return "";
  seen.add(file);
  const code = readFileSync(join(folder, file), "utf8");
  const imports = [...code.matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g)];
  return code + imports.map(([, name]) => upFront(folder, name, seen)).join("");
}

describe.each(Object.entries(BUNDLERS))("under %s", (_name, bundle) => {
  /** Bundles an app that imports all of core later, and gives what it loads first. */
  async function split(imports: Record<string, string>) {
    const root = mkdtempSync(join(inject("coreProject"), "split-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const later = "executeQuery, observeOperation, prepareRequest, isTransportError, takeOver";
    writeFileSync(join(root, "engine.js"), `export { ${later} } from "@tranche/core";`);
    const lines = Object.entries(imports).map(
      ([from, names]) => `import { ${names} } from "${from}";`,
    );
    const use = `globalThis.used = [${Object.values(imports).join()}, () => import("./engine.js")];`;
    writeFileSync(join(root, "app.js"), [...lines, use].join("\n"));
    await bundle(root);
    return upFront(join(root, "out"));
  }

  test("the small exports leave the engine to its dynamic import", async () => {
    const code = await split({
      "@tranche/core": "backoff, isTransient, isTransportError",
      "@tranche/core/lazy": "ACCEPT, createLoader, prepareRequest, sendAhead",
    });
    expect(code).toContain("retry-after");
    expect(code).not.toMatch(/TruncatedError|operation\.retry|maxHeldPatches/);
    // webpack's own code for loading chunks is about a third of this.
    expect(gzipSync(code).length).toBeLessThan(3500);
  });

  test("the error classes and the helpers for results come without the engine", async () => {
    const code = await split({ "@tranche/core": "HttpError, isComplete, continues" });
    expect(code).toContain("HttpError");
    expect(code).not.toMatch(/operation\.retry|maxHeldPatches/);
  });
});
