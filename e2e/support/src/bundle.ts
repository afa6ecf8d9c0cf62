import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** One import with its dependencies, minified, and its size when gzipped. */
export async function bundleImport(name: string, from: string, resolveDir: string) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "${from}";`, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const { text, contents } = outputFiles[0]!;
  return { text, bytes: gzipSync(contents, { level: 9 }).length };
}
