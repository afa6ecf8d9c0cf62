// The part of `unfinishedExchange` that only a response in pieces needs. It loads with the engine.

import { AbortedError, TransportError, type TransportErrorCode } from "@tranche/core";
import type { Operation, OperationResult } from "@urql/core";
import { admitNext } from "./admit.ts";
import { covers, typenamesIn } from "./compare.ts";
import { answersAtOnce } from "./graphcache/access.ts";
import { detectUpdater } from "./graphcache/blind-writes.ts";
import { createOpenMutations } from "./graphcache/mutations.ts";
import { finishPage, isJoined, isPageOf } from "./graphcache/pages.ts";
import type { Guard, Send, Watch } from "./guard.ts";
import { isBroken } from "./operation.ts";

/** How many unfinished queries keep their beginning, for a reader that may not use the network. */
const KEPT_BEGINNINGS = 20;

const OUT_OF_REACH =
  "Tranche cannot reach Graphcache, which may therefore take a short list for whole. Put " +
  "unfinishedExchange() before the cache, and an async mapExchange before both.";

export interface Reconciler {
  /** The lists of which Graphcache has been seen to join the pages. */
  readonly joinedLists: Set<string>;
  /** Whether Graphcache stands between the two exchanges so that a draft can work it. */
  canDraft(watch: Watch, operation: Operation): boolean;
  /** It does not after all. From now on it is treated as the document cache is. */
  stopDrafting(): void;
  /** Takes every result on its way to the cache. */
  deliver(result: OperationResult, send: Send): void;
  /** Shows what the cache has `read` of a result that was `received` from the network. */
  accept(watch: Watch, read: OperationResult, received: OperationResult): void;
  /** Lets a mutation or an event write to the cache, and shows what that did to open responses. */
  aroundWrite(isOptimistic: boolean, write: () => void): void;
  /** Hears of a mutation or an event only after the cache has, as it came by an earlier exchange. */
  noteLate(result: OperationResult): void;
  /** Whether Graphcache would answer a query with pages of which one was left unfinished. */
  joinsUnfinishedPage(operation: Operation): boolean;
  /**
   * Keeps a response open for Graphcache though its last watcher has left: a page that was only left
   * for the next, or a refetch, whose news other queries would otherwise never get.
   */
  keepIfNeeded(watch: Watch): void;
  /** The error for a cached beginning, given the code of the failure that left it. */
  createError(code: unknown): Error;
}

