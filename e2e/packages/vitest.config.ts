import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

export default mergeConfig(base, {
  test: { globalSetup: "./support/setup.ts", testTimeout: 120_000 },
});
