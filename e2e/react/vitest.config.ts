import { join } from "node:path";
import { defineConfig, mergeConfig, type Plugin } from "vitest/config";
import base from "../../vitest.base.ts";

/** Makes `react` and `react-dom` those of one package, in the tests and in the hooks alike. */
function useReactOf(folder: string): Plugin {
  const importer = join(import.meta.dirname, folder, "package.json");
  return {
    // Vitest caches transformed modules by the names of the plugins.
    name: `use React of ${folder}`,
    enforce: "pre",
    resolveId(id) {
      return /^react(-dom)?(\/|$)/.test(id) ? this.resolve(id, importer) : undefined;
    },
  };
}

function project(reactVersion: number, folder: string, include: string[]) {
  return mergeConfig(base, {
    plugins: [useReactOf(folder)],
    test: { name: `React ${reactVersion}`, isolate: false, include, provide: { reactVersion } },
  });
}

export default defineConfig({
  test: {
    reporters: "dot",
    projects: [
      project(19, ".", ["**/*.test.{ts,tsx}"]),
      project(18, "../react-18", ["hooks/*.test.tsx"]),
    ],
  },
});
