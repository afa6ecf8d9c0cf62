import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { compileForRelay } from "../../support/src/clients/relay-compiler.ts";
import { QUERY, SUBSCRIPTION } from "../app/kettle.ts";

/** A plugin that replaces each module whose path ends in one of the names. */
export function replaceModules(sources: Record<string, string>): Plugin {
  const filter = new RegExp(`(${Object.keys(sources).join("|")})$`);
  return {
    name: "replace-modules",
    setup(build) {
      build.onResolve({ filter }, ({ path }) => ({
        path: filter.exec(path)![1],
        namespace: "replaced",
      }));
      build.onLoad({ filter, namespace: "replaced" }, ({ path }) => ({ contents: sources[path] }));
    },
  };
}

/** The shared client harness, without the two things that it needs Node for. */
function portableHarness(): Plugin {
  const compiled = [QUERY, SUBSCRIPTION].map((operation) => {
    const { request, fragments } = compileForRelay(operation);
    return [operation.query, { request, fragments: [...fragments] }];
  });
  return replaceModules({
    "node:util":
      "export const isDeepStrictEqual = (a, b) => JSON.stringify(a) === JSON.stringify(b);",
    "relay-compiler.ts": `
      const compiled = new Map(${JSON.stringify(compiled)});
      export function compileForRelay({ query }) {
        const { request, fragments } = compiled.get(query);
        return { request, fragments: new Map(fragments) };
      }`,
  });
}

/** Bundles a file of app/ as a production script. */
export async function bundleApp(file: string, conditions: string[], ...plugins: Plugin[]) {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, "../app", file)],
    bundle: true,
    write: false,
    target: "es2022",
    minifySyntax: true,
    conditions: [...conditions, "module", "production"],
    define: {
      __DEV__: "false",
      "globalThis.__DEV__": "false",
      "process.env.NODE_ENV": '"production"',
    },
    plugins: [portableHarness(), ...plugins],
  });
  return outputFiles[0]!.text;
}
