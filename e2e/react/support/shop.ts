import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { createShopSchema } from "@tranche/example-server";
import { onTestFinished } from "vitest";

export const PRODUCT = `query ($id: ID! = "kettle") {
  product(id: $id) { name ... @defer(label: "stock") { stock { available } } }
}`;

/** The example shop on loopback. Beside its own gates, `request` holds a request before it leaves. */
export async function startShop(...held: string[]) {
  const gates = createGates(...held);
  const server = await startGraphQLServer("graphql 17", createShopSchema(gates.pass));
  /** Each call of `fetch`, at once, so that a test can tell that there was none. */
  const calls: { signal: AbortSignal; headers: Record<string, string> }[] = [];
  onTestFinished(async () => {
    gates.releaseAll();
    await server.close();
  });

  async function send(url: string, init: RequestInit): Promise<Response> {
    calls.push(init as (typeof calls)[number]);
    await gates.pass("request");
    return fetch(url, init);
  }

  return { ...server, gates, calls, options: { url: server.url, query: PRODUCT, fetch: send } };
}
