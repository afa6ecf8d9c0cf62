// Usage: mock.mjs import|require. Prints the data after each step of a mocked response.
import process from "node:process";
import { loaders } from "./load.mjs";

const load = loaders[process.argv[2]];
const { executeQuery } = await load("@tranche/core");
const { mockIncremental } = await load("@tranche/core/testing");

const mock = mockIncremental({ name: "Kettle", stock: 12 });
const query = '{ name ... @defer(label: "stock") { stock } }';
const execution = executeQuery({ url: "/graphql", query, fetch: mock.fetch });

await mock.start();
const first = execution.getSnapshot().data;
await mock.release("stock");
console.log(JSON.stringify([first, execution.getSnapshot().data]));
