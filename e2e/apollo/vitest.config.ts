import { join } from "node:path";
import { defineConfig, mergeConfig, type Plugin } from "vitest/config";
import base from "../../vitest.base.ts";

/** Makes `@apollo/client` mean another installed version, in the tests and in the adapter alike. */
function useApollo(installedAs: string): Plugin {
  return {
    // Vitest caches transformed modules by the names of the plugins.
    name: `use ${installedAs}`,
    enforce: "pre",
    resolveId(id) {
      if (!/^@apollo\/client(\/|$)/.test(id)) return undefined;
      const importer = join(import.meta.dirname, "package.json");
      return this.resolve(id.replace("@apollo/client", installedAs), importer);
    },
  };
}

function project(version: string, installedAs: string, files: string, exclude: string[] = []) {
  return mergeConfig(base, {
    plugins: [useApollo(installedAs)],
    test: {
      name: `v${version}`,
      isolate: false,
      include: [`${files}.test.ts`],
      exclude,
      provide: { apolloVersion: version, isNewest: installedAs === "@apollo/client" },
    },
  });
}

/** Node loads Apollo's React integration itself, so that package always meets the newest version. */
const NEWEST_ONLY = ["v4/server-rendering.test.ts"];

export default defineConfig({
  test: {
    reporters: "dot",
    // Apollo warns of much that these tests do on purpose.
    silent: "passed-only",
    projects: [
      project("4.3", "@apollo/client", "v4/*"),
      // The handler interface changed again within 4.3.
      project("4.3.0", "apollo-4.3.0", "v4/side-by-side"),
      project("4.2", "apollo-4.2", "v4/*", NEWEST_ONLY),
      project("4.1", "apollo-4.1", "v4/*", NEWEST_ONLY),
      project("3.14", "apollo-3.14", "v3/*"),
    ],
  },
});
