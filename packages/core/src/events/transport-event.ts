import type { Dialect } from "../dialects/patch.ts";
import type { Path, TransportErrorCode } from "../result/result.ts";

/** How the payloads of a response are delimited. */
export type Framing = "multipart" | "sse" | "jsonl" | "json";

/** The kind of a GraphQL operation. */
export type OperationType = "query" | "mutation" | "subscription";

/** Calls `step` at once and returns what it returns, as OpenTelemetry's `context.with` does. */
export type RequestWrapper = <T>(step: () => T) => T;

interface Ending {
  durationMs: number;
  /** Body bytes read, after decompression. */
  bytes: number;
}

/** What a {@link TransportEvent} says, apart from whose it is and when. */
export type EventDetail =
  | {
      type: "operation.start";
      operationName: string | undefined;
      operationType: OperationType | undefined;
      /** Without credentials, query string or hash. */
      url: string | undefined;
      /**
       * For a tracer. Once it is called, `headers`, `connect` and `fetch` run inside `wrapper`, in
       * every attempt. It is not enumerable, and is absent where Tranche sends no request itself.
       */
      readonly wrapRequests?: (wrapper: RequestWrapper) => void;
    }
  | { type: "response"; status: number; framing: Framing }
  | { type: "payload"; dialect: Dialect; bytes: number }
  | {
      type: `${"fragment" | "stream"}.${"pending" | "done" | "failed"}`;
      /** Counts from 1 within the result, and so anew after a retry and with each event of a subscription. */
      id: number;
      /** The fragment or stream that this one is nested in. */
      parentId: number | undefined;
      label: string | undefined;
      path: Path;
    }
  | { type: "patch.held" | "patch.dropped"; label: string | undefined; path: Path }
  | {
      type: "operation.retry";
      /** The attempt that is about to be made. The first retry is attempt 2. */
      attempt: number;
      /** How long it waits first. */
      delayMs: number;
      /** Why the last attempt failed, or `ABORTED` if the app overtook it and asked again. */
      code: TransportErrorCode;
      status?: number;
    }
  | ({ type: "operation.complete"; errorCount: number } & Ending)
  // No message: it may quote the body.
  | ({
      type: "operation.fail";
      code: TransportErrorCode;
      /** Beside `ABORTED`: an error of the client's own, such as one from `headers`, stopped it. */
      isException?: true;
    } & Ending)
  | ({ type: "operation.timeout"; code: "IDLE_TIMEOUT" | "TOTAL_TIMEOUT" } & Ending);

/**
 * One step in the life of an operation, which opens with `operation.start` and closes with exactly
 * one of `operation.complete`, `operation.fail` and `operation.timeout`. Events hold no data,
 * variables or credentials.
 */
export type TransportEvent = EventDetail & {
  /** Tells apart the operations that share a listener. */
  operationId: number;
  /** Time since the operation started. */
  elapsedMs: number;
};

/** Absent when nobody listens, so that `emit?.({ … })` does not even build the event. */
export type Emit = ((detail: EventDetail) => void) | undefined;
