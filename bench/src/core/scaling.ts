import { executeQuery } from "@tranche/core";
import { type Delivery, IN_CHUNKS, nextTurn, ONE_A_TURN } from "../clients/delivery.ts";
import { answeredBy } from "../clients/client.ts";
import {
  createItem,
  findWrongItems,
  type Item,
  type ItemsData,
  itemPayloads,
  itemsQuery,
  STREAMED as STREAMED_LIST,
} from "../clients/items.ts";
import { inStep, measure, type Outcome, type Subject } from "../harness/measure.ts";
import { peakHeld } from "../harness/memory.ts";
import { median, times, withCommas } from "../harness/numbers.ts";
import { type Row, type Targets, timeOver } from "../harness/row.ts";
import { respond, streamOf } from "../harness/wire.ts";

const LINEAR: Targets = { must: { atMost: 12 }, aim: { atMost: 10 } };
const PROBES = 3;
const MAX_ROUNDS = 15;
const [LARGE, SMALL] = [100_000, 10_000];

interface Shape {
  title: string;
  query: string;
  toPayloads: (count: number) => string[];
  /** The floor's merge: in place, and knowing what will come. */
  mergeAll: (first: Payload, patches: Iterable<Payload>) => void;
}

interface Payload {
  data: { items: Item[] };
  pending: { path: [string, number] }[];
  incremental?: { id: string; data: Partial<Item>; items: Item[] }[];
}

const STREAMED: Shape = {
  title: "streamed items",
  query: itemsQuery(STREAMED_LIST),
  toPayloads: itemPayloads,
  mergeAll({ data }, patches) {
    for (const { incremental } of patches) data.items.push(...(incremental?.[0]!.items ?? []));
  },
};

/** One fragment on each item of a list, in the id-based dialect, which announces them all first. */
function deferred(order: "in order" | "reversed"): Shape {
  return {
    title: `deferred fragments ${order}`,
    query: `{ items { __typename id ... @defer(label: "details") { name price } } }`,
    toPayloads(count) {
      const items = times(count, createItem);
      const first = {
        data: { items: items.map(({ __typename, id }) => ({ __typename, id })) },
        pending: times(count, (n) => ({ id: `${n}`, path: ["items", n], label: "details" })),
        hasNext: true,
      };
      const patches = items.map(({ name, price }, n) => ({
        incremental: [{ id: `${n}`, data: { name, price } }],
        completed: [{ id: `${n}` }],
        hasNext: true,
      }));
      if (order === "reversed") patches.reverse();
      return [first, ...patches, { hasNext: false }].map((payload) => JSON.stringify(payload));
    },
    mergeAll({ data, pending }, patches) {
      for (const { incremental = [] } of patches) {
        for (const patch of incremental) {
          Object.assign(data.items[pending[Number(patch.id)]!.path[1]]!, patch.data);
        }
      }
    },
  };
}

/** Only parses and merges. What it has over 10x is the runtime's collector and the caches. */
function floorAtSize({ toPayloads, mergeAll }: Shape, count: number): Subject {
  const [firstText, ...patchTexts] = toPayloads(count);
  function* patches(): Generator<Payload> {
    for (const text of patchTexts) yield JSON.parse(text) as Payload;
  }
  return {
    name: `the floor, ${withCommas(count)}`,
    needsRunUp: count === SMALL,
    async run() {
      const first = JSON.parse(firstText!) as Payload;
      mergeAll(first, patches());
      return { findFault: () => findWrongItems(first.data.items, count) };
    },
  };
}

function scalingRow(id: string, shape: Shape, delivery: Delivery): Row {
  const { title, query, toPayloads } = shape;

  function atSize(count: number) {
    const chunks = delivery.toChunks(toPayloads(count));

    async function follow(source: Iterable<Uint8Array>, onEnd?: () => void): Promise<Outcome> {
      const { url, fetch } = answeredBy(() => respond(streamOf(source, nextTurn)));
      let items: readonly Item[] = [];
      for await (const { data, hasNext } of executeQuery<ItemsData>({ url, fetch, query })) {
        items = data?.items as readonly Item[];
        if (!hasNext) onEnd?.();
      }
      return { findFault: () => findWrongItems(items, count) };
    }

    return {
      name: withCommas(count),
      needsRunUp: count === SMALL,
      run: () => follow(chunks),
      async weigh(): Promise<number> {
        let outcome!: Outcome;
        const megabytes = await peakHeld(async (probe) => {
          outcome = await follow(probing(chunks, probe), probe);
        });
        const fault = outcome.findFault();
        if (fault) throw new Error(`While it was weighed, executeQuery ${fault}.`);
        return megabytes;
      },
    };
  }

  return {
    id,
    title: `Core, 100,000 ${title}, ${delivery.title}`,
    async run(effort) {
      const [large, small] = [atSize(LARGE), atSize(SMALL)];
      const timings = await measure(
        [large, small, floorAtSize(shape, LARGE), floorAtSize(shape, SMALL)],
        inStep(effort, Math.min(effort.rounds, MAX_ROUNDS)),
      );
      const [largeTime, smallTime, largeFloor, smallFloor] = timings;
      const largeMb = await large.weigh();
      // The small one is more easily swayed by what the compiler holds.
      const smallMb = median([await small.weigh(), await small.weigh(), await small.weigh()]);
      const figures = [
        timeOver(largeTime, smallTime, LINEAR),
        { ...timeOver(largeFloor, smallFloor), label: "The same for the floor" },
        {
          label: `Memory over ${small.name}`,
          value: largeMb / smallMb,
          unit: "x" as const,
          ...LINEAR,
        },
        { label: "Most memory held", value: largeMb, unit: "MB" as const },
      ];
      return { figures, timings };
    },
  };
}

/** Probes at even steps through the chunks, ending just before the last. */
function* probing(chunks: readonly Uint8Array[], probe: () => void): Generator<Uint8Array> {
  const stops = times(PROBES, (n) => Math.floor(((chunks.length - 1) * (n + 1)) / PROBES));
  for (const [index, chunk] of chunks.entries()) {
    if (stops.includes(index)) probe();
    yield chunk;
  }
}

export const scalingRows: readonly Row[] = [
  scalingRow("core/items-turns", STREAMED, ONE_A_TURN),
  scalingRow("core/items-chunks", STREAMED, IN_CHUNKS),
  scalingRow("core/fragments", deferred("in order"), IN_CHUNKS),
  scalingRow("core/fragments-reversed", deferred("reversed"), IN_CHUNKS),
];
