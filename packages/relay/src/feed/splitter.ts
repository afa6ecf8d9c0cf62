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
  isWhole: boolean;
  /** The connection's page info, while it waits for the last of these edges. */
  pageInfo?: FragmentChange | undefined;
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
  const streams = new Map<string, Stream>();
  const openStreams = new Set<Stream>();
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

  function deliverItems(stream: Stream | undefined, isLast = false): void {
    if (!stream) return;
    const { label, path, sent: start, pageInfo } = stream;
    const items = listAt(data, path)?.slice(start);
    if (!items) return;
    // Only an id-based server says where a list ends, but so does the cursor of a page's last edge.
    const endCursor = pageInfo && valueAt(data, [...pageInfo.path, "pageInfo", "endCursor"]);
    const lastCursor = endCursor && valueAt(data, [...path, start + items.length - 1, "cursor"]);
    isLast ||= typeof endCursor === "string" && endCursor === lastCursor;
    stream.sent += items.length;
    if (items.length > 0 || isLast) deliveries.push({ label, path, start, items, isLast });
    if (!isLast) return;
    stream.isWhole = true;
    stream.pageInfo = undefined;
    if (pageInfo) take(pageInfo);
  }

  function takeFragment(change: FragmentChange): void {
    const { id, label, path } = change;
    if (delivered.has(id)) return;
    // Page info that came before the last edge would let the next page skip those that a cut loses.
    // Relay's own servers send it last, but others send it as soon as they have it.
    const [, owner, key] = PAGE_INFO_LABEL.exec(label!) ?? [];
    const edges = key && streams.get(streamKey(`${owner}$stream$${key}`, path));
    if (edges && !edges.isWhole) edges.pageInfo = change;
    else deliverObject(id, change);
  }

  function takeStream({ id, label, path, state }: FragmentChange): void {
    if (!delivered.has(id)) {
      // The list went out inside the object around it. With a late plan, the root went out earlier.
      const sent = (listAt(firstData, path) ?? listAt(data, path))?.length ?? 0;
      const opened = { label: label!, path, sent, isWhole: false };
      delivered.set(id, opened);
      streams.set(streamKey(label!, path.slice(0, -1)), opened);
      openStreams.add(opened);
    }
    if (state === "pending") return;
    const stream = delivered.get(id)!;
    openStreams.delete(stream);
    deliverItems(stream, state === "done");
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
        const { kind, label, path, state, errors = [] } = change;
        if (kind === "stream" || state === "done") take(change);
        if (state === "failed") deliveries.push({ kind, label: label!, path, errors });
      }
      for (const stream of openStreams) deliverItems(stream);
      return deliveries;
    },

    /** The root and every delivered fragment once more, with all items inside their lists. */
    repeat: (): Delivery[] => [
      ...objects.map(withData),
      ...[...streams.values()]
        .filter(({ isWhole }) => isWhole)
        .map(({ label, path, sent }) => ({ label, path, start: sent, items: [], isLast: true })),
    ],
  };
}

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as PayloadData | null | undefined)?.[key], data);
}

function listAt(data: unknown, path: Path): ItemsDelivery["items"] | undefined {
  return valueAt(data, path) as ItemsDelivery["items"] | undefined;
}
