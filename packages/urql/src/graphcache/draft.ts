import type { OperationResult } from "@urql/core";
import { isBroken } from "../operation.ts";
import { admitNext } from "../admit.ts";
import { idOf } from "../compare.ts";
import type { Guard, Send, Watch } from "../guard.ts";
import { createAccess } from "./access.ts";
import { createBlindWrites } from "./blind-writes.ts";
import { type Change, findChanges } from "./changes.ts";
import { lenient, listsOnly, undeferred } from "./documents.ts";
import { createLedger } from "./ledger.ts";
import { withoutLeftovers } from "./leftovers.ts";
import { createLists } from "./lists.ts";
import { collectSamples, complete, type MovedItems, withoutBareItems } from "./merge.ts";
import { findOtherPages, finishPages, isJoined, listOf, receivedData } from "./pages.ts";
import { type Field, mapSlots, shapeOf, signatureOf, type Slot } from "./shape.ts";

export interface Draft {
  /** The lists of which the query may be a page. */
  readonly pages: ReadonlySet<string>;
  hasWritten(): boolean;
  /** Whether it is waiting for other pages to be finished. */
  isWaiting(): boolean;
  /** The operation has come down from the cache again. */
  resume(): void;
  /** A request is going out. */
  begin(): void;
  /** The next result is the first of a response: to a new operation, or to one that core sent again. */
  replace(isNewOperation: boolean): void;
  /** Writes a result of its own query, and has it shown. */
  write(result: OperationResult): void;
  /** Hears of another operation's result, before the cache does. */
  note(result: OperationResult): void;
  /** Hears of a mutation or an event that the cache has already written. */
  noteLate(result: OperationResult): void;
  /**
   * Lends the cache its short lists for a mutation or an event, and shows what that changed. Drafts
   * may share a list, so all take each step together: three before the write, and two after it.
   */
  lend(isOptimistic: boolean): Iterator<void, void>;
}

/** Orders requests, so that only a later response wins over an open one. */
let requestCount = 0;
const requestOrder = new WeakMap<Draft, number>();

/**
 * Writes the results of one query to Graphcache so that they undo nothing and no list passes for
 * whole too soon. It lasts until the query has been answered in full, or nobody watches it.
 */