export function createReconciler(guard: Guard): Reconciler {
  const { watches, unfinished } = guard;
  const joinedLists = new Set<string>();
  const openMutations = createOpenMutations();
  /** Unknown until a query has come through Graphcache. */
  let takesDrafts: boolean | undefined;

  /** A cache cannot apply a mutation to what has not arrived, so that is checked at the end. */
  function keepForTheEnd(result: OperationResult): void {
    for (const { isAsking, draft, missed } of watches.values()) {
      if (isAsking && !draft?.hasWritten()) missed.push(result);
    }
  }

  function deliver(given: OperationResult, send: Send): void {
    const { kind, key } = given.operation;
    // The cache gets a mutation's result once, so that its updater runs once and sees it all.
    if (kind === "mutation" && given.hasNext) {
      if (usesGraphcache(given.operation)) openMutations.open(given);
      return guard.emit(given);
    }
    const result = openMutations.pass(given);
    if (watches.size === 0) return send(result);
    const note = () => watches.forEach(({ draft }) => draft?.note(result));
    if (kind !== "query") {
      keepForTheEnd(result);
      const written = takesDrafts ? detectUpdater(result) : result;
      return aroundWrite(false, () => (note(), send(written)));
    }

    note();
    const watch = watches.get(key);
    if (!watch) return send(result);
    watch.isOvertaken ||= !result.hasNext && isInvalidated(watch, result);
    if (watch.draft) return watch.draft.write(result);
    const read = guard.capture(key, () => send(result));
    if (read) accept(watch, read, result);
  }

  function aroundWrite(isOptimistic: boolean, write: () => void): void {
    if (guard.heldBack) return write();
    const results: OperationResult[] = (guard.heldBack = []);
    const loans = [...watches.values()].map(({ draft }) => draft?.lend(isOptimistic));
    function advance(steps: number): void {
      while (steps--) for (const loan of loans) loan?.next();
    }

    try {
      advance(3);
      write();
    } finally {
      try {
        advance(2);
      } finally {
        guard.heldBack = undefined;
        results.forEach(guard.emit);
      }
    }
  }

  function accept(watch: Watch, read: OperationResult, received: OperationResult): void {
    const { operation, shown } = watch;
    const { hasNext } = received;
    const wasUnfinished = unfinished.has(operation.key);
    watch.isAsking = hasNext;
    // `offlineExchange` keeps a failed request from us, and reads the cache in its place.
    if (received.error && !read.error) {
      return wasUnfinished ? guard.showBeginning(watch) : guard.show(watch, read);
    }

    const isWhole = !hasNext && !isBroken(received);
    if (hasNext && !shown?.hasNext) admitNext(guard.client, operation);
    const isAnswered = !hasNext && received.data && !received.error?.networkError;
    watch.isReplacing &&= !isAnswered && !covers(read.data, shown?.data);
    const result = { ...read, hasNext, data: watch.isReplacing ? shown!.data : read.data };

    const oldest = !isWhole && !wasUnfinished && [...unfinished.values()].at(-KEPT_BEGINNINGS);
    if (oldest) oldest.data = undefined;
    if (hasNext) {
      guard.showUnfinished(watch, result);
    } else if (watch.isOvertaken) {
      guard.showUnfinished(watch, { ...result, stale: true });
      if (!watch.isAsking) guard.askAgain(watch);
    } else if (!received.data) {
      // The cache is as it was.
      guard.show(watch, wasUnfinished ? result : read);
    } else if (isWhole) {
      watch.isRefetching = false;
      unfinished.delete(operation.key);
      guard.show(watch, result);
    } else {
      guard.showUnfinished(watch, result);
    }
  }

  return {
    joinedLists,
    deliver,
    accept,
    aroundWrite,

    stopDrafting() {
      if (takesDrafts) console.warn(OUT_OF_REACH);
      takesDrafts = false;
    },

    canDraft(watch, operation) {
      if (takesDrafts === undefined && usesGraphcache(operation)) {
        takesDrafts = !usesGraphcache(watch.operation) && answersAtOnce(watch, guard);
        if (!takesDrafts) console.warn(OUT_OF_REACH);
      }
      return takesDrafts === true;
    },

    noteLate(result) {
      keepForTheEnd(result);
      for (const { draft } of watches.values()) draft?.noteLate(result);
    },

    joinsUnfinishedPage: (operation) =>
      joinedLists.size > 0 &&
      [...unfinished.values()].some(
        (other) =>
          isJoined(guard, other.pages) &&
          !watches.get(other.operation.key)?.isAsking &&
          isPageOf(operation, other.operation),
      ),

    keepIfNeeded(watch) {
      const { operation, isAsking, isRefetching, draft } = watch;
      if (!isAsking || !draft) return;
      const isNextPage = (other: Watch) =>
        other.isAsking && !other.isLeaving && isPageOf(other.operation, operation);
      const isPaging = isJoined(guard, draft.pages) && [...watches.values()].some(isNextPage);
      if (!isPaging && !isRefetching) return;
      watch.isLeaving = false;
      void finishPage(guard, operation);
    },

    createError(code) {
      if (!code || code === "ABORTED") return new AbortedError();
      const message = "The cache holds only the beginning of this response. Ask the network again.";
      return new TransportError("TransportError", code as TransportErrorCode, message);
    },
  };
}

/** Whether a write that the cache could not apply concerns a type in the response. */
function isInvalidated({ missed }: Watch, { operation, data }: OperationResult): boolean {
  if (missed.length === 0 || !data) return false;
  const held = typenamesIn(data);
  return missed.some(({ operation: { kind, context }, data: written }) => {
    if (kind === "query") return false;
    const typenames = kind === "mutation" && written ? [...typenamesIn(written)] : undefined;
    // The result of a mutation that gives only a scalar does not tell what its updater did.
    if (typenames?.length === 0 && usesGraphcache(operation)) return true;
    return [...(typenames ?? []), ...(context.additionalTypenames ?? [])].some((n) => held.has(n));
  });
}

/** Graphcache tells each operation that it passes on whether it made an optimistic update. */
const usesGraphcache = ({ context }: Operation) => "optimistic" in context;
