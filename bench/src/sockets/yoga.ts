import { apollo, stockApollo } from "../clients/apollo.ts";
import { type Client, watchToEnd } from "../clients/client.ts";
import { core } from "../clients/core.ts";
import { STREAMED } from "../clients/items.ts";
import { relay } from "../clients/relay.ts";
import { stockUrql, urql } from "../clients/urql.ts";
import { measure, type Outcome, type Subject } from "../harness/measure.ts";
import { withCommas } from "../harness/numbers.ts";
import { type Row, speedOver, timeOver } from "../harness/row.ts";
import { fetchOnly, merosByHand } from "./bare.ts";
import { withServer } from "./start-server.ts";

const COUNT = 1000;
const MAX_ROUNDS = 11;

/** Left to itself, Tranche would negotiate a dialect with fewer bytes than its peers get. */
const fetchOneDialect: typeof fetch = (url, init) => {
  const headers = new Headers(init?.headers);
  headers.set("accept", "multipart/mixed;deferSpec=20220824");
  return fetch(url, { ...init, headers });
};

export const yogaRow: Row = {
  id: "sockets/yoga",
  title: `Yoga on loopback, ${withCommas(COUNT)} items`,
  run: (effort) =>
    withServer({ count: COUNT, together: 1, keepAlive: true }, async (url) => {
      const request = { url, fetch: fetchOneDialect, shape: STREAMED };
      const watching = (client: Client) =>
        marked(client, (onResult) =>
          watchToEnd(client, request, { count: COUNT, capMs: effort.capMs, onResult }),
        );
      const timings = await measure(
        [
          marked({ name: "fetch alone" }, (onChunk) => fetchOnly(request, COUNT, onChunk)),
          watching(core),
          watching(merosByHand),
          watching(apollo),
          watching(stockApollo),
          watching(urql),
          watching(stockUrql),
          watching(relay),
        ],
        { ...effort, rounds: Math.min(effort.rounds, MAX_ROUNDS) },
      );
      const [floor, ourCore, meros, ourApollo, theirApollo, ourUrql, theirUrql] = timings;
      const figures = [
        timeOver(ourCore, floor),
        speedOver(ourCore, meros),
        speedOver(ourApollo, theirApollo),
        speedOver(ourUrql, theirUrql),
      ];
      return { figures, timings };
    }),
};

/** Adds the time to the first result, and this process's CPU time on all its threads. */
function marked(
  { name, isPeer }: Omit<Subject, "run">,
  run: (onResult: () => void) => Promise<Outcome>,
): Subject {
  return {
    name,
    isPeer,
    async run() {
      const cpuBefore = process.cpuUsage();
      const startedAt = performance.now();
      let first: number | undefined;
      const outcome = await run(() => (first ??= performance.now() - startedAt));
      const { user, system } = process.cpuUsage(cpuBefore);
      const marks = {
        "First result, ms": first ?? NaN,
        "Last result, ms": performance.now() - startedAt,
        "Client's CPU time, ms": (user + system) / 1000,
      };
      return { ...outcome, marks };
    },
  };
}
