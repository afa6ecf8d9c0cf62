import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

// Every test also runs on the lowest version in the peer range.
export default mergeConfig(base, {
  test: {
    projects: [
      { extends: true, test: { name: "@urql/core 6" } },
      { extends: true, test: { name: "@urql/core 5.0", alias: { "@urql/core": "urql-core-5" } } },
    ],
  },
});
