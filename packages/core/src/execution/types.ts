import type { PartOptions } from "../bytes/driver.ts";
import type { AnyTransportError } from "../errors/errors.ts";
import type { OperationType, TransportEvent } from "../events/transport-event.ts";
import type { FinalResult, Path, Result, UnknownData } from "../result/result.ts";
import type { Plan } from "../store/tracking.ts";
import type { Payloads } from "../sources/iterable.ts";

/** How to read a GraphQL response. Every entry point and adapter takes these. */
export interface ReadOptions extends PartOptions {
  /** Default true: a burst of payloads may become one result. False gives one result a payload. */
  coalesce?: boolean;
  /** Hears of each step of the operation, and never of its data. */
  onEvent?: (event: TransportEvent) => void;
  /** Sees each payload as the server sent it, before it is merged. It must not change it. */
  onPayload?: (payload: unknown) => void;
}

/** What `readResults` cannot learn from the response. */
export interface ReadResultsOptions extends ReadOptions {
  /** From `createPlan`. It fills `fragments`, and lets `ready` resolve before the end. */
  plan?: Plan | undefined;
  /** Whether the operation is a subscription. By default the plan or the payloads tell. */
  subscription?: boolean | undefined;
  /** For the `operation.start` event. */
  url?: string | URL | undefined;
  /** For the `operation.start` event. */
  operationName?: string | null | undefined;
}

/** An operation, in the form that graphql-ws and graphql-sse take. */
export interface ConnectRequest {
  /** Empty for a persisted operation, since those clients require one. */
  query: string;
  documentId?: string;
  operationName?: string;
  variables?: Record<string, unknown>;
  extensions?: Record<string, unknown>;
}

/** Sends an operation some other way than HTTP, or returns `undefined` to leave it to HTTP. */
export type Connect = (
  request: ConnectRequest,
  context: { operationType: OperationType | undefined; signal: AbortSignal },
) => Payloads | PromiseLike<Payloads | undefined> | undefined;

/** When and how to ask again after a failure. Made by `backoff`. */
export interface Retry {
  /** How many milliseconds to wait after this many failures in a row, or `undefined` to give up. */
  readonly delayAfter: (error: AnyTransportError, failures: number) => number | undefined;
}

/** The option that makes a request a refetch or a poll. */
export interface ReplaceOptions<TData = UnknownData> {
  /**
   * The result on show, from an earlier request for the same operation. Nothing is published until
   * the new response has caught up with it, or has ended.
   */
  replaces?: Result<TData> | undefined;
}

/** The options of whatever sends operations itself: `executeQuery` and every adapter. */
export interface ConnectionOptions {
  /** For a WebSocket or an executor: `connect: (request) => wsClient.iterate(request)`. */
  connect?: Connect | undefined;
  /** `backoff()`, to survive a cut connection. A mutation is never sent twice. */
  retry?: Retry | undefined;
}

/** All the options of an operation that core sends itself. */
export type OperationOptions = ReadResultsOptions & ConnectionOptions & ReplaceOptions;

/**
 * One operation in flight. All its members can be used together, and none needs `this`. Leaving
 * the last `for await` loop early closes the connection.
 */
export interface Execution<TData = UnknownData> extends AsyncIterable<Result<TData>> {
  /** The first result. */
  first: () => Promise<Result<TData>>;
  /** The last result. Rejects with a `TransportError`. */
  final: () => Promise<FinalResult<TData>>;
  /**
   * A result in which the fragment or stream with this label is whole: the one at `path`, or
   * without a path every one. Rejects with a `FragmentError` if it failed. The same arguments give
   * the same promise.
   */
  ready: (label: string, path?: Path) => Promise<Result<TData>>;
  /** Calls `listener` when `getSnapshot` changes. Unsubscribing leaves the request running. */
  subscribe: (listener: () => void) => () => void;
  /** The latest result. Before the first, its `data` is `undefined`. */
  getSnapshot: () => Result<TData>;
  /** Closes the connection. Whatever is still waiting rejects with `ABORTED`. */
  abort: (reason?: unknown) => void;
}
