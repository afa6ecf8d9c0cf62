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
import { GUARD, type Guard, guardOf, keepMissed, type Unfinished, type Watch } from "./guard.ts";
import { isBroken, isSeries, mayBeIncremental } from "./operation.ts";
import { consume } from "./sources.ts";

/** Where `@urql/next` puts the server's results, without their `hasNext`. */
const NEXT_TRANSPORT = Symbol.for("urql_transport");

const withPolicy = (operation: Operation, requestPolicy: RequestPolicy) =>
  makeOperation("query", operation, { requestPolicy });

/**
 * Goes before the cache, and keeps a response that comes in pieces from changing what the app ends
 * up with. What a leave or a failure left unfinished is fetched by the next reader, a mutation or a
 * refetch during a response takes effect, and what is on show stays until it is replaced.
 */
export function unfinishedExchange(): Exchange {
  return ({ client, forward }) => {
    const toCache = makeSubject<Operation>();
    const dispatch = (operation: Operation) => toCache.next(operation);
    const toApp = makeSubject<OperationResult>();
    const watches = new Map<number, Watch>();
    const unfinished = new Map<number, Unfinished>();
    let captured: { key: number; result?: OperationResult } | undefined;

    const guard: Guard = {
      client,
      watches,
      unfinished,
      pendingMutations: 0,
      dispatch,
      capture,
      emit,
      show,
      showUnfinished,
      showBeginning,
      askAgain,
    };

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

    function emit(result: OperationResult): void {
      if (guard.heldBack) guard.heldBack.push(result);
      else toApp.next(result);
    }

    function show(watch: Watch, result: OperationResult): void {
      watch.shown = { ...result, operation: watch.operation };
      // The client changes `stale` in place.
      emit({ ...watch.shown });
    }

    function showUnfinished(watch: Watch, result: OperationResult): void {
      const { operation, draft } = watch;
      const code = (result.error?.networkError as { code?: unknown } | undefined)?.code;
      unfinished.set(operation.key, { operation, code, data: result.data, pages: draft?.pages });
      show(watch, result);
    }

    function showBeginning(watch: Watch): void {
      const { operation, code, data } = unfinished.get(watch.operation.key)!;
      const networkError = guard.reconciler?.createError(code) ?? new Error("Unfinished response.");
      const error = watch.shown?.error ?? new CombinedError({ networkError });
      show(watch, { operation, data, error, hasNext: false, stale: false });
    }

    function ask(watch: Watch): void {
      watch.isAsking = true;
      dispatch(withPolicy(watch.operation, "network-only"));
    }

    function askAgain(watch: Watch): void {
      if (watches.get(watch.operation.key) !== watch || watch.isLeaving) watch.isOvertaken = true;
      else if (!watch.isAsking) ask(watch);
      else if (watch.observation) watch.observation.askAgain();
      else watch.isOvertaken = true;
    }

    function onQuery(operation: Operation, given: Operation): void {
      const { key, context } = operation;
      const { requestPolicy: policy } = context;
      const isRefetch = policy === "network-only";
      // Graphcache reruns a query whenever another touches its data. If that counted as asking
      // again, two queries that keep failing would send each other to the network without end.
      const mayFetch = isRefetch || (policy !== "cache-only" && !guardOf(given));
      const watch = watches.get(key) ?? { operation, missed: [] };
      const { operation: earlier, isLeaving, shown } = watch;
      watches.set(key, watch);
      watch.isLeaving = false;
      // Such a rerun may have a document that a draft gave to Graphcache.
      operation.query = earlier.query;
      if (mayFetch) watch.operation = operation;
      // With a stale result on show, it is the cache that asks.
      if (isRefetch && (watch.isAsking || (shown?.data && !shown.stale))) watch.isRefetching = true;

      // Only a refetch takes over the response that was left. A new visit starts afresh.
      if (isLeaving && !watch.isRefetching) {
        dispatch({ ...earlier, kind: "teardown" });
        watch.isAsking = false;
        watch.draft = undefined;
      }

      if (watch.isAsking) {
        // The client gives a newcomer the latest result by itself, unless all had left.
        if (isLeaving && shown) show(watch, { ...shown, stale: isRefetch });
        admitNext(client, operation, rerunsOf(given));
        if (!isRefetch) return;
        const { url, fetchOptions } = earlier.context;
        if (url === context.url && fetchOptions === context.fetchOptions) askAgain(watch);
        else ask(watch);
      } else if (unfinished.has(key)) {
        if (mayFetch) ask(watch);
        else showBeginning(watch);
      } else if (mayFetch && guard.reconciler?.joinsUnfinishedPage(operation)) {
        ask(watch);
      } else {
        readCache(watch, operation, mayFetch);
      }
    }

    /** Lets the cache, or `ssrExchange` after it, answer a query that is not known to be unfinished. */
    function readCache(watch: Watch, operation: Operation, mayFetch: boolean): void {
      const read = (asked: Operation) => capture(asked.key, () => dispatch(asked));
      const mayLackHasNext =
        NEXT_TRANSPORT in ((globalThis as { window?: object }).window ?? {}) &&
        !read(withPolicy(operation, "cache-only"))?.data;
      const result = read(operation);
      if (!result) return;

      if (mayFetch && result.data && (mayLackHasNext || isBroken(result))) {
        showUnfinished(watch, { ...result, stale: true });
        if (!watch.isAsking) askAgain(watch);
      } else if (result.hasNext && watch.isAsking) {
        admitNext(client, operation);
        showUnfinished(watch, result);
      } else {
        // Graphcache asks for the deferred fields that it lacks. The client heeds that if this is stale.
        show(watch, result.hasNext ? { ...result, stale: true } : result);
      }
    }

    function onTeardown(teardown: Operation): void {
      const watch = watches.get(teardown.key);
      const leave = () => (watches.delete(teardown.key), dispatch(teardown));
      if (
        !watch ||
        (watch.isAsking ? !watch.observation && !watch.draft?.isWaiting() : !watch.shown)
      )
        return leave();
      // To refetch, React's hook leaves and comes back at once. What it shows must outlive that.
      watch.isLeaving = true;
      void Promise.resolve().then(() => {
        if (watch.isLeaving) guard.reconciler?.keepIfNeeded(watch);
        if (watch.isLeaving && watches.get(teardown.key) === watch) leave();
      });
    }

    function onOperation(given: Operation): void {
      const { kind } = given;
      if (kind === "teardown") return onTeardown(given);
      if (kind === "query" && !mayBeIncremental(given)) return dispatch(given);

      const operation = { ...given, context: { ...given.context, ...NO_RERUNS, [GUARD]: guard } };
      const send = () => dispatch(operation);
      if (kind !== "mutation") return isSeries(operation) ? send() : onQuery(operation, given);
      if (rerunsOf(given) > 0) return;
      const mutate = () => (guard.pendingMutations++, send());
      if (guard.reconciler) guard.reconciler.aroundWrite(true, mutate);
      else mutate();
    }

    function onResult(result: OperationResult): void {
      const { kind, key } = result.operation;
      const { reconciler } = guard;
      if (key === captured?.key) return void (captured.result = result);
      const watch = watches.get(key);
      // An exchange between the two has taken its time or has answered, or the engine did not load.
      if (watch && reconciler) return reconciler.accept(watch, result, result);
      if (watch) {
        watch.isAsking = result.hasNext;
        if (result.hasNext || (result.data && isBroken(result)))
          return showUnfinished(watch, result);
        if (result.data) unfinished.delete(key);
        return show(watch, result);
      }

      if (kind === "mutation" && guard.pendingMutations > 0) guard.pendingMutations--;
      if (kind !== "query" && !guard.heldBack) {
        if (reconciler) reconciler.noteLate(result);
        else keepMissed(guard, result);
      }
      emit(result);
      // Graphcache does not ask for deferred fields while an optimistic update touches their query,
      // and the client drops its rerun at the mutation's end.
      if (kind === "mutation") {
        for (const watch of watches.values())
          if (watch.shown?.hasNext && !watch.isAsking) ask(watch);
      }
    }

    return (operations) =>
      merge([
        toApp.source,
        consume(forward(toCache.source), onResult),
        consume(operations, onOperation),
      ]);
  };
}
