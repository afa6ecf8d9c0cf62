import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

export default mergeConfig(base, {
  test: {
    // React and the clients keep the timers and the window that they find when they load.
    setupFiles: ["src/world.ts"],
  },
});
