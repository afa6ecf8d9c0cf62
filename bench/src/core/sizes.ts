import { gzipSync } from "node:zlib";
import {
  APP_CLIENTS,
  type AppClient,
  appSource,
  type Entry,
  findUpFront,
  gzippedSize,
  LAZY_CEILINGS,
  splitWithEsbuild,
} from "@tranche/e2e-support/apps";
import { build } from "esbuild";
import type { Figure, Row } from "../harness/row.ts";

/** What one import, or one adapter, costs an application. Sizes are in bytes. */
interface Cost {
  name: string;
  ours: string;
  /** The same application on stock, whose size is taken off. */
  stock?: string;
  /** What the test holds. */
  ceiling?: number;
  /** What it should weigh, where it weighs more. The benchmark reports the miss. */
  aim?: number;
}

const only = (name: string, from: string) => ({ name, ours: `export { ${name} } from "${from}";` });

const APOLLO = 'export { ApolloClient, InMemoryCache } from "@apollo/client";';
const URQL = 'export { Client, cacheExchange } from "@urql/core";';
const RELAY = 'export { Environment, Network, Observable } from "relay-runtime";';

export const COSTS: readonly Cost[] = [
  { ...only("readParts", "@tranche/core/multipart"), ceiling: 5000 },
  { ...only("takeOver", "@tranche/core"), ceiling: 5300 },
  { ...only("readResults", "@tranche/core"), ceiling: 14_500 },
  { ...only("executeQuery", "@tranche/core"), ceiling: 26_300, aim: 23_000 },
  {
    name: "Apollo's adapter adds",
    ours: `${APOLLO} export { createIncrementalTransport } from "@tranche/apollo";`,
    stock: `${APOLLO} export { HttpLink } from "@apollo/client";
      export { GraphQL17Alpha9Handler } from "@apollo/client/incremental";`,
    ceiling: 39_400,
    aim: 26_500,
  },
  {
    name: "urql's adapter adds",
    ours: `${URQL} export { incrementalExchange, unfinishedExchange } from "@tranche/urql";`,
    stock: `${URQL} export { fetchExchange } from "@urql/core";`,
    ceiling: 30_900,
    aim: 22_000,
  },
  {
    name: "Relay's adapter adds",
    ours: `${RELAY} export { createRelayTransport } from "@tranche/relay";`,
    stock: `${RELAY} export { meros } from "meros/browser";`,
    ceiling: 39_000,
    aim: 27_000,
  },
  {
    name: "backoff adds",
    ours: 'export { executeQuery, backoff } from "@tranche/core";',
    stock: only("executeQuery", "@tranche/core").ours,
  },
  only("meros", "meros/browser"),
];

/** An application with its dependencies, minified for production. */
export async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    conditions: ["production"],
    write: false,
  });
  return outputFiles[0]!.text;
}

export async function weigh({ ours, stock }: Cost): Promise<number> {
  const gzipped = async (source: string) => gzipSync(await bundle(source), { level: 9 }).length;
  return (await gzipped(ours)) - (stock ? await gzipped(stock) : 0);
}

/** What a lazy entry point adds to a stock app up front. e2e/packages holds it to its ceiling. */
async function weighLazy(client: AppClient, hasRetry: boolean): Promise<Figure> {
  async function upFront(entry: Entry): Promise<number> {
    const source = appSource(client, entry, { hasRetry });
    return gzippedSize(findUpFront(await splitWithEsbuild(source, import.meta.dirname)));
  }
  const ceiling = LAZY_CEILINGS[client] / 1000;
  return {
    label: `@tranche/${client}/lazy adds up front${hasRetry ? ", with retry" : ""}`,
    value: ((await upFront("lazy")) - (await upFront("stock"))) / 1000,
    unit: "kB",
    must: { atMost: ceiling },
    aim: { atMost: ceiling / 2 },
  };
}

export const sizeRow: Row = {
  id: "core/sizes",
  title: "Minified and gzipped, with dependencies",
  async run() {
    const figures = COSTS.map(async (cost): Promise<Figure> => {
      const { name: label, ceiling, aim } = cost;
      const targets = ceiling
        ? { must: { atMost: ceiling / 1000 }, ...(aim && { aim: { atMost: aim / 1000 } }) }
        : undefined;
      return { label, value: (await weigh(cost)) / 1000, unit: "kB", ...targets };
    });
    const lazy = APP_CLIENTS.flatMap((client) => [
      weighLazy(client, false),
      weighLazy(client, true),
    ]);
    return { figures: await Promise.all([...figures, ...lazy]), timings: [] };
  },
};
