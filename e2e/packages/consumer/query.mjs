// Usage: query.mjs CLIENT[/lazy] import|require URL. Prints the product as a line each time it changes.
import process from "node:process";
import { loaders } from "./load.mjs";

const [client, loader, url] = process.argv.slice(2);
const { default: watch } = await import(`./clients/${client.split("/")[0]}.mjs`);

await watch({
  load: loaders[loader],
  adapter: `@tranche/${client}`,
  url,
  query: `query Kettle {
    product {
      id
      name
      ... @defer { stock { available } }
      reviews @stream(initialCount: 1) { id rating }
    }
  }`,
  show: (product) => console.log(JSON.stringify(product)),
});
