import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

export default mergeConfig(base, {
  test: {
    // The first hook builds the app.
    hookTimeout: 180_000,
    expect: { poll: { timeout: 15_000, interval: 10 } },
  },
});
