import { withEvents } from "../events/reporter.ts";
import { offerWrapping } from "../events/request-wrapper.ts";
import type { Emit, OperationType, RequestWrapper } from "../events/transport-event.ts";
import type { Send } from "../http/request.ts";
import { openHttpSource } from "../sources/http.ts";
import { openIterableSource, toErrorResult } from "../sources/iterable.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import type { Reading } from "./reading.ts";
import type { Connect, ConnectRequest, OperationOptions } from "./types.ts";

/** One operation, as an adapter describes it. Its functions are called anew for each attempt. */
export interface Operation {
  /** Only a query or a subscription is ever retried. */
  operationType: OperationType | undefined;
  /** The request to give to `connect`. */
  request(): ConnectRequest;
  /** Prepares the HTTP request. What this throws is the caller's error, and not the network's. */
  http(): Send | PromiseLike<Send>;
}

/**
 * Sets up the reading of an operation that core sends itself. `read` makes its attempts, and
 * `spentMs` is how long ago it was sent, if it was sent ahead.
 */
export function readOperation<TReading extends Reading>(
  operation: Operation,
  options: OperationOptions,
  read: (open: OpenSource, options: OperationOptions, emit: Emit) => TReading,
  spentMs?: number,
): TReading {
  const { operationType } = operation;
  const { connect, retry } = options;
  if (retry && !retry.delayAfter) throw new TypeError("`retry` takes what `backoff()` returns.");
  const isSafeToRepeat = operationType === "query" || operationType === "subscription";
  const [onEvent, wrap] = offerWrapping(options.onEvent);
  const own =
    retry || onEvent
      ? ({ ...options, onEvent, retry: isSafeToRepeat ? retry : undefined } as OperationOptions)
      : options;
  const open = createOpener(operation, connect, wrap);
  return withEvents(own, (emit) => read(open, own, emit), operationType, spentMs);
}

/** Opens an operation by `connect` or, if that declines, by HTTP. */
function createOpener(
  operation: Operation,
  connect: Connect | undefined,
  wrap: RequestWrapper,
): OpenSource {
  const { operationType } = operation;

  /** What `connect` throws at once is the caller's error, unless it is graphql's own. */
  function tryConnect(signal: AbortSignal) {
    try {
      return connect?.(toSocketRequest(operation.request()), { operationType, signal });
    } catch (thrown) {
      return toErrorResult(thrown);
    }
  }

  return async (context) => {
    const { driver, signal } = context;
    driver.throwIfStopped();
    const payloads = wrap(() => tryConnect(signal));
    const connected = payloads && (await openIterableSource(() => payloads, context, true));
    if (connected) return connected;

    const prepared = wrap(() => operation.http());
    const send = typeof prepared === "function" ? prepared : await driver.wait(() => prepared);
    return openHttpSource(() => wrap(() => send(signal)), context);
  };
}

/** graphql-ws and graphql-sse check the type of every key, and need a `query` even beside an id. */
function toSocketRequest(request: ConnectRequest): ConnectRequest {
  const entries = Object.entries(request).filter(([, value]) => value != null);
  return { query: "", ...Object.fromEntries(entries) };
}
