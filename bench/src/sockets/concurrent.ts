import { setTimeout as sleep } from "node:timers/promises";
import { watchToEnd } from "../clients/client.ts";
import { core } from "../clients/core.ts";
import { STREAMED } from "../clients/items.ts";
import type { Outcome } from "../harness/measure.ts";
import { liveBytes } from "../harness/memory.ts";
import { times, withCommas } from "../harness/numbers.ts";
import type { Figure, Row } from "../harness/row.ts";
import { fetchOnly } from "./bare.ts";
import { withServer } from "./start-server.ts";

const OPERATIONS = 1000;
const COUNT = 5;
/** Back at the baseline, taken as 500 bytes an operation: too little to hold any one's state. */
const BASELINE = { atMost: 0.5 };

export const concurrentRow: Row = {
  id: "sockets/concurrent",
  title: `${withCommas(OPERATIONS)} operations open at once, ${COUNT} items each`,
  run: () =>
    withServer({ count: COUNT, together: OPERATIONS, keepAlive: false }, async (url) => {
      const request = { url, fetch, shape: STREAMED };
      const runOurs = () =>
        runWave(() => watchToEnd(core, request, { count: COUNT, capMs: Infinity }));
      const runFloor = () => runWave(() => fetchOnly(request, COUNT));

      // The baseline must hold the compiled code and the pool that `fetch` grows and keeps.
      await runOurs();
      // Lets the sockets that the server has ended close, before `fetch` can pick one up again.
      await settledMb();
      await runFloor();
      const baseline = await settledMb();
      const oursMs = await runOurs();
      const afterOurs = await settledMb();
      const floorMs = await runFloor();
      const afterFloor = await settledMb();

      const figures: Figure[] = [
        {
          label: "Heap left over its baseline",
          value: afterOurs - baseline,
          unit: "MB",
          must: BASELINE,
        },
        { label: "The same for fetch alone", value: afterFloor - afterOurs, unit: "MB" },
        { label: "Time until all are done", value: oursMs, unit: "ms" },
        { label: "The same for fetch alone", value: floorMs, unit: "ms" },
      ];
      return { figures, timings: [] };
    }),
};

async function runWave(operate: () => Promise<Outcome>): Promise<number> {
  const startedAt = performance.now();
  const outcomes = await Promise.all(times(OPERATIONS, operate));
  const ms = performance.now() - startedAt;
  const fault = outcomes.map(({ findFault }) => findFault()).find(Boolean);
  if (fault) throw new Error(`An operation ${fault}`);
  return ms;
}

/** `fetch` lets go of a request in steps: by finalizers, and by a timer that ticks each 500 ms. */
async function settledMb(): Promise<number> {
  for (let step = 0; step < 3; step++) {
    liveBytes();
    await sleep(400);
  }
  return liveBytes() / 1e6;
}
