import { bundleImport } from "@tranche/e2e-support/bundle";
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
  const { bytes } = await bundleImport(name, from, import.meta.dirname);
  return { label: name, value: bytes / 1000, unit: "kB", ...targets };
}
