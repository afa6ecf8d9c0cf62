import {
  AbortedError,
  type ConnectRequest,
  continues,
  observeOperation,
  type OperationType,
  planDocument,
  type Result,
  type Send,
  type TransportEvent,
} from "@tranche/core";
import type { SentRequest } from "@tranche/core/lazy";
import { makeFetchBody } from "@urql/core/internal";
import type { Call } from "./call.ts";
import { sendEventsOnce } from "./events.ts";
import { createDraft } from "./graphcache/draft.ts";
import { definitionOf, isSeries, mayBeIncremental, mayUseHttp } from "./operation.ts";
import { createReconciler } from "./reconciler.ts";
import { createTranslator } from "./results.ts";
import { guardOf } from "./guard.ts";

/** Sends an operation, or takes over the request that was `sent`. Returns the function that stops it. */
export function execute(call: Call, sent?: SentRequest): () => void {
  const { operation, options, watch } = call;
  const { query, variables, context } = operation;
  const { onEvent, retry, matchesType } = options;
  const operationName = definitionOf(operation)?.name?.value;
  const translate = createTranslator(operation);
  let previous: Result | undefined;
  let isDeclined = false;

  const guard = guardOf(operation);
  if (guard && mayBeIncremental(operation)) guard.reconciler ??= createReconciler(guard);
  if (watch && guard!.reconciler!.canDraft(watch, operation)) {
    watch.draft?.resume();
    watch.draft ??= createDraft(watch, guard!, call.send);
    watch.draft.begin();
    for (const result of watch.missed) watch.draft.note(result);
  }

  const hasEventsInPieces = operation.kind === "subscription" && mayBeIncremental(operation);
  const sendEvents = guard && hasEventsInPieces && sendEventsOnce(guard, call.next);

  /** Each attempt's response knows of all that was written before it was asked for. */
  function noteAttempt(): void {
    if (!watch) return;
    watch.missed = [];
    watch.draft?.begin();
  }

  function request(): ConnectRequest {
    noteAttempt();
    return makeFetchBody(operation) as ConnectRequest;
  }

  function http(): Send {
    if (!mayUseHttp(operation)) {
      isDeclined = true;
      call.decline();
      throw new AbortedError();
    }
    noteAttempt();
    return call.http();
  }

  // The cache and the watchers run inside this call, which is how pacing learns their cost.
  function publish(snapshot: Result): void {
    if (watch && !previous) watch.isReplacing = Boolean(watch.shown?.data);
    if (watch && snapshot.data && !continues(previous, snapshot)) {
      watch.isReplacing = Boolean(watch.shown?.data);
      watch.draft?.replace(previous === undefined);
      previous = snapshot;
    }
    try {
      const results = translate(snapshot, call.response);
      if (sendEvents) sendEvents(snapshot, results);
      else results.forEach(call.next);
    } catch (error) {
      // One watcher's fault must not fail the query for the others.
      console.error(error);
    }
  }

  const observation = observeOperation(
    { operationType: operation.kind as OperationType, request, http },
    {
      ...options,
      sent,
      connect: call.connect,
      onEvent:
        !onEvent || mayUseHttp(operation) ? onEvent : unlessDeclined(onEvent, () => isDeclined),
      plan: planDocument(query, {
        variables: variables || undefined,
        operationName,
        matchesType,
        // `fragmentState` goes by the data, so most operations need no fragments followed.
        tracksFragments: Boolean(onEvent ?? retry ?? sendEvents),
      }),
      subscription: isSeries(operation),
      url: context.url,
      operationName,
    },
    {
      next: publish,
      end(last) {
        if (watch) watch.observation = undefined;
        if (!isDeclined) publish(last);
        call.complete();
      },
    },
  );
  if (watch) watch.observation = observation;
  return observation;
}

/**
 * Core reports the start of an operation before it asks `connect`. This delays events by a
 * microtask, so that a subscription which goes to the next exchange is not logged as an aborted one.
 */
function unlessDeclined(onEvent: (event: TransportEvent) => void, isDeclined: () => boolean) {
  let isForwarded: boolean | undefined;
  return (event: TransportEvent): void => {
    Promise.resolve()
      .then(() => (isForwarded ??= isDeclined()) || onEvent(event))
      .catch(console.error);
  };
}
