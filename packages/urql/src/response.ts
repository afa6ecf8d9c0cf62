import {
  createPlan,
  type Execution,
  type MatchesType,
  type ReadOptions,
  readResults,
} from "@tranche/core";
import {
  getOperationName,
  makeErrorResult,
  type Operation,
  type OperationResult,
} from "@urql/core";
import { make, type Source } from "wonka";
import { isSeries } from "./operation.ts";
import type { FetchRequest } from "./request.ts";
import { createTranslator } from "./results.ts";

/** How to read the response to an operation. */
export interface ResponseOptions extends ReadOptions {
  /** Decides type conditions for the `fragment.*` events, for a caller that knows the schema. */
  matchesType?: MatchesType | undefined;
}

/** Sends a request when subscribed to, and closes its connection when unsubscribed from. */
export function fetchResults(
  operation: Operation,
  { url, fetchOptions }: FetchRequest,
  options: ResponseOptions,
): Source<OperationResult> {
  return make((observer) => {
    let isWanted = true;
    let execution: Execution | undefined;
    let response: Response | undefined;
    const complete = () => observer.complete();

    async function send(signal: AbortSignal): Promise<Response> {
      return (response = await (operation.context.fetch ?? fetch)(url, {
        ...fetchOptions,
        signal,
      }));
    }

    function start(): void {
      if (!isWanted) return;
      const { query, variables } = operation;
      const operationName = getOperationName(query);
      const { matchesType } = options;
      const plan = createPlan(query, {
        variables: variables || undefined,
        operationName,
        matchesType,
      });
      const subscription = isSeries(operation);
      execution = readResults(send, { ...options, plan, subscription, url, operationName });

      const { subscribe, getSnapshot, final } = execution;
      const translate = createTranslator(operation);
      // The cache and the watchers run inside this call, which is how pacing learns their cost.
      const publish = () =>
        translate(getSnapshot(), response).forEach((result) => observer.next(result));
      subscribe(publish);
      // A signal that was already aborted has failed it before anyone could listen.
      if (getSnapshot().error) publish();
      final().then(complete, complete);
    }

    // React's hooks subscribe and leave at once to look into the cache, which must send nothing.
    Promise.resolve()
      .then(start)
      .catch((error: Error) => {
        observer.next(makeErrorResult(operation, error));
        complete();
      });

    return () => {
      isWanted = false;
      execution?.abort();
    };
  });
}
