import { setTimeout as sleep } from "node:timers/promises";
import { executeQuery } from "@tranche/core";
import { startFederation } from "./federation.ts";

const query = `{
  product(id: "kettle") {
    name
    ... @defer(label: "stock") { stock }
    ... @defer(label: "reviews") { reviews { text } }
  }
  arrivals @stream(label: "arrivals", initialCount: 1) { name }
}`;

const { gateway, subgraphs, close } = await startFederation((step) =>
  sleep(step.startsWith("reviews") ? 900 : 250),
);
// The gateway listens for these signals, so they no longer end the process by themselves.
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => void close().finally(() => process.exit()));
}

for (const [name, { url }] of Object.entries({ ...subgraphs, gateway })) {
  console.log(`${name.padEnd(10)} ${url}`);
}
console.log(`\n${query}\n`);

for await (const { data, fragments } of executeQuery({ url: gateway.url, query })) {
  const pending = fragments.filter(({ state }) => state === "pending").map(({ label }) => label);
  console.log(`Waiting for ${pending.join(", ") || "nothing"}\n  ${JSON.stringify(data)}`);
}
console.log(`\nThe gateway takes your own queries at ${gateway.url}. Ctrl+C stops it.`);
