import { createElement, memo } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { measure, type Subject } from "../harness/measure.ts";
import { times } from "../harness/numbers.ts";
import type { Figure, Row } from "../harness/row.ts";
import { frame, respond, trickle } from "../harness/wire.ts";
import { apollo, stockApollo } from "./apollo.ts";
import { answeredBy, type Client, watchToEnd } from "./client.ts";
import { createItem, type Item, itemPayloads, type Shape } from "./items.ts";

const COUNT = 500;
const SHAPE: Shape = { isStreamed: false, deferred: ["name", "price"] };
const GAP_MS = 2;
/** Total blocking time counts what each task takes beyond this. */
const LONG_TASK_MS = 50;
const BLOCKING = "Total blocking time, ms";

const textOf = ({ name, price }: Partial<Item>) => `${name ?? "…"}: ${price ?? "…"}`;
const ItemRow = memo(({ item }: { item: Item }) => createElement("li", null, textOf(item)));

function rendering(client: Client, capMs: number): Subject {
  const chunks = frame(itemPayloads(COUNT, SHAPE));
  return {
    name: client.name,
    isPeer: client.isPeer,
    async run() {
      const list = document.body.appendChild(document.createElement("ul"));
      const root = createRoot(list);
      const tasks: PerformanceEntry[] = [];
      const observer = new PerformanceObserver((found) => tasks.push(...found.getEntries()));
      observer.observe({ type: "longtask" });

      // Synchronously, as a hook on an external store renders.
      const onResult = (items: readonly Item[]) =>
        flushSync(() =>
          root.render(items.map((item) => createElement(ItemRow, { key: item.id, item }))),
        );
      const request = answeredBy(() => respond(trickle(chunks, GAP_MS)), SHAPE);
      const { isCapped } = await watchToEnd(client, request, { count: COUNT, capMs, onResult });
      // A task is reported only once it is over.
      await new Promise((resolve) => setTimeout(resolve, LONG_TASK_MS));
      tasks.push(...observer.takeRecords());
      observer.disconnect();

      const isRight =
        isCapped || list.textContent === times(COUNT, createItem).map(textOf).join("");
      root.unmount();
      list.remove();
      const blockingMs = tasks.reduce((sum, { duration }) => sum + duration - LONG_TASK_MS, 0);
      return {
        isCapped,
        marks: { [BLOCKING]: blockingMs },
        findFault: () => (isRight ? undefined : "rendered the wrong text"),
      };
    },
  };
}

/** It needs a page. */
export const reactRow: Row = {
  id: "react",
  title: `Apollo and React, ${COUNT} rows with two fragments each, one every ${GAP_MS} ms`,
  async run(effort) {
    const subjects = [apollo, stockApollo].map((client) => rendering(client, effort.capMs));
    const timings = await measure(subjects, effort);
    const figures = timings.map(({ name, marks, isCapped, fault }): Figure => ({
      label: `${name}: total blocking time`,
      value: marks[BLOCKING]!,
      unit: "ms",
      isLowerBound: isCapped,
      isVoid: fault !== undefined,
    }));
    return { figures, timings };
  },
};
