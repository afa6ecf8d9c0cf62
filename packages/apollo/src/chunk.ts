import { continues, type GraphQLFormattedError, type Result } from "@tranche/core";
import { now } from "./clock.ts";
import type { Ticket } from "./tickets.ts";
import { copy } from "./values.ts";

/** A symbol, so that the links in between see a plain result, and copy it when they spread one. */
export const SOURCE: unique symbol = Symbol.for("tranche.apollo.source");

/** Where a chunk comes from, for the handler. */
export interface Source {
  /** The same for all chunks of one call of the link. An attempt of `RetryLink` has another. */
  readonly response: object;
  readonly result: Result;
  readonly ticket: Ticket;
  /** Greater for a later chunk. */
  readonly sequence: number;
  /** When its response began. */
  readonly askedAt: number;
  /** Its response was held back until it had caught up, so the cache may have changed since it began. */
  readonly isLate?: boolean;
}

/** What the link knows of a result. */
export type Origin = Pick<Source, "ticket" | "askedAt" | "isLate">;

/** What the link emits. Its `data` is everything so far, merged. */
export interface Chunk {
  data?: Record<string, unknown> | null;
  errors?: readonly GraphQLFormattedError[];
  extensions?: Record<string | symbol, unknown>;
  hasNext?: boolean;
  [SOURCE]?: Source;
}

/** Whether a chunk is for the handler. A retry in one piece is too: it ends what the first began. */
export function isIncrementalChunk(chunk: object): boolean {
  return SOURCE in chunk || "hasNext" in chunk || "changes" in chunk;
}

/** Turns each result of one execution into a chunk, or into `undefined` to leave it out. */
export type Encoder = (result: Result, origin: Origin) => Chunk | undefined;

/** A result as an ordinary GraphQL response. Apollo tests for keys, so an empty one is left out. */
export function toPlainChunk({
  data,
  errors,
  extensions,
}: Pick<Result, "data" | "errors" | "extensions">): Chunk {
  return {
    ...(data !== undefined && { data }),
    ...(errors.length > 0 && { errors }),
    ...(extensions && { extensions }),
  };
}

/** For a client with another handler, whose server may answer even a plain query in parts. */
export const encodeFinalOnly: Encoder = (result) =>
  result.hasNext ? undefined : toPlainChunk(result);

/** For our handler. Each error goes out once, so that `ErrorLink` reports it once. */
export function createHandlerEncoder(isIncremental: boolean, isCopied: boolean): Encoder {
  const response = {};
  let sent: Result | undefined;

  return (result, origin) => {
    const { errors, extensions, hasNext } = result;
    // Results share their objects, and a link that converts one in place would do so each time.
    const data = isCopied && (hasNext || sent) ? copy(result.data) : result.data;
    // There is nothing to show yet, and errors that come alone may prove to be the whole answer.
    if (hasNext && !data) return undefined;

    const sentErrors = continues(sent, result) ? sent!.errors.length : 0;
    const chunk = toPlainChunk({ data, errors: errors.slice(sentErrors), extensions });
    // `PersistedQueryLink` only looks for its miss in a result without `hasNext`.
    if (hasNext || sent) chunk.hasNext = hasNext;
    if (isIncremental || "hasNext" in chunk)
      chunk[SOURCE] = { ...origin, response, result, sequence: now() };
    sent = result;
    return chunk;
  };
}
