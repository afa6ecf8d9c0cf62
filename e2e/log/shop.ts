import { backoff, executeQuery } from "@tranche/core";
import { createGates } from "@tranche/e2e-support";
import { createShopSchema, startServer } from "@tranche/example-server";
import { onTestFinished } from "vitest";

/** Yoga on the shop. Its slow steps take no time, except those held. */
export async function startShop(...held: string[]) {
  const gates = createGates(...held);
  const running = await startServer({ schema: createShopSchema(gates.pass) });
  onTestFinished(running.close);
  return { ...running, gates };
}

export const STOCK = `query Stock { product { name ... @defer(label: "stock") { stock { available } } } }`;

/** One operation in three attempts: cut while it waits for stock, refused with 503, and whole. */
export async function runRetried(onEvent) {
  const { url, server, gates } = await startShop("stock");
  let attempts = 0;
  const execution = executeQuery({
    url,
    query: STOCK,
    retry: backoff({ delayMs: 0 }),
    onEvent,
    async fetch(...request) {
      if (++attempts === 2) return new Response("Deploying", { status: 503 });
      const response = await fetch(...request);
      if (attempts === 3) gates.release("stock");
      return response;
    },
  });
  await execution.first();
  server.closeAllConnections();
  await execution.final();
}

const page = (name) => `query ${name}($id: ID!) { product(id: $id) {
  reviews @stream(label: "reviews") { rating }
  ... @defer(label: "related") { related { name ... @defer(label: "stock") { stock { available } } } }
} }`;

/** Two operations on one Yoga and one listener. While both wait for stock, `Cut` loses its socket. */
export async function runWholeAndCut(onEvent, around = (start) => start()) {
  const { url, server, gates } = await startShop("stock");
  const sockets = new Map();
  server.on("request", ({ headers, socket }) => sockets.set(headers["x-name"], socket));
  const [whole, cut] = ["Whole", "Cut"].map((name) =>
    around(() =>
      executeQuery({
        url: `${url}?key=secret`,
        query: page(name),
        variables: { id: "kettle" },
        headers: { "x-name": name, authorization: "secret" },
        onEvent,
      }),
    ),
  );
  await Promise.all([whole, cut].flatMap(({ ready }) => [ready("related"), ready("reviews")]));
  sockets.get("Cut").destroy();
  await Promise.allSettled([cut.final()]);
  gates.release("stock");
  await whole.final();
  return { url };
}
