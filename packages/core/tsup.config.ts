import { readdirSync } from "node:fs";
import { basename } from "node:path";
import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

const groups = Object.fromEntries(
  readdirSync("src/exports").map((file) => [
    `exports/${basename(file, ".ts")}`,
    `src/exports/${file}`,
  ]),
);

export default {
  ...library({
    index: "src/index.ts",
    lazy: "src/lazy/index.ts",
    multipart: "src/multipart/index.ts",
    testing: "src/testing/index.ts",
    xhr: "src/xhr/index.ts",
  }),

  // In ESM each file of `src/exports` stays a file, and `index.js` only points to them: see `src/index.ts`.
  esbuildOptions(options, { format }) {
    if (format !== "esm") return;
    options.entryPoints = { ...(options.entryPoints as Record<string, string>), ...groups };
  },
  esbuildPlugins: [
    {
      name: "keep-exports-apart",
      setup(build) {
        if (build.initialOptions.format !== "esm") return;
        build.onResolve({ filter: /^\.\.?\/exports\// }, ({ path }) => ({
          path: `./exports/${basename(path, ".ts")}.js`,
          external: true,
        }));
      },
    },
  ],
} satisfies Options;
