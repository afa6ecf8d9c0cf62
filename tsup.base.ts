import type { Options } from "tsup";

/** The build that every published package shares: ESM, CJS and types for both. */
export function library(entry: Record<string, string>): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    dts: true,
    clean: true,
    // Inlines constants, which bundling would otherwise turn into variables that hot loops must load.
    minifySyntax: true,
    plugins: [
      {
        // No chunk has side effects, and an app's bundler would warn of each such import as it drops it.
        name: "drop-bare-imports",
        renderChunk: (code) => ({
          code: code.replace(/^import "\.[./]*\/chunk-\w+\.js";\n/gm, ""),
        }),
      },
    ],
  };
}
