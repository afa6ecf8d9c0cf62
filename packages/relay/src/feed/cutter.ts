import type { Path, Result } from "@tranche/core";
import type { PayloadData } from "relay-runtime";
import type { WorkEvent } from "../plan/late-plan.ts";
import type { Delivery, ItemsDelivery, ObjectDelivery } from "./delivery.ts";
import { createErrorIndex } from "./error-index.ts";

type Items = ItemsDelivery["items"];

interface Stream {
  readonly opening: WorkEvent;
  /** How many items Relay has. `undefined` until it has the list. */
  sent: number | undefined;
  isOver: boolean;
}

/** How a fragment or stream has left us: in the root's payload, in another, or not at all. */
type Fate = "rooted" | "sent" | "lost";

/** Cuts the growing snapshots of one result into the pieces that Relay expects. */
export function createCutter() {
  const errors = createErrorIndex();
  const settledFragments: WorkEvent[] = [];
  const sentFragments: WorkEvent[] = [];
  const streams = new Map<number, Stream>();
  const fates = new Map<number | undefined, Fate>([[undefined, "rooted"]]);
  let rootData: unknown;

  function cutObject(data: unknown, label: string | undefined, path: Path): ObjectDelivery {
    return { label, path, data: valueAt(data, path) as PayloadData, errors: errors.beneath(path) };
  }

  /** A list goes out with the payload around it, holding whatever items it has by then. */
  function countSent({ id, parentId, path }: WorkEvent, data: unknown): number | undefined {
    const fate = fates.get(parentId);
    if (!fate) return undefined;
    const inRoot = fate === "rooted" ? listAt(rootData, path) : undefined;
    fates.set(id, inRoot ? "rooted" : "sent");
    // A stream outlives the fragment around it only if another selects it too, at a time unknown.
    return fate === "lost" ? 0 : (inRoot ?? listAt(data, path))?.length;
  }

  function cutItems(stream: Stream, data: unknown): ItemsDelivery | undefined {
    const { id, label, path } = stream.opening;
    const start = (stream.sent ??= countSent(stream.opening, data));
    if (start === undefined) return undefined;
    if (stream.isOver) streams.delete(id);
    const items = listAt(data, path)?.slice(start);
    if (!items?.length) return undefined;
    stream.sent = start + items.length;
    const own = errors.beneath(path).filter((error) => Number(error.path![0]) >= start);
    return { label: label!, path, start, items, errors: own };
  }

  return {
    hear(event: WorkEvent): void {
      const { type, id } = event;
      if (type === "stream.pending") {
        streams.set(id, { opening: event, sent: undefined, isOver: false });
      } else if (type.startsWith("stream.")) streams.get(id)!.isOver = true;
      else if (type !== "fragment.pending") settledFragments.push(event);
    },

    /** What is new in a snapshot that has data. Relay holds a piece that precedes its parent. */
    cut({ data, errors: allErrors }: Result): Delivery[] {
      errors.update(allErrors);
      const deliveries: Delivery[] = rootData ? [] : [cutObject(data, undefined, [])];
      rootData ??= data;

      for (const event of settledFragments.splice(0)) {
        const isDone = event.type === "fragment.done";
        fates.set(event.id, isDone ? "sent" : "lost");
        if (!isDone) continue;
        sentFragments.push(event);
        deliveries.push(cutObject(data, event.label, event.path));
      }
      for (const stream of streams.values()) {
        const items = cutItems(stream, data);
        if (items) deliveries.push(items);
      }
      return deliveries;
    },

    /** All that has been cut, afresh from the latest snapshot, with every item inside its list. */
    recut: ({ data }: Result): Delivery[] => [
      cutObject(data, undefined, []),
      ...sentFragments.map(({ label, path }) => cutObject(data, label, path)),
    ],
  };
}

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as PayloadData | null | undefined)?.[key], data);
}

function listAt(data: unknown, path: Path): Items | undefined {
  return valueAt(data, path) as Items | undefined;
}
