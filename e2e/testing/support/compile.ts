import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { APP_CLIENTS, appSource } from "@tranche/e2e-support/apps";
import { compileForRelay } from "../../support/src/clients/relay-compiler.ts";
import { query, schema } from "./profile.ts";
import { GENERATED } from "./samples.ts";

/** Relay's artifacts as JSON, and an app for each lazy entry point, which Vitest and Jest can both import. */
export default function setup(): void {
  const { request, fragments } = compileForRelay({ schema, query });
  const artifacts = { request, ...Object.fromEntries(fragments) };
  writeFileSync(join(GENERATED, "relay.json"), JSON.stringify(artifacts));
  for (const client of APP_CLIENTS) {
    const preload = `export { preload } from "@tranche/${client}/lazy";`;
    writeFileSync(join(GENERATED, `lazy-${client}.ts`), appSource(client, "lazy") + preload);
  }
}
