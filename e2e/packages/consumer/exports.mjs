// Usage: exports.mjs ENTRY_POINT. Prints the names that each way of loading it gives.
import { loaders } from "./load.mjs";

const names = async (load) => Object.keys(await load(process.argv[2])).sort();

console.log(
  JSON.stringify({ import: await names(loaders.import), require: await names(loaders.require) }),
);
