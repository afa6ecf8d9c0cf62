import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import type { Figure, Row, Targets } from "../harness/row.ts";

const atMost = (must: number, aim: number): Targets => ({
  must: { atMost: must },
  aim: { atMost: aim },
});

export const sizeRow: Row = {
  id: "core/sizes",
  title: "Minified and gzipped, with dependencies",
  async run() {
    const figures = await Promise.all([
      weigh("readParts", "@tranche/core/multipart", atMost(3, 2)),
      weigh("readResults", "@tranche/core", atMost(8, 6)),
      weigh("executeQuery", "@tranche/core", atMost(13, 10)),
      weigh("meros", "meros/browser"),
    ]);
    return { figures, timings: [] };
  },
};

async function weigh(name: string, from: string, targets?: Targets): Promise<Figure> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "${from}";`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const { length } = gzipSync(outputFiles[0]!.contents, { level: 9 });
  return { label: name, value: length / 1000, unit: "kB", ...targets };
}
