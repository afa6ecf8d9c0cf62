import {
  AbortedError,
  type ConnectRequest,
  type Execution,
  planDocument,
  runOperation,
  type Send,
  type TransportEvent,
} from "@tranche/core";
import { makeErrorResult, type Operation, type OperationResult } from "@urql/core";
import { makeFetchBody } from "@urql/core/internal";
import { make, type Source } from "wonka";
import type { Devtools } from "./devtools.ts";
import { definitionOf, isSeries, mayUseHttp } from "./operation.ts";
import type { IncrementalOptions } from "./options.ts";
import { createRequest } from "./request.ts";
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
  const prepare = () => devtools.reportRequest(createRequest(operation, options.accept));
  // As with `fetchExchange`, the request has the headers of the moment when it was asked for.
  let prepared = options.connect ? undefined : prepare();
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

  function run(): Execution {
    const { onEvent, matchesType } = options;
    const operationName = definitionOf(operation)?.name?.value;
    return runOperation(
      {
        operationType: operation.kind as Exclude<Operation["kind"], "teardown">,
        request: () => makeFetchBody(operation) as ConnectRequest,
        http,
      },
      {
        ...options,
        onEvent:
          !onEvent || mayUseHttp(operation) ? onEvent : unlessDeclined(onEvent, () => isDeclined),
        plan: planDocument(query, {
          variables: variables || undefined,
          operationName,
          matchesType,
        }),
        subscription: isSeries(operation),
        url: context.url,
        operationName,
      },
    );
  }

  return make((observer) => {
    let isWanted = true;
    let execution: Execution | undefined;

    async function follow(): Promise<void> {
      if (!isWanted) return;
      const { subscribe, getSnapshot, final } = (execution = run());
      const translate = createTranslator(operation);
      // The cache and the watchers run inside this call, which is how pacing learns their cost.
      function publish(): void {
        if (isDeclined) return;
        for (const result of translate(getSnapshot(), response)) {
          devtools.reportResult(result);
          observer.next(result);
        }
      }
      subscribe(publish);
      // A signal that was already aborted has failed it before anyone could listen.
      if (getSnapshot().error) publish();
      // A failure has been published as the last result.
      await final().catch(() => {});
    }

    // React's hooks subscribe and leave at once to look into the cache, which must send nothing.
    void Promise.resolve()
      .then(follow)
      .catch((error: Error) => observer.next(makeErrorResult(operation, error)))
      .then(() => observer.complete());

    return () => {
      isWanted = false;
      execution?.abort();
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