export function createDraft(watch: Watch, guard: Guard, send: Send): Draft {
  const { key, query } = watch.operation;
  const reconciler = guard.reconciler!;
  const shape = shapeOf(watch.operation);
  const isOverlapped = [...shape.values()].some((field) => field.isOverlapped);
  const cache = createAccess(watch, guard, send);
  const ledger = createLedger();
  const blindWrites = createBlindWrites(shape);
  const lists = createLists(
    shape,
    {
      read: () => cache.read(listsOnly(query)),
      readItems: () => cache.read(lenient(query)),
      write: writeMarks,
    },
    reconciler.joinedLists,
  );
  const pages = new Set<string>();
  const moved: MovedItems = new Map();
  /** The last result from the network that was written. */
  let latest: OperationResult | undefined;
  /** Whether the cache's reading may lack something that has come, or that is on show. */
  let isDisturbed = false;
  let isRetry = false;
  let hasParts = false;
  let hasMissed = false;
  /** Whether an updater has had the short lists, and so may have written them back. */
  let wasLent = false;
  /** Whether the response has a list that is not whole until it ends. */
  let hasLists = false;
  /** Whether an optimistic update has changed an own list, which its mutation will then do for good. */
  let expectsEdit = false;
  /** Set while other pages are being finished. It holds the result that waits for them. */
  let waiting: { result?: OperationResult } | undefined;
  let hasAskedForPages = false;
  let hasAskedForLate = false;

  /** The query's own writes need the marks too: they rank first again when it is next sent. */
  function writeMarks(data: unknown): unknown {
    const stored = cache.rewrite(listsOnly(query), latest!, data);
    return wasLent ? overwriteLists(data) : stored;
  }

  const overwriteLists = (data: unknown) => cache.overwrite(listsOnly(query), latest!, data);

  /** The part of a response that may be written: nothing that was overwritten, and no list that is whole. */
  function writable(data: unknown, isWhole: boolean): unknown {
    function choose(value: unknown, slot: Slot, field: Field): unknown {
      const conflict = ledger.conflictWith(value, slot, field);
      if (conflict) {
        isDisturbed = true;
        // What lies beneath a link that is left out is not written either.
        if (isWhole && field.shape && conflict.isEdit) watch.isOvertaken = true;
        return conflict.value;
      }
      if (isWhole || lists.claim(value, slot, field)) return value;
      isDisturbed = true;
      return undefined;
    }
    const isUntouched = ledger.entries.size === 0;
    return isWhole && isUntouched ? data : mapSlots(data, shape, choose, isUntouched);
  }

  /** The data to show, given the cache's lenient reading. */
  function present(cached: unknown): unknown {
    const merged = [watch.shown?.data, latest!.data].reduce(
      (data, known) => complete(data ?? undefined, known, shape, moved),
      cached,
    );
    return withoutBareItems(merged, shape, collectSamples(latest!.data, shape)) ?? latest!.data;
  }

  function surveyLists(): void {
    if (hasLists) lists.survey(latest!.data, guard.pendingMutations > 0);
  }

  function writeWhole(result: OperationResult): OperationResult | undefined {
    const data = writable(result.data, true);
    if (watch.isOvertaken) return writePart(result);
    if (wasLent) overwriteLists(data);
    // Graphcache takes a deferred field that is null by an error for one that has yet to come.
    const document = result.error ? undeferred(query) : query;
    let stored =
      watch.isFollowed && hasParts
        ? cache.storeBelowLater(document, result, data)
        : cache.store(document, result, data);
    if (!stored) return undefined;
    // The reading that comes with a write may leave out the pages that were asked for later.
    if (hasAskedForPages) stored = { ...stored, data: cache.read(document) ?? stored.data };

    // A later write may have left a gap. A second miss is Graphcache's own, and would be on stock too.
    if (!stored.data && isDisturbed && !hasMissed) {
      watch.isOvertaken = hasMissed = true;
      return { ...stored, data: present(cache.read(lenient(query))) };
    }
    watch.draft = undefined;
    // A page that was left is absent from the cache, and now no hole either: this one ends the list.
    for (const page of findOtherPages(guard, key, pages)) {
      if (!guard.watches.has(page.key)) guard.unfinished.delete(page.key);
    }
    return stored;
  }

  function writePart(result: OperationResult): OperationResult | undefined {
    hasParts = true;
    surveyLists();
    const data = writable(result.data, false);
    // Changing the document costs a reading, which a draft with lists has to do anyway.
    const isPlain = !isOverlapped && !isDisturbed && (hasLists || cache.usesOwnDocument());
    const stored = cache.store(isPlain ? query : lenient(query), result, data);
    if (!stored) return undefined;

    let shown: unknown = stored.data;
    if (wasLent) overwriteLists(data);
    // Graphcache knows `@defer` only on fragments, and misses a query for a field that has it.
    if (wasLent || hasAskedForPages || (isPlain && !shown)) shown = cache.read(lenient(query));
    if (isDisturbed) shown = present(shown);
    else if (isRetry) shown = withoutLeftovers(shown, result.data);
    lists.mark(data);
    // Graphcache may collect the items of a page that it takes for absent, with fields from elsewhere.
    isDisturbed ||= isJoined(guard, pages);
    return { ...stored, data: shown };
  }

  /** Learns which lists a result has. If it is a later page, has the unfinished ones before it finished. */
  function inspect(data: unknown): void {
    let isLaterPage = false;
    hasLists = false;
    lists.forEach(data, (_, slot, field) => {
      hasLists = true;
      isLaterPage ||= field.isLaterPage;
      if (field.pagedName) pages.add(listOf(slot, field));
    });
    // That the pages are joined may show only when a part of this one has been written.
    if (!isLaterPage || hasAskedForPages || waiting || !isJoined(guard, pages)) return;
    hasAskedForPages = true;
    // One that is waiting itself may be waiting for this one.
    const earlier = findOtherPages(guard, key, pages).filter(
      (page) => !guard.watches.get(page.key)?.draft?.isWaiting(),
    );
    if (earlier.length === 0) return;

    const own: { result?: OperationResult } = (waiting = {});
    admitNext(guard.client, watch.operation);
    void finishPages(guard, earlier, watch.operation).then((results) => {
      waiting = undefined;
      if (guard.watches.get(key)?.draft !== draft) return;
      // The cache's reading of a page does not always show that a fragment failed.
      const error = results.find(
        (page) => page.error && (isBroken(page) || guard.unfinished.has(page.operation.key)),
      )?.error;
      if (!error) return own.result && draft.write(own.result);
      watch.observation?.();
      watch.observation = undefined;
      draft.write({ operation: watch.operation, error, hasNext: false, stale: false });
    });
  }

  /** Records a change that a mutation made. Returns whether only a new response can make it good. */
  function reconcile({ slot, field, before, after }: Change): boolean {
    if (Array.isArray(before) && Array.isArray(after)) {
      // A list that is lent has the items of the response, even those removed since.
      const [had, has] = [new Set(before.map(idOf)), new Set(after.map(idOf))];
      for (const id of had) if (!has.has(id)) moved.set(`${slot} ${id}`, "removed");
      for (const id of has) if (!had.has(id)) moved.set(`${slot} ${id}`, "added");
    }

    // A short list that an updater has changed is still short, and an invalidated field is gone.
    const connection = slot.slice(0, -field.name.length - 1);
    const isShort =
      lists.own.has(slot) ||
      (Array.isArray(after) && lists.own.has(connection)) ||
      (field.isStreamed && !field.isGrowing);
    const signature = signatureOf(after, field);
    const isKnown = ledger.entries.has(slot) && ledger.entries.get(slot)!.signature === signature;
    if (!isKnown && !(isShort && signature)) ledger.record(slot, signature, true);
    return isShort || after === undefined || (field.leadsToList && lists.own.size > 0);
  }

  const draft: Draft = {
    pages,
    hasWritten: () => latest !== undefined,
    isWaiting: () => waiting !== undefined,

    begin() {
      requestOrder.set(draft, ++requestCount);
      ledger.begin();
      blindWrites.clear();
      hasAskedForPages = false;
      if (waiting) delete waiting.result;
    },

    replace(isNewOperation) {
      ledger.forgetOlder();
      isRetry = !isNewOperation;
      if (isNewOperation) isDisturbed ||= Boolean(watch.shown?.data);
    },

    resume: cache.forgetDocument,

    write(result) {
      if (result.data) inspect(result.data);
      if (waiting && result.data) {
        const { operation } = watch;
        if (!waiting.result) cache.release(result);
        waiting.result = result;
        if (!guard.unfinished.has(key)) {
          guard.unfinished.set(key, { operation, code: undefined, data: undefined, pages });
        }
        return;
      }

      let stored: OperationResult | undefined;
      if (result.data) {
        latest = result;
        if (pages.size > 0) receivedData.set(watch.operation, result.data);
        if (!result.hasNext) {
          watch.isOvertaken ||=
            ledger.hasOutdated(result.data) || blindWrites.mayOutdate(result.data);
        }
        stored = result.hasNext || isBroken(result) ? writePart(result) : writeWhole(result);
      } else {
        stored = cache.store(query, result);
      }
      if (stored) return reconciler.accept(watch, stored, result);
      // Exchanges keep a failure to try again. One that keeps any other result is taking its time.
      if (result.error) return;
      cache.read(query);
      watch.draft = undefined;
      reconciler.stopDrafting();
    },

    note(result) {
      const { operation } = result;
      const other = guard.watches.get(operation.key)?.draft;
      if (other === draft || (other && requestOrder.get(other)! < requestOrder.get(draft)!)) return;
      // A list that comes without a stream is whole.
      for (const slot of ledger.recordResult(result)) if (lists.own.has(slot)) lists.yieldTo(slot);
      isDisturbed = true;
      if (operation.kind === "query") return;
      ledger.awaitNamed(result, latest?.data);
      if (watch.isAsking) blindWrites.add(result);
    },

    noteLate(result) {
      ledger.awaitNamed(result, undefined);
      if (ledger.hasOutdated(latest?.data)) return guard.askAgain(watch);
      // What its updater did to a marked list cannot be told. To ask again for each such write would
      // never end under a busy subscription.
      if (hasAskedForLate || !watch.isAsking || !result.data) return;
      watch.isOvertaken = hasAskedForLate = true;
    },

    *lend(isOptimistic) {
      if (!latest || !watch.shown) return;
      surveyLists();
      yield;
      if (lists.own.size > 0) {
        const data = writable(latest.data, false);
        cache.rewrite(lenient(query), latest, data);
        if (wasLent) overwriteLists(data);
        wasLent ||= !isOptimistic;
      }
      yield;
      const before = cache.read(lenient(query));
      if (!isOptimistic) blindWrites.noteAbsent(before);
      yield;
      const after = cache.read(lenient(query));
      yield;
      const changes = findChanges(before, after, shape);
      const isOvertaken = changes.map(reconcile).includes(true) || expectsEdit;
      expectsEdit = isOvertaken && isOptimistic;
      if (isOvertaken && !isOptimistic) void Promise.resolve().then(() => guard.askAgain(watch));
      lists.mark(writable(latest.data, false));
      if (changes.length === 0) return;
      isDisturbed = true;
      guard.showUnfinished(watch, { ...watch.shown, data: present(after) });
    },
  };
  return draft;
}
