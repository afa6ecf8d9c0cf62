import {
  AbortedError,
  type ConnectRequest,
  observeOperation,
  type OperationType,
  planDocument,
  type Result,
  type Send,
  type TransportEvent,
} from "@tranche/core";
import { makeErrorResult, type Operation, type OperationResult } from "@urql/core";
import { makeFetchBody } from "@urql/core/internal";
import { make, type Observer, type Source } from "wonka";
import type { Devtools } from "./devtools.ts";
import { definitionOf, isSeries, mayUseHttp } from "./operation.ts";
import type { IncrementalOptions } from "./options.ts";
import { createRequest, type FetchRequest, hasFiles } from "./request.ts";
import { createTranslator } from "./results.ts";

/**
 * Sends an operation when subscribed to, and closes its connection when unsubscribed from. For a
 * subscription that `connect` leaves and that may not go by HTTP, it calls `decline` instead.
 */
export function execute(
  operation: Operation,
  options: IncrementalOptions,
  devtools: Devtools,
  decline: () => void,
): Source<OperationResult> {
  const { query, variables, context } = operation;
  // Files can only go by HTTP.
  const connect = options.connect && !hasFiles(operation) ? options.connect : undefined;

  function prepare(): FetchRequest {
    const request = createRequest(operation, options);
    devtools?.reportRequest(request);
    return request;
  }

  // As with `fetchExchange`, the request has the headers of the moment when it was asked for.
  let prepared = connect ? undefined : prepare();
  let response: Response | undefined;
  let isDeclined = false;

  function http(): Send {
    if (!mayUseHttp(operation)) {
      isDeclined = true;
      decline();
      throw new AbortedError();
    }
    const { url, fetchOptions } = prepared ?? prepare();
    prepared = response = undefined;
    return async (signal) =>
      (response = await (context.fetch ?? fetch)(url, { ...fetchOptions, signal }));
  }

  /** Starts the operation, and returns the function that stops it. */
  function start(observer: Observer<OperationResult>): () => void {
    const { onEvent, retry, matchesType } = options;
    const operationName = definitionOf(operation)?.name?.value;
    const translate = createTranslator(operation);

    // The cache and the watchers run inside this call, which is how pacing learns their cost.
    function publish(snapshot: Result): void {
      try {
        for (const result of translate(snapshot, response)) {
          devtools?.reportResult(result);
          observer.next(result);
        }
      } catch (error) {
        // One watcher's fault must not fail the query for the others.
        console.error(error);
      }
    }

    return observeOperation(
      {
        operationType: operation.kind as OperationType,
        request: () => makeFetchBody(operation) as ConnectRequest,
        http,
      },
      {
        ...options,
        connect,
        onEvent:
          !onEvent || mayUseHttp(operation) ? onEvent : unlessDeclined(onEvent, () => isDeclined),
        plan: planDocument(query, {
          variables: variables || undefined,
          operationName,
          matchesType,
          // urql's results have no fragment states.
          tracksFragments: Boolean(onEvent ?? retry),
        }),
        subscription: isSeries(operation),
        url: context.url,
        operationName,
      },
      {
        next: publish,
        end(last) {
          if (!isDeclined) publish(last);
          observer.complete();
        },
      },
    );
  }

  return make((observer) => {
    let isWanted = true;
    let stop: (() => void) | undefined;

    // React's hooks subscribe and leave at once to look into the cache, which must send nothing.
    void Promise.resolve().then(() => {
      try {
        if (isWanted) stop = start(observer);
        // A listener to the first event may have unsubscribed.
        if (!isWanted) stop?.();
      } catch (error) {
        observer.next(makeErrorResult(operation, error as Error));
        observer.complete();
      }
    });

    return () => {
      isWanted = false;
      stop?.();
    };
  });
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
