import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

/** What the lazy entry point leaves to `fetchExchange`, and what only tries the engine. */
const MAIN_ONLY = ["subscriptions.test.ts", "recordings.test.ts", "servers.test.ts"];

export default mergeConfig(base, {
  test: {
    // It imports "next/navigation" without the extension that Node needs.
    server: { deps: { inline: ["@urql/next"] } },
    projects: [
      { extends: true, test: { name: "main" } },
      {
        extends: true,
        test: {
          name: "lazy",
          exclude: [...MAIN_ONLY, "node_modules"],
          alias: [{ find: /^@tranche\/urql$/, replacement: "@tranche/urql/lazy" }],
        },
      },
    ],
  },
});
