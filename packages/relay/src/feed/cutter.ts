import type { Path, Result } from "@tranche/core";
import type { PayloadData } from "relay-runtime";
import type { WorkEvent } from "../plan/late-plan.ts";
import type { Delivery, ItemsDelivery, ObjectDelivery } from "./delivery.ts";
import { createErrorIndex } from "./error-index.ts";

type Items = ItemsDelivery["items"];

/** A streamed list that Relay has. */
interface Stream {
  readonly opening: WorkEvent;
  /** How many of its items Relay has. */
  sent: number;
  /** The connection's page info, if it has to wait for the last of these edges. */
  pageInfo?: WorkEvent;
}

/** How a fragment or stream has left us: in the root's payload, in another, or not at all. */
type Fate = "rooted" | "sent" | "lost";

/** How the compiler labels the page info of a `@stream_connection`. */
const PAGE_INFO_LABEL = /^(\w+)\$defer\$(.+)\$pageInfo$/;

const streamKey = ({ label, path }: WorkEvent) => `${label} ${path.slice(0, -1).join()}`;

/** Cuts the growing snapshots of one result into the pieces that Relay expects. */
export function createCutter() {
  const errors = createErrorIndex();
  const heard: WorkEvent[] = [];
  /** By the id of the fragment or stream around them, which Relay does not have yet. */
  const held = new Map<number | undefined, WorkEvent[]>();
  const sentFragments: WorkEvent[] = [];
  const streams = new Map<string, Stream>();
  const fates = new Map<number | undefined, Fate>([[undefined, "rooted"]]);
  let rootData: unknown;

  function cutObject(data: unknown, label: string | undefined, path: Path): ObjectDelivery {
    return { label, path, data: valueAt(data, path) as PayloadData, errors: errors.beneath(path) };
  }

  /** A list goes out with the payload around it, holding whatever items it has by then. */
  function openStream(opening: WorkEvent, around: Fate, data: unknown): Fate {
    const inRoot = around === "rooted" ? listAt(rootData, opening.path) : undefined;
    // A stream outlives the fragment around it only if another selects it too, at a time unknown.
    const sent = around === "lost" ? 0 : ((inRoot ?? listAt(data, opening.path))?.length ?? 0);
    streams.set(streamKey(opening), { opening, sent });
    return inRoot ? "rooted" : "sent";
  }

  function cutItems(stream: Stream, data: unknown): ItemsDelivery[] {
    const { label, path } = stream.opening;
    const start = stream.sent;
    const items = listAt(data, path)?.slice(start);
    if (!items?.length) return [];
    stream.sent += items.length;
    const own = errors.beneath(path).filter((error) => Number(error.path![0]) >= start);
    return [{ label: label!, path, start, items, errors: own }];
  }

  /**
   * Relay drops the edges of a previous page once the start cursor has moved. Its own servers send
   * the page info last, but others send it as soon as they have it.
   */
  function edgesAwaitedBy({ label, path }: WorkEvent, data: unknown): Stream | undefined {
    const [, owner, key] = PAGE_INFO_LABEL.exec(label!) ?? [];
    if (!key || valueAt(data, [...path, "pageInfo", "startCursor"]) === undefined) return undefined;
    return streams.get(`${owner}$stream$${key} ${path.join()}`);
  }

  /** Acts on an event, and then on those that were held for it. */
  function take(event: WorkEvent, data: unknown, deliveries: Delivery[]): void {
    const { type, id, parentId, label, path } = event;
    const around = fates.get(parentId);
    if (!around) {
      // Relay would hold it too, but warns of a payload that changes nothing.
      if (!held.get(parentId)?.push(event)) held.set(parentId, [event]);
      return;
    }

    if (type === "fragment.done") {
      const edges = edgesAwaitedBy(event, data);
      if (edges) return void (edges.pageInfo = event);
      fates.set(id, "sent");
      sentFragments.push(event);
      deliveries.push(cutObject(data, label, path));
    } else if (type === "fragment.failed") fates.set(id, "lost");
    else if (type === "stream.pending") fates.set(id, openStream(event, around, data));
    else {
      const stream = streams.get(streamKey(event))!;
      streams.delete(streamKey(event));
      deliveries.push(...cutItems(stream, data));
      if (stream.pageInfo) take(stream.pageInfo, data, deliveries);
    }

    for (const inner of held.get(id) ?? []) take(inner, data, deliveries);
    held.delete(id);
  }

  return {
    hear(event: WorkEvent): void {
      if (event.type !== "fragment.pending") heard.push(event);
    },

    /** What is new in a snapshot that has data. A fragment may precede the item that it is on. */
    cut({ data, errors: allErrors }: Result): Delivery[] {
      errors.update(allErrors);
      const deliveries: Delivery[] = rootData ? [] : [cutObject(data, undefined, [])];
      rootData ??= data;

      for (const event of heard.splice(0)) take(event, data, deliveries);
      for (const stream of streams.values()) deliveries.push(...cutItems(stream, data));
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
