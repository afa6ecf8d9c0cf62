import { createPlan, createResultStore, type Path } from "@tranche/core";
import { peakHeld } from "../harness/memory.ts";
import { times, withCommas } from "../harness/numbers.ts";
import type { Figure, Row } from "../harness/row.ts";

const COUNT = 50_000;
const TARGET = { must: { atMost: 400 } };

interface Page {
  title: string;
  query: string;
  row: (id: number) => object;
  pathOf: (at: number) => Path;
}

const FRAGMENT = '... on Item @defer(label: "stock") { stock { available } }';
const STOCK = { stock: { available: 1 } };

const PAGES: readonly Page[] = [
  {
    title: "On a row",
    query: `{ rows { id ${FRAGMENT} } }`,
    row: (id) => ({ id }),
    pathOf: (at) => ["rows", at],
  },
  {
    title: "On an edge's node",
    query: `{ rows { node { id ${FRAGMENT} } } }`,
    row: (id) => ({ node: { id } }),
    pathOf: (at) => ["rows", at, "node"],
  },
];

/** The MB that a store holds once every row has its fields, before or after the last payload. */
function weigh(page: Page, isTracked: boolean, isEnded: boolean): Promise<number> {
  const label = "stock";
  return peakHeld(async (probe) => {
    const store = createResultStore({ plan: isTracked ? createPlan(page.query) : undefined });
    const apply = (payload: object) =>
      store.apply(JSON.parse(JSON.stringify({ ...payload, hasNext: true })));

    // The id-based dialect costs the most. The baseline has the same data and keeps nothing beside it.
    apply({
      data: { rows: times(COUNT, page.row) },
      pending: isTracked
        ? times(COUNT, (at) => ({ id: `${at}`, path: page.pathOf(at), label }))
        : [],
    });
    for (let at = 0; at < COUNT; at++) {
      const id = `${at}`;
      if (isTracked) apply({ incremental: [{ id, data: STOCK }], completed: [{ id }] });
      else apply({ incremental: [{ path: page.pathOf(at), data: STOCK }] });
    }
    if (isEnded) store.apply({ hasNext: false });
    store.getSnapshot();
    probe();

    const done = store.getSnapshot().fragments.filter(({ state }) => state === "done").length;
    if (done !== (isTracked ? COUNT : 0)) throw new Error(`${done} fragments were done.`);
  });
}

export const fragmentMemoryRow: Row = {
  id: "core/fragment-memory",
  title: `Core, bytes that each of ${withCommas(COUNT)} finished fragments holds`,
  async run() {
    const figures: Figure[] = [];
    for (const page of PAGES) {
      for (const isEnded of [false, true]) {
        const added = (await weigh(page, true, isEnded)) - (await weigh(page, false, isEnded));
        const label = `${page.title}, response ${isEnded ? "ended" : "open"}`;
        figures.push({ label, value: Math.round((added * 1e6) / COUNT), unit: "", ...TARGET });
      }
    }
    return { figures, timings: [] };
  },
};
