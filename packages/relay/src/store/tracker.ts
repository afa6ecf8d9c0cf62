import Relay, { type HandleFieldPayload } from "relay-runtime";
import { currentAuthor } from "../authors.ts";
import {
  type Batch,
  connectionOf,
  type FragmentPart,
  nameOf,
  type Part,
  type StreamPart,
} from "./batch.ts";
import { createFailures } from "./failures.ts";
import { type Field, fieldsOf } from "./fields.ts";
import { guardOf } from "./guard.ts";
import { type Arrival, now } from "./history.ts";
import { isReserved, type Port, refOf, refsOf } from "./internals.ts";
import { beginsWithPage, isFurtherPage } from "./pages.ts";
import { createReaders } from "./readers.ts";
import type { OpenOperation } from "./reconcile.ts";

interface TrackerOptions {
  readonly askAgain: () => boolean;
  /** Whether the operation can still write a list that Relay's executor has given up on. */
  readonly canRewriteLists: boolean;
  readonly isSubscription: boolean;
}

export type Tracker = ReturnType<typeof createTracker>;

/** Tells a store's guard how far one operation has come. */
export function createTracker(port: Port, options: TrackerOptions) {
  const { askAgain, canRewriteLists, isSubscription } = options;
  const guard = guardOf(port.source);
  const { history, marks, open, brokenConnections } = guard;
  const operation: OpenOperation = {
    stamp: 0,
    since: 0,
    epoch: 0,
    isOpen: true,
    isRetry: false,
    isDisturbed: false,
    hasBrokenPage: false,
    streams: new Map(),
    derived: new Map(),
    lost: new Set(),
    held: new Set(),
    withheld: new Set(),
    borrowed: new Set(),
    extended: new Set(),
    spared: new Set(),
    superseded: new Set(),
    invalidated: new Map(),
    askAgain,
  };
  const failures = createFailures(port, guard);
  const readers = createReaders(port);
  let isStoreInvalidated: (() => boolean) | undefined;
  let isWhole = false;
  /** The name of the mark that it bears while it is being asked again. */
  const outdated = `outdated ${now()}`;
  /** That mark's owner. Only a response to a request that was sent after `stamp` clears it. */
  let asked: { epoch: number; readonly stamp: number } | undefined;
  /** The first record beneath the root, which fewer other queries pass through. */
  let top: string | undefined;
  /** The operations whose further pages this one spares. Fetching it does not make those fresh. */
  const pages = new Set<OpenOperation>();
  /** The fields that other retained queries read, worked out at most once for a batch. */
  let readByOthers: Set<string> | undefined;
  /** The parts that are still to come, by name. */
  const awaited = new Map<string, Part>();

  /** The node that the response has given each edge of its pages. */
  const nodes = new Map<string, string>();

  /** A fragment that the store lacks is missing, and needs no mark. One that it has cached does. */
  function openFragment({ name, target }: FragmentPart, { records }: Batch): void {
    if (!port.source.get(target.dataID) || operation.lost.has(name)) return;
    const fields = fieldsOf(target, port);
    fields.forEach(failures.clear);
    const isCached = ([id, key]: Field) =>
      port.source.get(id)![key] !== undefined &&
      key !== "id" &&
      records.get(id)?.[key] === undefined;
    if (fields.some(isCached)) marks.add(name, target, operation, operation.stamp);
  }

  /**
   * While a further page is unfinished, a second reader finds the connection unfinished too, and asks
   * for its first page. That answer must not take the further pages away, unless it differs.
   */
  function followConnection(handler: HandleFieldPayload, batch: Batch): void {
    const id = connectionOf(handler);
    if (!id) return;
    const { records } = batch;
    const { EDGES, PAGE_INFO } = Relay.ConnectionInterface.get();
    const { derived, extended, spared } = operation;
    if (isFurtherPage(handler)) extended.add(id);
    else if (!derived.has(id)) {
      for (const other of open) if (other.extended.has(id) && !other.lost.size) pages.add(other);
      const isBroken = brokenConnections.delete(id);
      if (!isBroken && [...pages].some((other) => other.extended.has(id))) spared.add(id);
      if (spared.has(id)) setEpoch(operation.epoch);
    }
    const edges = nameOf(id, EDGES);
    const edits = spared.has(id) ? history.editsAfter(edges, operation) : undefined;
    if (spared.has(id) && !beginsWithPage(id, handler, records, port.source, edits)) {
      spared.delete(id);
      const stream = awaited.get(edges);
      if (stream && !batch.opened.includes(stream)) openPart(stream, batch);
    }
    const pageInfo = Relay.generateClientID(id, PAGE_INFO);
    derived.set(id, id).set(pageInfo, id);
    const page = refOf(records.get(handler.dataID)?.[handler.fieldKey]);
    if (page && !records.get(page)?.[PAGE_INFO]) operation.borrowed.add(pageInfo);
    followEdges(id, Relay.generateClientID(handler.dataID, handler.fieldKey), records);
  }

  /** A page's edges are stored by position, so none can follow those of a later response that differs. */
  function followEdges(connection: string, page: string, records: Batch["records"]): void {
    const { EDGES, NODE } = Relay.ConnectionInterface.get();
    const { superseded } = operation;
    const isDisplaced = (edge: string | null) =>
      nodes.has(edge!) &&
      history.isOverwritten(edge!, NODE, operation) &&
      nodes.get(edge!) !== history.keyOf(edge);
    if (!superseded.has(page) && refsOf(port.source.get(page)?.[EDGES])?.some(isDisplaced)) {
      superseded.add(page).add(connection);
      // The later response may be for another connection that shares the page, and leave this one short.
      const isTakenOver =
        history.replacementAfter(connection, EDGES, operation) ??
        [...open].some(({ stamp, derived }) => stamp > operation.stamp && derived.has(connection));
      if (!isTakenOver && operation.streams.has(nameOf(connection, EDGES))) askAgain();
    }

    for (const edge of refsOf(records.get(page)?.[EDGES]) ?? []) {
      const node = edge && refOf(records.get(edge)?.[NODE]);
      if (node) nodes.set(edge, node);
    }
  }

  /** Whether the list that the store has should stay while the new one streams. */
  function shouldHold({ dataID, storageKey, feedsConnection, selection }: StreamPart): boolean {
    // A further page takes away only its own edges, as an earlier response had them.
    if (!canRewriteLists || feedsConnection || operation.extended.has(dataID)) return false;
    const isLacking = ([id, key]: Field) => port.source.get(id)![key] === undefined;
    if (!selection || !port.source.get(dataID)?.[storageKey]) return true;
    if (!fieldsOf(selection, port, { withDeferred: false }).some(isLacking)) return true;

    // Old items that lack this query's fields would keep it from showing, so only a reader counts.
    if (readers.show(dataID, storageKey)) return true;
    const others = port.executor?.getOthers();
    if (!others) return true;
    readByOthers ??= new Set(
      others.flatMap((other) => fieldsOf(other, port).map((field) => nameOf(...field))),
    );
    return readByOthers.has(nameOf(dataID, storageKey));
  }

  function openPart(part: Part, batch: Batch): void {
    if ("target" in part) return openFragment(part, batch);
    if (operation.spared.has(part.dataID)) return;
    operation.streams.set(part.name, part);
    if (shouldHold(part)) operation.held.add(part.name);
    const isNew = !port.source.get(part.dataID)?.[part.storageKey];
    marks.add(part.name, { ...part, isNew }, operation, operation.stamp);
    guard.setList(part.dataID, part.storageKey);
  }

  function finishPart(part: Part): void {
    if ("dataID" in part && operation.spared.has(part.dataID)) return;
    marks.finish(part.name, operation.stamp);
    if ("target" in part) return;
    operation.streams.delete(part.name);
    operation.withheld.delete(part.name);
    history.noteReplacement(part.name, { stamp: operation.stamp });
    guard.setList(part.dataID, part.storageKey);
  }

  /** Relay skips a write that changes nothing, but an older response must not change it either. */
  function claim({ records }: Batch): void {
    const change = { stamp: operation.stamp, isLocal: false };
    for (const id of records.getRecordIDs()) {
      for (const [key, value] of Object.entries(records.get(id)!)) {
        if (isReserved(key) || history.isOverwritten(id, key, operation)) continue;
        const name = nameOf(id, key);
        if (!refsOf(value)) history.noteField(id, key, change);
        else if (!operation.streams.has(name)) history.noteReplacement(name, change);
      }
    }
  }

  /** Relay has counted the operation as fetched anew, which must not hide a mark or an invalidation. */
  function setEpoch(epoch: number): void {
    operation.epoch = epoch;
    for (const dataID of operation.invalidated.keys()) {
      const name = nameOf(dataID, "invalidated");
      operation.lost.add(name);
      marks.add(name, { dataID }, operation, operation.stamp);
    }
    marks.renew(operation);
    if (asked) marks.renew(Object.assign(asked, { epoch }));
    for (const page of pages) marks.renew(Object.assign(page, { epoch }));
  }

  function releaseStreams(): void {
    const streams = [...operation.streams.values()];
    operation.streams.clear();
    operation.withheld.clear();
    for (const { dataID, storageKey } of streams) guard.setList(dataID, storageKey);
  }

  function close(): void {
    operation.isOpen = false;
    releaseStreams();
    open.delete(operation);
    for (const id of isWhole ? [] : operation.extended) {
      if ([...awaited.values()].some((part) => "target" in part)) brokenConnections.add(id);
      for (const other of open) other.hasBrokenPage ||= other.derived.has(id);
    }
    if (guard.landing?.operation === operation) guard.landing = undefined;
    if (open.size === 0) history.clear();
  }

  function noteAwaited({ opened, finished, failed }: Batch): void {
    for (const part of opened) awaited.set(part.name, part);
    for (const { name } of finished) awaited.delete(name);
    for (const { part } of failed) awaited.delete(part.name);
    // A subscription never ends, so it counts as open only while an event has parts to come.
    if (isSubscription) void Promise.resolve().then(() => awaited.size === 0 && close());
  }

  /** Notes the parts that begin and end with a batch. */
  function advance(batch: Batch): void {
    if (!operation.isOpen) return;
    noteAwaited(batch);
    top ??= Object.values(batch.records.get(port.root.dataID) ?? {})
      .map(refOf)
      .find(Boolean);
    for (const handler of batch.handlers.values()) followConnection(handler, batch);
    for (const part of batch.opened) openPart(part, batch);
    readByOthers = undefined;
    batch.finished.forEach(finishPart);
    if (open.size > 1) claim(batch);
    failures.advance(batch);
    // Another response may have counted as a fetch of this query since, which must not hide a failure.
    if (port.executor && batch.failed.some(({ part }) => "target" in part))
      setEpoch(Math.max(operation.epoch, port.executor.getEpoch()));
    for (const { part } of batch.failed) {
      operation.lost.add(part.name);
      operation.withheld.delete(part.name);
      if ("target" in part) marks.add(part.name, part.target, operation, operation.stamp);
    }
  }

  return {
    advance,
    setEpoch,
    isDisturbed: (): boolean => operation.isDisturbed,
    isSpoiled: (): boolean =>
      operation.lost.size + operation.invalidated.size > 0 ||
      operation.hasBrokenPage ||
      isStoreInvalidated?.() === true,

    /**
     * Whether a subscriber of the store needs what the response has yet to bring. A failure is left to
     * those who hear of it: the query's own readers, or for a further page the connection's.
     */
    isAwaited: (hasFailed = false): boolean =>
      !(hasFailed && operation.extended.size > 0) && readers.dependOn(awaited, hasFailed),

    clearFailures: failures.clearAll,
    takeDueFailures: failures.takeDue,

    /** Has the next commit's clock record tell `listener` the store's epoch. */
    onClock: (listener: (epoch: number) => void): void => void (guard.onClock = listener),

    /** The query is being asked again. If it is left before the answer shows, it must not pass for fresh. */
    markOutdated(): void {
      asked = { epoch: port.executor?.getEpoch() ?? operation.epoch, stamp: now() };
      marks.add(outdated, { dataID: top ?? port.root.dataID }, asked, asked.stamp);
      awaited.set(outdated, { name: outdated, target: port.root });
    },

    /** A response begins. */
    arrive({ stamp, since }: Arrival, isRetry: boolean): void {
      releaseStreams();
      for (const [id, at] of operation.invalidated)
        if (at < since) operation.invalidated.delete(id);
      marks.finish(outdated, stamp);
      operation.lost.clear();
      operation.superseded.clear();
      operation.borrowed.clear();
      nodes.clear();
      failures.reset();
      isWhole = false;
      operation.hasBrokenPage = false;
      if (since === stamp) isStoreInvalidated = port.executor?.watchInvalidation();
      Object.assign(operation, { stamp, since, isRetry, isOpen: true, isDisturbed: false });
      open.add(operation);
      if (asked && asked.stamp <= stamp) asked = undefined;
      for (const name of awaited.keys()) if (!asked || name !== outdated) awaited.delete(name);
    },

    /** Relay is about to write a batch, as it stands or from the payloads that say the same. */
    expect(batch: Batch): void {
      advance(batch);
      const { hasFollowups } = port;
      const author = currentAuthor();
      guard.landing = { operation, batch, author, hasFollowups, touched: new Set() };
    },

    /** The response has ended. What did not fail is whole, even if no delivery has said so. */
    finish(): void {
      isWhole = operation.lost.size === 0;
      marks.finishAll(operation, operation.lost);
    },

    close,
  };
}
