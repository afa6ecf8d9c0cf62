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

/** Makes `@tranche/apollo` mean the lazy entry point. */
const useLazy: Plugin = {
  name: "use the lazy entry point",
  enforce: "pre",
  resolveId: (id) =>
    id === "@tranche/apollo" ? join(import.meta.dirname, "support/lazy.ts") : undefined,
};

function project(version: string, installedAs: string, files: string, exclude: string[] = []) {
  return mergeConfig(base, {
    plugins: [useApollo(installedAs), ...(version.endsWith("lazy") ? [useLazy] : [])],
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
const NEWEST_ONLY = ["v4/server-rendering.test.ts", "v4/lazy.test.ts"];
/** The suites whose operations all have directives. The engine reads servers alike on both entry points. */
const ON_LAZY =
  "{cache,deferred-fields,deferred-fragment,internals,open-response,overlap,react,server-rendering}";

export default defineConfig({
  test: {
    reporters: "dot",
    // Apollo warns of much that these tests do on purpose.
    silent: "passed-only",
    projects: [
      project("4.3", "@apollo/client", "v4/*", ["v4/lazy.test.ts"]),
      project("4.3 lazy", "@apollo/client", `v4/${ON_LAZY}`),
      // It replaces modules, so it shares none with other suites.
      project("4.3 loading", "@apollo/client", "v4/lazy"),
      // The handler interface changed again within 4.3.
      project("4.3.0", "apollo-4.3.0", "v4/side-by-side"),
      project("4.2", "apollo-4.2", "v4/*", NEWEST_ONLY),
      project("4.1", "apollo-4.1", "v4/*", NEWEST_ONLY),
      project("3.14", "apollo-3.14", "v3/*"),
    ],
  },
});
