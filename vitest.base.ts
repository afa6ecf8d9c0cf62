import { createRequire } from "node:module";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: {
    // Vite and Node resolve different builds of graphql, and a schema only works with its own.
    alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve("graphql") }],
  },
  test: { reporters: "dot", testTimeout: 30_000, hookTimeout: 30_000 },
});
