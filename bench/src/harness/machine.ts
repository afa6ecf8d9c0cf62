import { arch, availableParallelism, cpus, release, totalmem, type } from "node:os";
import manifest from "../../package.json" with { type: "json" };

const PEERS = [
  "meros",
  "@remix-run/multipart-parser",
  "mixpart",
  "@apollo/client",
  "@urql/core",
  "@urql/exchange-graphcache",
  "relay-runtime",
  "graphql-yoga",
  "graphql",
  "esbuild",
] as const;

/** The hardware and the versions, as a Markdown list. */
export function describeMachine(browser: string | undefined): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const processor = `${cpus()[0]?.model.trim() ?? "unknown"}, ${availableParallelism()} cores`;
  const runtimes = [`Node ${process.versions.node} with \`NODE_ENV=production\``, browser];
  return [
    `- Hardware: ${processor}, ${memory}; ${type()} ${release()}, ${arch()}`,
    `- Runtimes: ${runtimes.filter(Boolean).join("; ")}`,
    `- Packages: ${PEERS.map((name) => `${name} ${manifest.devDependencies[name]}`).join(", ")}`,
  ].join("\n");
}
