import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";
import { writeSamples } from "./support/samples.ts";

// Now, and not in a global set-up, so that Vitest finds the samples among its test files.
writeSamples();

export default mergeConfig(base, {
  test: {
    globals: true,
    globalSetup: "support/compile.ts",
    include: ["*.test.{ts,tsx}", "__generated__/vitest/*"],
  },
});
