import type { TransportErrorCode, UnknownData } from "../result/result.ts";
import type { Changes } from "./changes.ts";

/** The results of an execution as a stream of plain JSON values, for `takeOver` to read. */
export interface HandOver<TData = UnknownData> extends ReadableStream<unknown> {
  /** Never set. It carries the type of `data` to the far side. */
  readonly __data?: TData;
  /** The same values, for a serializer that carries promises but no stream, as React Router's does. */
  readonly chain?: Chain | undefined;
}

/** A promise for one value and for the rest, or for nothing at the end. */
export type Chain = Promise<{ readonly value: unknown; readonly next: Chain } | undefined>;

// Each value is one result's `Changes`. Their letter says whether the far side may merge results.

/** A query whose results may be merged. */
export const COALESCED = "T";
/** A query with `coalesce: false`. */
export const EACH_RESULT = "E";
export const SUBSCRIPTION = "S";

/** The last value of an execution that has failed. */
export interface FailureMessage {
  /** They lead to the failure's `partial`. */
  readonly changes: Changes;
  /** The error's name, code and figures. Only a `TransportError` has a code. */
  readonly failure: { readonly name: string; readonly code?: TransportErrorCode };
}
