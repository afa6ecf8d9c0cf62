import {
  AbortedError,
  isTransportError,
  TransportError,
  type TransportErrorCode,
} from "@tranche/core";
import {
  CombinedError,
  type Exchange,
  makeOperation,
  type Operation,
  type OperationResult,
  type RequestPolicy,
} from "@urql/core";
import { makeSubject, merge } from "wonka";
import { admitNext, NO_RERUNS, rerunsOf } from "./admit.ts";
import { isBroken, isSeries, mayBeIncremental } from "./operation.ts";
import { consume } from "./sources.ts";
import { covers, typenamesIn } from "./values.ts";
import { GUARD, type Guard, guardOf, type Unfinished, type Watch } from "./watch.ts";

/** How many unfinished queries keep their beginning, for a reader that may not use the network. */
const KEPT_BEGINNINGS = 20;

/** Where `@urql/next` puts the server's results, without their `hasNext`. */
const NEXT_TRANSPORT = Symbol.for("urql_transport");

/**
 * Goes before the cache, and keeps a response that comes in pieces from changing what the app ends
 * up with. What a leave or a failure left unfinished is fetched by the next reader, a mutation or a
 * refetch during a response takes effect, and what is on show stays until it is replaced.
 */
export function unfinishedExchange(): Exchange {
  return ({ client, forward }) => {
    const toCache = makeSubject<Operation>();
    const toApp = makeSubject<OperationResult>();
    const watches = new Map<number, Watch>();
    const unfinished = new Map<number, Unfinished>();
    let captured: { key: number; result?: OperationResult } | undefined;
    /** Results wait here while the cache holds short lists, which their watchers must not read. */
    let heldBack: OperationResult[] | undefined;

    const guard: Guard = {
      watches,
      unfinished,
      dispatch: toCache.next,
      pendingMutations: 0,
      capture,
      accept,
      askAgain,

      deliver(result, send) {
        const { kind, key } = result.operation;
        // The cache gets a mutation's result once, so that its updater runs once and sees it all.
        if (kind === "mutation" && result.hasNext) return emit(result);
        if (watches.size === 0) return send(result);
        const note = () => watches.forEach(({ draft }) => draft?.note(result));
        if (kind !== "query") {
          noteInvalidation(result);
          return aroundWrite(false, () => (note(), send(result)));
        }

        note();
        const watch = watches.get(key);
        if (!watch) return send(result);
        if (watch.draft) return watch.draft.write(result);
        const read = capture(key, () => send(result));
        if (read) accept(watch, read, result);
      },
    };

    function emit(result: OperationResult): void {
      if (heldBack) heldBack.push(result);
      else toApp.next(result);
    }

    function show(watch: Watch, result: OperationResult): void {
      watch.shown = { ...result, operation: watch.operation };
      // The client changes `stale` in place.
      emit({ ...watch.shown });
    }

    function capture(key: number, action: () => void): OperationResult | undefined {
      const outer = captured;
      const own: typeof captured = (captured = { key });
      try {
        action();
      } finally {
        captured = outer;
      }
      return own.result;
    }

    const withPolicy = (operation: Operation, requestPolicy: RequestPolicy) =>
      makeOperation(operation.kind, operation, { requestPolicy });

    function ask(watch: Watch): void {
      watch.isAsking = true;
      watch.askAgain = undefined;
      toCache.next(withPolicy(watch.operation, "network-only"));
    }

    function askAgain(watch: Watch): void {
      if (!watch.isAsking) ask(watch);
      else if (watch.askAgain) watch.askAgain();
      else watch.isOvertaken = true;
    }

    /** Lets a mutation or an event write to the cache, and shows what that did to open responses. */
    function aroundWrite(isOptimistic: boolean, write: () => void): void {
      if (heldBack || watches.size === 0) return write();
      const results: OperationResult[] = (heldBack = []);
      const loans = [...watches.values()].map(
        (watch) => [watch, watch.draft?.lend(isOptimistic)] as const,
      );
      try {
        write();
      } finally {
        for (const [watch, takeBack] of loans) {
          const data = takeBack?.();
          if (data) showUnfinished(watch, { ...watch.shown!, data });
        }
        heldBack = undefined;
        results.forEach(emit);
      }
    }

    /** A cache cannot apply a mutation to what has not arrived, so its types are checked at the end. */
    function noteInvalidation({ operation, data }: OperationResult): void {
      const typenames = operation.kind === "mutation" ? [...typenamesIn(data)] : [];
      for (const watch of watches.values()) {
        if (!watch.isAsking || (watch.draft && watch.shown?.hasNext)) continue;
        for (const name of typenames.concat(operation.context.additionalTypenames ?? [])) {
          watch.invalidated.add(name);
        }
      }
    }

    function showUnfinished(watch: Watch, result: OperationResult): void {
      const { key } = watch.operation;
      const failure = result.error?.networkError;
      if (!unfinished.has(key)) {
        const old = [...unfinished.values()].at(-KEPT_BEGINNINGS);
        if (old) old.data = undefined;
      }
      unfinished.set(key, {
        operation: watch.operation,
        code: isTransportError(failure) ? failure.code : "ABORTED",
        data: result.data,
        pagedList: watch.draft?.pagedList,
      });
      show(watch, result);
    }

    function accept(watch: Watch, read: OperationResult, received: OperationResult): void {
      const { operation, shown, invalidated } = watch;
      const { hasNext } = received;
      // `offlineExchange` keeps a failed request from us, and reads the cache in its place.
      if (received.error && !read.error) {
        watch.isAsking = false;
        return show(watch, unfinished.has(operation.key) ? explain(watch, read) : read);
      }

      const isWhole = !hasNext && !isBroken(received);
      if (hasNext && !shown?.hasNext) admitNext(client, operation);
      watch.isReplacing &&= !isWhole && !covers(read.data, shown?.data);
      const result = { ...read, hasNext, data: watch.isReplacing ? shown!.data : read.data };
      if (hasNext) return showUnfinished(watch, result);

      watch.isAsking = false;
      const isOutdated = invalidated.size > 0 && holdsAny(received.data, invalidated);
      if (watch.isOvertaken || isOutdated) {
        showUnfinished(watch, { ...result, stale: true });
        if (watches.get(operation.key) === watch && !watch.isAsking) ask(watch);
      } else if (!received.data) {
        // The cache is as it was.
        show(watch, unfinished.has(operation.key) ? result : read);
      } else if (isWhole) {
        unfinished.delete(operation.key);
        show(watch, result);
      } else {
        showUnfinished(watch, result);
      }
    }

    /** The beginning of a response, with an error that says so. */
    function explain({ operation, shown }: Watch, read?: OperationResult): OperationResult {
      const { code, data } = unfinished.get(operation.key)!;
      const error = shown?.error ?? describeBeginning(code);
      return { operation, data: data ?? read?.data, error, hasNext: false, stale: false };
    }

    function onQuery(operation: Operation, given: Operation): void {
      const isRerun = guardOf(given) !== undefined;
      const { key, context } = operation;
      const policy = context.requestPolicy;
      let watch = watches.get(key);
      if (!watch) watches.set(key, (watch = { operation, invalidated: new Set() }));
      // Graphcache may rerun a query with a document that a draft gave it.
      operation.query = watch.operation.query;
      if (isRerun ? policy === "network-only" : policy !== "cache-only")
        watch.operation = operation;

      if (watch.isAsking) {
        // The client gives a newcomer the latest result by itself.
        admitNext(client, watch.operation, rerunsOf(given));
        if (policy === "network-only") askAgain(watch);
      } else if (!unfinished.has(key)) {
        readCache(watch, operation);
      } else if (policy === "cache-only" || (isRerun && policy !== "network-only")) {
        // Graphcache reruns a query whenever another touches its data. If that counted as asking
        // again, two queries that keep failing would send each other to the network without end.
        show(watch, explain(watch));
      } else {
        ask(watch);
      }
    }

    /** Lets the cache, or `ssrExchange` after it, answer a query that is not known to be unfinished. */
    function readCache(watch: Watch, operation: Operation): void {
      const read = (asked: Operation) => capture(asked.key, () => toCache.next(asked));
      const mayLackHasNext =
        NEXT_TRANSPORT in ((globalThis as { window?: object }).window ?? {}) &&
        !read(withPolicy(operation, "cache-only"))?.data;
      const result = read(operation);
      if (!result) return;

      const isServersBeginning = result.data && (mayLackHasNext || isBroken(result));
      if (isServersBeginning && operation.context.requestPolicy !== "cache-only") {
        showUnfinished(watch, { ...result, stale: true });
        if (watches.get(operation.key) === watch && !watch.isAsking) ask(watch);
      } else if (result.hasNext && watch.isAsking) {
        admitNext(client, operation);
        showUnfinished(watch, result);
      } else {
        // Graphcache asks for the deferred fields that it lacks. The client heeds that if this is stale.
        show(watch, result.hasNext ? { ...result, stale: true } : result);
      }
    }

    function onOperation(given: Operation): void {
      const { kind, key } = given;
      if (kind === "teardown") watches.delete(key);
      if (kind === "teardown" || (kind === "query" && !mayBeIncremental(given))) {
        return toCache.next(given);
      }

      const operation = { ...given, context: { ...given.context, ...NO_RERUNS, [GUARD]: guard } };
      if (kind === "mutation") {
        if (rerunsOf(given) > 0) return;
        aroundWrite(true, () => (guard.pendingMutations++, toCache.next(operation)));
      } else if (isSeries(operation)) {
        toCache.next(operation);
      } else {
        onQuery(operation, given);
      }
    }

    function onResult(result: OperationResult): void {
      const { kind, key } = result.operation;
      if (key === captured?.key) return void (captured.result = result);
      const watch = watches.get(key);
      // An exchange between the two has taken its time, or has answered by itself.
      if (watch) return accept(watch, result, result);

      if (kind === "mutation" && guard.pendingMutations > 0) guard.pendingMutations--;
      if (kind !== "query" && !heldBack && watches.size > 0) {
        noteInvalidation(result);
        for (const { draft } of watches.values()) draft?.noteLate(result);
      }
      emit(result);
    }

    return (operations) =>
      merge([
        toApp.source,
        consume(forward(toCache.source), onResult),
        consume(operations, onOperation),
      ]);
  };
}

function holdsAny(data: unknown, typenames: Set<unknown>): boolean {
  return [...typenamesIn(data)].some((name) => typenames.has(name));
}

function describeBeginning(code: TransportErrorCode): CombinedError {
  const message = "The cache holds only the beginning of this response. Ask the network again.";
  const networkError =
    code === "ABORTED" ? new AbortedError() : new TransportError("TransportError", code, message);
  return new CombinedError({ networkError });
}
