import type { RelayTransportOptions } from "@tranche/relay";
import { createClient } from "./client.ts";

/** A client whose requests get these payloads in turn, for responses that no server here sends. */
export function createScriptedClient(
  responses: object[][],
  options: Partial<RelayTransportOptions> = {},
  config = {},
) {
  const remaining = responses.values();
  async function fetch() {
    const lines = remaining.next().value!.map((payload) => `${JSON.stringify(payload)}\n`);
    return new Response(lines.join(""), { headers: { "content-type": "application/jsonl" } });
  }
  return createClient({ url: "/graphql" }, { fetch, coalesce: false, ...options }, config);
}
