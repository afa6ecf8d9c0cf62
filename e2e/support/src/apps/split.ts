import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** A bundle's files by name. Its entry is `app.js`. */
export type Files = ReadonlyMap<string, string>;

/** Bundles an app for production with esbuild, with a chunk for each `import()`. */
export async function splitWithEsbuild(contents: string, resolveDir: string): Promise<Files> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    entryNames: "app",
    outdir: "out",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    conditions: ["module", "production"],
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
}

/** The files that load before any `import()`: the entry, and all that it imports statically. */
export function findUpFront(files: Files): Files {
  const found = new Map([["app.js", files.get("app.js")!]]);
  for (const code of found.values()) {
    for (const [, name] of code.matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g)) {
      found.set(name!, files.get(name!)!);
    }
  }
  return found;
}

/** The bytes on the wire, where each file is compressed alone. */
export function gzippedSize(files: Files): number {
  return [...files.values()].reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
}
