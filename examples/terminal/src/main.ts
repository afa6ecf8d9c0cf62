import { executeQuery } from "@tranche/core";
import { startServer } from "@tranche/example-server";

const query = `{
  product {
    name
    ... @defer(label: "stock") { stock { available } }
    reviews @stream(label: "reviews") { rating }
  }
}`;

const server = await startServer();
console.log(`Yoga is listening on ${server.url}\n\n${query}\n`);

try {
  const startedAt = performance.now();
  for await (const result of executeQuery({ url: server.url, query })) {
    const time = `${Math.round(performance.now() - startedAt)} ms`.padStart(8);
    const states = result.fragments.map(({ label, state }) => `${label} ${state}`).join(", ");
    console.log(`${time}  ${result.hasNext ? states : "complete"}`);
    console.log(`${"".padStart(8)}  ${JSON.stringify(result.data)}`);
  }
} finally {
  await server.close();
}
