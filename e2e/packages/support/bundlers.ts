import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { type Files, splitWithEsbuild } from "@tranche/e2e-support/apps";
import * as vite from "vite";
import { onTestFinished } from "vitest";
import webpack from "webpack";

function readOutput(root: string): Files {
  const read = (name: string) => readFileSync(join(root, "out", name), "utf8");
  return new Map(readdirSync(join(root, "out")).map((name) => [name, read(name)]));
}

/** Each bundles a folder's `app.js`, as it would a production app. */
export const BUNDLERS: Record<string, (root: string) => Promise<Files>> = {
  esbuild: (root) => splitWithEsbuild(readFileSync(join(root, "app.js"), "utf8"), root),

  async Vite(root) {
    await vite.build({
      root,
      logLevel: "error",
      // Vite would take this from Vitest, and bundle the clients' development builds.
      define: { "process.env.NODE_ENV": '"production"' },
      resolve: { conditions: ["module", "browser", "production"] },
      build: {
        outDir: "out",
        modulePreload: false,
        rolldownOptions: {
          input: join(root, "app.js"),
          output: { entryFileNames: "app.js", chunkFileNames: "[name]-[hash].js" },
        },
      },
    });
    return readOutput(root);
  },

  async webpack(root) {
    await promisify(webpack)({
      mode: "production",
      entry: join(root, "app.js"),
      output: { path: join(root, "out"), filename: "app.js", chunkFilename: "[id].js" },
    });
    return readOutput(root);
  },
};

/** A folder with these files inside an installed project, for the length of a test. */
export function writeApp(project: string, files: Record<string, string>): string {
  const root = mkdtempSync(join(project, "app-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, source] of Object.entries(files)) writeFileSync(join(root, name), source);
  return root;
}
