import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

export default mergeConfig(base, {
  test: {
    // The files then share the loaded clients and Relay's compiled operations.
    isolate: false,
    expect: { poll: { interval: 5, timeout: 10_000 } },
  },
});
