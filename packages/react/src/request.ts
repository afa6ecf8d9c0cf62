import {
  ASYNC_ITERATOR,
  countMutationPayloads,
  type ExecuteOptions,
  executeQuery,
  type Execution,
  type Result,
  type UnknownData,
} from "@tranche/core";
import type { Query } from "./query.ts";
import { RELEASE, requests } from "./suspense.ts";

/** What `useExecution` gives. */
export interface RefetchableExecution<TData = UnknownData> extends Execution<TData> {
  /**
   * Sends the operation again, and gives the new execution, as `useExecution` then does. What is on
   * show stays until the new response has caught up. It throws for a mutation.
   */
  refetch: () => RefetchableExecution<TData>;
}

/** One request of a query, which may not have been sent yet. */
export interface Request {
  readonly query: Query;
  /** Asking it for a result sends the request at once. */
  readonly execution: RefetchableExecution;
  /** The result that was on show when this request was made by a refetch. */
  readonly replaces: Result | undefined;
  /** The real execution, once the request has been sent. */
  sent?: Execution;
  /** What was on show when it was closed for want of a component, before its end. */
  left?: Result;
  send(options: ExecuteOptions): Execution;
  /** Whether a mutation has been answered since it was sent. */
  predatesMutation(): boolean;
  /** What readers show. The abort in `release` is not theirs to hear of. */
  onShow(): Result;
  release(): void;
}

const NOTHING_YET: Result = { data: undefined, errors: [], hasNext: true, fragments: [] };

export function createRequest(query: Query, replaces?: Result): Request {
  let mutationsAtSend: number;

  function getSnapshot(): Result {
    const result = request.sent?.getSnapshot() ?? NOTHING_YET;
    const isCatchingUp = result.data === undefined && result.hasNext && !result.error;
    return isCatchingUp ? (replaces ?? result) : result;
  }

  function demand<T>(call: (execution: Execution) => T): T {
    const { sent } = request;
    const value = call(sent ?? query.send());
    query.wait?.follow(value, !sent);
    return value;
  }

  const request: Request = {
    query,
    replaces,
    execution: {
      getSnapshot,
      refetch: query.refetch,
      first: () => demand((execution) => execution.first()),
      final: () => demand((execution) => execution.final()),
      ready: (label, path) => demand((execution) => execution.ready(label, path)),
      subscribe: (listener) => demand((execution) => execution.subscribe(listener)),
      abort: (reason) => demand((execution) => execution.abort(reason)),
      [ASYNC_ITERATOR]: () => demand((execution) => execution[ASYNC_ITERATOR]()),
    } as RefetchableExecution,
    send(options) {
      if (!request.sent) mutationsAtSend = countMutationPayloads();
      return (request.sent ??= executeQuery({ replaces, ...options }));
    },
    predatesMutation: () => mutationsAtSend < countMutationPayloads(),
    onShow: () => request.left ?? getSnapshot(),
    release() {
      const result = request.onShow();
      const last = request.sent?.getSnapshot();
      if (last?.hasNext && !last.error) request.left = result;
      request.sent?.abort(RELEASE);
    },
  };
  requests.set(request.execution, request);
  return request;
}
