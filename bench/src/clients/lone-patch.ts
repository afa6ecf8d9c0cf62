import { setTimeout as sleep } from "node:timers/promises";
import { median } from "../harness/numbers.ts";
import type { Figure, Row } from "../harness/row.ts";
import { respond } from "../harness/wire.ts";
import { apollo } from "./apollo.ts";
import { answeredBy, type Client } from "./client.ts";
import { core } from "./core.ts";
import { nextTurn, ONE_A_TURN } from "./delivery.ts";
import { findWrongItems, type Item, itemPayloads } from "./items.ts";
import { relay } from "./relay.ts";
import { urql } from "./urql.ts";

const TRIALS = 7;
/** Items that come first, so that pacing is at work before the quiet spell. */
const BURST = 200;
const QUIET_MS = 100;

export const lonePatchRow: Row = {
  id: "core/lone-patch",
  title: `A lone patch, ${QUIET_MS} ms after a burst`,
  async run() {
    const figures: Figure[] = [];
    for (const client of [core, apollo, urql, relay]) {
      const trials = [];
      while (trials.length < TRIALS) trials.push(await sendLonePatch(client));
      figures.push(
        {
          label: `${client.name}: patches of ${TRIALS} that waited for a timer or a turn`,
          value: trials.filter(({ hasWaited }) => hasWaited).length,
          unit: "",
          must: { atMost: 0 },
        },
        {
          label: `${client.name}: last byte to consumer`,
          value: median(trials.map(({ ms }) => ms)),
          unit: "ms",
        },
      );
    }
    return { figures, timings: [] };
  },
};

async function sendLonePatch(client: Client): Promise<{ ms: number; hasWaited: boolean }> {
  const chunks = ONE_A_TURN.toChunks(itemPayloads(BURST + 1));
  let server!: ReadableStreamDefaultController<Uint8Array>;
  const body = new ReadableStream<Uint8Array>({ start: (controller) => (server = controller) });

  let onItems: (items: readonly Item[]) => void = () => {};
  const untilLength = <T>(length: number, observe: (items: readonly Item[]) => T) =>
    new Promise<T>((resolve) => {
      onItems = (items) => {
        if (items.length === length) resolve(observe(items));
      };
    });
  const ended = new Promise<unknown>((onEnd, onError) => {
    const watcher = { onItems: (items: readonly Item[]) => onItems(items), onEnd, onError };
    client.watch(
      answeredBy(() => respond(body)),
      watcher,
    );
  });

  const burst = untilLength(BURST, () => {});
  for (const chunk of chunks.slice(0, -2)) {
    server.enqueue(chunk);
    await nextTurn();
  }
  await Promise.race([burst, ended]);
  await sleep(QUIET_MS);

  // Set before the patch is sent, these fire before any that the transport could set for it.
  let hasWaited = false;
  setImmediate(() => (hasWaited = true));
  setTimeout(() => (hasWaited = true));
  const arrival = untilLength(BURST + 1, (items) => ({ items, hasWaited, at: performance.now() }));
  const sentAt = performance.now();
  server.enqueue(chunks.at(-2)!);
  const seen = await Promise.race([arrival, ended.then(() => {}), sleep(1000)]);

  server.enqueue(chunks.at(-1)!);
  server.close();
  await ended;
  const fault = seen ? findWrongItems(seen.items, BURST + 1) : "held the lone patch back";
  if (!seen || fault) throw new Error(`${client.name} ${fault}`);
  return { ms: seen.at - sentAt, hasWaited: seen.hasWaited };
}
