import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileForRelay } from "../../support/src/clients/relay-compiler.ts";
import { query, schema } from "./profile.ts";
import { GENERATED } from "./samples.ts";

/** Relay's artifacts as JSON, which Vitest and Jest can both import. */
export default function setup(): void {
  const { request, fragments } = compileForRelay({ schema, query });
  const artifacts = { request, ...Object.fromEntries(fragments) };
  writeFileSync(join(GENERATED, "relay.json"), JSON.stringify(artifacts));
}
