import { gzipSync } from "node:zlib";
import {
  APP_CLIENTS,
  appSource,
  ENGINE_MARK,
  findUpFront,
  gzippedSize,
  LAZY_CEILINGS,
} from "@tranche/e2e-support/apps";
import { describe, expect, inject, test } from "vitest";
import { BUNDLERS, writeApp } from "./support/bundlers.ts";

const textOf = (files) => [...files.values()].join("");

describe.each(["esbuild", "Vite"])("under %s", (bundler) => {
  function bundleApp(client, entry) {
    const source = `${appSource(client, entry, { hasRetry: true })} globalThis.watch = watch;`;
    return BUNDLERS[bundler](writeApp(inject("fullProject"), { "app.js": source }));
  }

  test.each(APP_CLIENTS)("@tranche/%s/lazy, with retry, is within its ceiling", async (client) => {
    const [stock, lazy] = [await bundleApp(client, "stock"), await bundleApp(client, "lazy")];
    const upFront = findUpFront(lazy);
    expect([lazy, upFront].map((files) => textOf(files).includes(ENGINE_MARK))).toEqual([
      true,
      false,
    ]);
    expect(gzippedSize(upFront) - gzippedSize(stock)).toBeLessThanOrEqual(LAZY_CEILINGS[client]);
  });
});

describe.each(Object.entries(BUNDLERS))("under %s", (_name, bundle) => {
  /** Bundles an app that imports all of core later, and gives what it loads first. */
  async function split(imports: Record<string, string>) {
    const later = "executeQuery, observeOperation, prepareRequest, isTransportError, takeOver";
    const lines = Object.entries(imports).map(
      ([from, names]) => `import { ${names} } from "${from}";`,
    );
    const use = `globalThis.used = [${Object.values(imports).join()}, () => import("./engine.js")];`;
    const root = writeApp(inject("coreProject"), {
      "app.js": [...lines, use].join("\n"),
      "engine.js": `export { ${later} } from "@tranche/core";`,
    });
    return textOf(findUpFront(await bundle(root)));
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
