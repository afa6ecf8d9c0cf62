import { executeQuery } from "@tranche/core";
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
