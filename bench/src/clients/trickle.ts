import { performance } from "node:perf_hooks";
import { measure, type Subject } from "../harness/measure.ts";
import type { Figure, Row } from "../harness/row.ts";
import { frame, respond, trickle } from "../harness/wire.ts";
import { apollo, stockApollo } from "./apollo.ts";
import { answeredBy, type Client, watchToEnd } from "./client.ts";
import { core } from "./core.ts";
import { itemPayloads, STREAMED } from "./items.ts";
import { relay, stockRelay } from "./relay.ts";
import { graphcache, stockGraphcache } from "./urql.ts";

const SHAPE = { ...STREAMED, initialCount: 2000 };
const ADDED = 100;
const GAP_MS = 20;

const SHARE = "Share of the thread, %";
const BLOCK = "Longest block, ms";

/** Watches the event loop from now on: how busy it is, and the longest that it does not turn. */
function watchThread() {
  const start = performance.eventLoopUtilization();
  let lastTurn = performance.now();
  let longestMs = 0;
  function turn(): void {
    longestMs = Math.max(longestMs, performance.now() - lastTurn);
    lastTurn = performance.now();
  }
  const timer = setInterval(turn, 2);

  return () => {
    turn();
    clearInterval(timer);
    return {
      [SHARE]: 100 * performance.eventLoopUtilization(start).utilization,
      [BLOCK]: longestMs,
    };
  };
}

function trickling(client: Client, capMs: number): Subject {
  const count = SHAPE.initialCount + ADDED;
  const chunks = frame(itemPayloads(count, SHAPE, client.dialect));
  return {
    name: client.name,
    isPeer: client.isPeer,
    async run() {
      // The first result costs every client the same, and is left out.
      let watching: Promise<ReturnType<typeof watchThread>> | undefined;
      const onResult = () =>
        void (watching ??= new Promise((resolve) => setImmediate(() => resolve(watchThread()))));
      const request = answeredBy(() => respond(trickle(chunks, GAP_MS)), SHAPE);
      const outcome = await watchToEnd(client, request, { count, capMs, onResult });
      return { ...outcome, marks: (await watching!)() };
    },
  };
}

const CONTESTS = {
  core: [core],
  apollo: [apollo, stockApollo],
  graphcache: [graphcache, stockGraphcache],
  relay: [relay, stockRelay],
};

export const trickleRows = Object.entries(CONTESTS).map(([id, clients]): Row => ({
  id: `trickle/${id}`,
  title: `${ADDED} items, one every ${GAP_MS} ms, onto a list of 2,000`,
  async run(effort) {
    const subjects = clients.map((client) => trickling(client, effort.capMs));
    const timings = await measure(subjects, effort);
    const figures = timings.flatMap(({ name, marks, fault }): Figure[] => [
      { label: `${name}: share of the thread`, value: marks[SHARE]!, unit: "%", isVoid: !!fault },
      { label: `${name}: longest block`, value: marks[BLOCK]!, unit: "ms", isVoid: !!fault },
    ]);
    return { figures, timings };
  },
}));
