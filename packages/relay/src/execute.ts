import {
  AbortedError,
  type ConnectRequest,
  isTransportError,
  observeOperation,
  prepareRequest,
  ProtocolError,
  type Result,
  type TransportError,
} from "@tranche/core";
import type { UploadableMap } from "relay-runtime";
import { createParameters, withFiles } from "./body.ts";
import { createFeed } from "./feed/feed.ts";
import { createFollower } from "./feed/follower.ts";
import type { Sink } from "./feed/payloads.ts";
import type { Options, RelayOperation } from "./options.ts";
import type { Documents } from "./plan/documents.ts";

type Callback<Failure> = (error: Failure, operation: RelayOperation) => unknown;

/** Runs one operation into a Relay sink. Returns a function that closes the connection. */
export function execute(
  operation: RelayOperation,
  uploadables: UploadableMap | null | undefined,
  sink: Sink,
  documents: Documents,
  options: Options,
): () => void {
  const { operationKind: kind, name } = operation.params;
  const parameters = createParameters(operation, options);
  const body = withFiles(parameters, uploadables);

  /** A callback that throws is printed, and is no reason to fail the operation. */
  function report<Failure>(callback: Callback<Failure> | undefined, error: Failure): void {
    new Promise((resolve) => resolve(callback?.(error, operation))).catch(console.error);
  }

  const follower = createFollower(operation, sink, documents, (replacesData) =>
    createFeed(sink, {
      kind,
      allowsBulk: options.bulk ?? true,
      // A socket client may send an operation again by itself. Otherwise, this is a live query.
      isRetry: replacesData && (options.retry ?? options.connect) !== undefined,
      onFragmentError: (error) => report(options.onFragmentError, error),
    }),
  );

  let shown: Result | undefined;

  function next(result: Result): void {
    if (result.data) shown = result;
    follower.push(result);
  }

  function end(last: Result): void {
    const { data, errors } = last;
    const error: unknown = last.error;
    let failure: TransportError | undefined;
    if (isTransportError(error)) {
      failure = error;
      // Relay's own errors keep the server's in `source`, so that is where applications look.
      const reported = [...errors, ...((error.code === "HTTP" && error.errors) || [])];
      if (reported.length > 0) Object.assign(error, { source: { errors: reported } });
    } else if (error && data) {
      // The caller's own error comes too late for an error boundary, and must not go unheard.
      failure = Object.assign(new AbortedError(error), { partial: last });
    }
    // After the first payload no error boundary hears, and Relay ends at a result without data.
    const isRefusedRetry = !error && !data && shown && kind === "query" && !sink.closed;
    follower.pushLast(last);
    if (isRefusedRetry) {
      const refusal = new ProtocolError("answered again with no data", errors[0]?.message, errors);
      report(options.onError, Object.assign(refusal, { partial: shown!, source: { errors } }));
    }
    if (sink.closed) return;
    follower.end(error);
    if (failure) report(options.onError, failure);
  }

  const stop = observeOperation(
    {
      operationType: kind,
      request: () => parameters as unknown as ConnectRequest,
      http: () => prepareRequest(options, body, kind),
    },
    {
      ...options,
      // Files can only go by HTTP.
      connect: body === parameters ? options.connect : undefined,
      plan: follower.plan,
      operationName: name,
      subscription: kind === "subscription",
    },
    { next, end },
  );

  return () => {
    follower.stop();
    stop();
  };
}
