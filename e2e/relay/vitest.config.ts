import { join } from "node:path";
import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

const project = (name: string, include: string[], alias = {}) =>
  mergeConfig(base, {
    resolve: {
      alias: Object.entries(alias).map(([id, replacement]) => ({
        find: new RegExp(`^${id}$`),
        replacement,
      })),
    },
    test: {
      name,
      include,
      setupFiles: "support/warnings.ts",
      expect: { poll: { interval: 5, timeout: 10_000 } },
    },
  });

const here = (file: string) => join(import.meta.dirname, file);

export default mergeConfig(base, {
  test: {
    globalSetup: "support/compile.ts",
    projects: [
      project("main", ["*.test.ts"]),
      project("lazy", ["{connect,failures,operations,react,rule}.test.ts"], {
        "@tranche/relay": here("../../packages/relay/dist/lazy.js"),
      }),
      project("Relay 18", ["rule.test.ts"], { "relay-runtime": here("support/relay-18.ts") }),
    ],
  },
});
