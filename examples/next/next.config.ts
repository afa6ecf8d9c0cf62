import type { NextConfig } from "next";

export default {
  // The workspace's `typecheck` task checks this folder, so the build need not do it again.
  typescript: { ignoreBuildErrors: true },
  // By default each build asks the npm registry for advisories. This one needs no network.
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
