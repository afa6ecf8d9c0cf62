import type { Emit, OperationType } from "../events/transport-event.ts";
import type { Send } from "../http/request.ts";
import type { SentRequest } from "../lazy/send-ahead.ts";
import { openHttpSource } from "../sources/http.ts";
import { openIterableSource, toErrorResult } from "../sources/iterable.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import { withEvents } from "../events/reporter.ts";
import { type Attempts, createAttempts } from "../retry/ask-again.ts";
import type {
  ConnectionOptions,
  ConnectRequest,
  ReadResultsOptions,
  ReplaceOptions,
} from "./types.ts";

/** One operation, as an adapter describes it. Its functions are called anew for each attempt. */
export interface Operation {
  /** Only a query or a subscription is ever retried. */
  operationType: OperationType | undefined;
  /** The request to give to `connect`. */
  request(): ConnectRequest;
  /** Prepares the HTTP request. What this throws is the caller's error, and not the network's. */
  http(): Send | PromiseLike<Send>;
}

/** The results of an operation that goes by `connect` or HTTP, and is retried if it may be. */
export function readOperation(
  operation: Operation,
  options: ReadResultsOptions & ConnectionOptions & ReplaceOptions,
  sent?: SentRequest,
): Attempts {
  const { operationType } = operation;
  const { connect, retry } = options;
  if (retry && !retry.delayAfter) throw new TypeError("`retry` takes what `backoff()` returns.");

  /** What `connect` throws at once is the caller's error, unless it is graphql's own. */
  function tryConnect(signal: AbortSignal) {
    try {
      return connect?.(omitAbsent(operation.request()), { operationType, signal });
    } catch (thrown) {
      return toErrorResult(thrown);
    }
  }

  const open: OpenSource = async (context) => {
    const { driver, signal } = context;
    const adopted = sent?.adopt(signal);
    sent = undefined;
    driver.throwIfStopped();
    const payloads = !adopted && tryConnect(signal);
    const connected = payloads && (await openIterableSource(() => payloads, context, true));
    if (connected) return connected;

    const prepared = adopted ?? operation.http();
    const send = typeof prepared === "function" ? prepared : await driver.wait(() => prepared);
    return openHttpSource(send, context);
  };

  const mayRepeat = operationType === "query" || operationType === "subscription";
  const allowed = retry && !mayRepeat ? { ...options, retry: undefined } : options;
  const spentMs = sent ? performance.now() - sent.sentAt : 0;
  const read = (emit: Emit) => createAttempts(open, allowed, emit, spentMs);
  return withEvents(options, operationType, read, spentMs);
}

/** graphql-ws and graphql-sse check the type of every key that a request has. */
function omitAbsent(request: ConnectRequest): ConnectRequest {
  const entries = Object.entries(request).filter(([, value]) => value != null);
  return Object.fromEntries(entries) as unknown as ConnectRequest;
}
