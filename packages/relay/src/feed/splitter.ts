import type { FragmentChange, Path } from "@tranche/core";
import type { PayloadData } from "relay-runtime";
import type { Delivery, ItemsDelivery, ObjectDelivery } from "./delivery.ts";

type Place = Omit<ObjectDelivery, "data">;

/** A streamed list that Relay has. */
interface Stream {
  readonly label: string;
  readonly path: Path;
  /** How many of its items Relay has. */
  sent: number;
  /** The connection's page info, if it has to wait for the last of these edges. */
  pageInfo?: FragmentChange;
}

/** Stands for the root among the ids of fragments and streams, which count from 1. */
const ROOT = 0;

/** How the compiler labels the page info of a `@stream_connection`. */
const PAGE_INFO_LABEL = /^(\w+)\$defer\$(.+)\$pageInfo$/;

const streamKey = (label: string, parentPath: Path) => `${label} ${parentPath.join()}`;

/** Splits the growing data of one response into what Relay takes: a root, fragments and items. */
export function createSplitter() {
  /** The ids of all that Relay has, each with its list if it is a stream. */
  const delivered = new Map<number, Stream | undefined>();
  /** Changes by the id of a fragment or stream around them, which Relay does not have yet. */
  const held = new Map<number, FragmentChange[]>();
  const openStreams = new Map<string, Stream>();
  const objects: Place[] = [];
  let firstData: unknown;
  let data: unknown;
  let deliveries: Delivery[] = [];

  const withData = ({ label, path }: Place): ObjectDelivery => ({
    label,
    path,
    data: valueAt(data, path) as PayloadData,
  });

  function deliverObject(id: number, place: Place): void {
    delivered.set(id, undefined);
    objects.push(place);
    deliveries.push(withData(place));
  }

  function deliverItems(stream: Stream | undefined): void {
    if (!stream) return;
    const { label, path, sent: start } = stream;
    const items = listAt(data, path)?.slice(start);
    if (!items?.length) return;
    stream.sent += items.length;
    deliveries.push({ label, path, start, items });
  }

  function takeFragment(change: FragmentChange): void {
    const { id, label, path } = change;
    if (delivered.has(id)) return;
    // Relay drops the edges of a previous page once the start cursor has moved. Its own servers
    // send the page info last, but others send it as soon as they have it.
    const [, owner, key] = PAGE_INFO_LABEL.exec(label!) ?? [];
    const edges = key && openStreams.get(streamKey(`${owner}$stream$${key}`, path));
    if (edges && valueAt(data, [...path, "pageInfo", "startCursor"]) !== undefined) {
      edges.pageInfo = change;
    } else deliverObject(id, change);
  }

  function takeStream({ id, label, path, state }: FragmentChange): void {
    const key = streamKey(label!, path.slice(0, -1));
    if (!delivered.has(id)) {
      // The list went out inside the object around it. With a late plan, the root went out earlier.
      const sent = (listAt(firstData, path) ?? listAt(data, path))?.length ?? 0;
      const opened = { label: label!, path, sent };
      delivered.set(id, opened);
      openStreams.set(key, opened);
    }
    if (state === "pending") return;
    const stream = delivered.get(id)!;
    openStreams.delete(key);
    deliverItems(stream);
    if (stream.pageInfo) take(stream.pageInfo);
  }

  /** Acts on a change once Relay has a place for it, and then on those that were held for it. */
  function take(change: FragmentChange): void {
    const { id, kind, parentId = ROOT, otherParentIds = [] } = change;
    const parents = [parentId, ...otherParentIds];
    const parent = parents.find((each) => delivered.has(each));
    if (parent === undefined) {
      // Relay would hold it too, but warns of a payload that changes nothing.
      for (const each of parents) if (!held.get(each)?.push(change)) held.set(each, [change]);
      return;
    }

    // If it lies in a streamed item, that item goes first.
    deliverItems(delivered.get(parent));
    if (kind === "fragment") takeFragment(change);
    else takeStream(change);

    const inner = held.get(id);
    held.delete(id);
    inner?.forEach(take);
  }

  return {
    /** What is new in the latest data, given how its fragments and streams have changed. */
    split(latest: unknown, changes: readonly FragmentChange[]): Delivery[] {
      data = latest;
      firstData ??= latest;
      deliveries = [];
      if (!delivered.has(ROOT)) deliverObject(ROOT, { label: undefined, path: [] });
      for (const change of changes) {
        // A failed fragment is left out: filling it with nulls would overwrite good cached values.
        if (change.kind === "stream" || change.state === "done") take(change);
      }
      openStreams.forEach(deliverItems);
      return deliveries;
    },

    /** The root and every delivered fragment once more, with all items inside their lists. */
    repeat: (): Delivery[] => objects.map(withData),
  };
}

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as PayloadData | null | undefined)?.[key], data);
}

function listAt(data: unknown, path: Path): ItemsDelivery["items"] | undefined {
  return valueAt(data, path) as ItemsDelivery["items"] | undefined;
}
