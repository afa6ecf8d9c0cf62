import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

export default mergeConfig(base, {
  test: {
    globalSetup: "support/compile.ts",
    setupFiles: "support/warnings.ts",
    expect: { poll: { interval: 5, timeout: 10_000 } },
  },
});
