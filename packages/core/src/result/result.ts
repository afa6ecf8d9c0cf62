import type { Incomplete } from "./incomplete.ts";

/** A position in a result: response keys and list indices, from the root down. */
export type Path = readonly (string | number)[];

/** One entry of a response's `errors`. */
export interface GraphQLFormattedError {
  readonly message: string;
  readonly locations?: readonly { readonly line: number; readonly column: number }[];
  readonly path?: Path;
  readonly extensions?: Readonly<Record<string, unknown>>;
}

/** The type of `data` when the query carries none. */
export type UnknownData = Record<string, unknown>;

/** One `@defer` fragment on one object, or one `@stream` list. */
export interface FragmentState {
  readonly kind: "fragment" | "stream";
  readonly label: string | undefined;
  /** The object that the fragment is spread on, or the streamed list. */
  readonly path: Path;
  readonly state: "pending" | "done" | "failed";
}

/** Tells the kinds of `TransportError` apart. */
export type TransportErrorCode =
  | "NETWORK"
  | "HTTP"
  | "TRUNCATED"
  | "MALFORMED"
  | "PROTOCOL"
  | "IDLE_TIMEOUT"
  | "TOTAL_TIMEOUT"
  | "LIMIT"
  | "ABORTED";

/** A `TransportError`, as a result holds it. */
export interface Failure extends Error {
  readonly code: TransportErrorCode;
  partial: Result;
}

interface ResultBase {
  /** The `extensions` of all payloads so far. A later key replaces an earlier one. */
  readonly extensions?: Readonly<Record<string, unknown>>;
  /**
   * Every fragment and stream met so far; empty without a plan. It is worked out when first read
   * and is not enumerable, so a result serializes as a plain GraphQL response.
   */
  readonly fragments: readonly FragmentState[];
  /**
   * Why no more will come. Only on what `getSnapshot` returns after a failure. It is a
   * `TransportError`, unless your own code threw it: `isTransportError` tells.
   */
  readonly error?: Failure;
}

/** A result that more may follow. */
export interface InterimResult<TData = UnknownData> extends ResultBase {
  readonly data: Incomplete<TData> | null | undefined;
  readonly errors: readonly GraphQLFormattedError[];
  readonly hasNext: true;
}

/** The last result of an operation that had no errors. */
export interface CompleteResult<TData = UnknownData> extends ResultBase {
  readonly data: TData;
  readonly errors: readonly [];
  readonly hasNext: false;
}

/** The last result of an operation that had errors. The fields of a failed fragment are absent. */
export interface ErroredResult<TData = UnknownData> extends ResultBase {
  readonly data: Incomplete<TData> | null | undefined;
  readonly errors: readonly GraphQLFormattedError[];
  readonly hasNext: false;
}

/** The last result of an operation. */
export type FinalResult<TData = UnknownData> = CompleteResult<TData> | ErroredResult<TData>;

/**
 * Everything received so far, merged. A result never changes, and shares every untouched subtree
 * with the one before it.
 */
export type Result<TData = UnknownData> = InterimResult<TData> | FinalResult<TData>;

/** Whether a result is final, with no error and no failed fragment. It narrows `data` to `TData`. */
export function isComplete<TData>(result: Result<TData>): result is CompleteResult<TData> {
  const { data, errors, hasNext } = result;
  if (hasNext || errors.length > 0 || data == null) return false;
  // A server can leave out a fragment's fields without saying so.
  return result.fragments?.every(({ state }) => state === "done") ?? true;
}
