import type { PartOptions } from "../bytes/driver.ts";
import type { TransportEvent } from "../events.ts";
import type { FinalResult, Path, Result, UnknownData } from "../result.ts";
import type { Plan } from "../store/tracking.ts";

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
   * without a path every one. Rejects with a `FragmentError` if it failed.
   */
  ready: (label: string, path?: Path) => Promise<Result<TData>>;
  /** Calls `listener` when `getSnapshot` changes. Unsubscribing leaves the request running. */
  subscribe: (listener: () => void) => () => void;
  /** The latest result. Before the first, its `data` is `undefined`. */
  getSnapshot: () => Result<TData>;
  /** Closes the connection. Whatever is still waiting rejects with `ABORTED`. */
  abort: (reason?: unknown) => void;
}
