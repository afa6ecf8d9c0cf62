import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

export default mergeConfig(base, {
  test: {
    // The files then share the loaded gateway and Relay's compiled operations.
    isolate: false,
    // The gateway catches the SIGTERM that would end a forked worker.
    pool: "threads",
    // The gateway runs on graphql 16, so Node loads it, out of reach of the alias to graphql 17.
    server: { deps: { external: [/examples\/(gateway|server)\//] } },
    expect: { poll: { interval: 5, timeout: 10_000 } },
  },
});
