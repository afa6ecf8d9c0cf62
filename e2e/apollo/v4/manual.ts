import { InMemoryCache } from "@apollo/client";
import { createManualServer } from "../support/manual.ts";
import { createClient } from "./client.ts";

export * from "../support/manual.ts";

/** A client whose responses the test sends by hand. */
export function createManualClient({ typePolicies, cache, ...rest } = {}) {
  const server = createManualServer();
  cache ??= new InMemoryCache({ typePolicies });
  const client = createClient({ fetch: server.fetch, coalesce: false }, { cache, ...rest });
  return { ...server, client, cache };
}
