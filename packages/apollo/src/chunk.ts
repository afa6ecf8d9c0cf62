import type { ApolloCache } from "@apollo/client/core";
import type { GraphQLFormattedError, Result } from "@tranche/core";

/** A symbol, so that the links in between see a plain result, and copy it when they spread one. */
export const SOURCE: unique symbol = Symbol.for("tranche.apollo.source");

/** Where a chunk comes from, for the handler. */
export interface Source {
  /** The same for all chunks of one response. A retry has another. */
  readonly response: object;
  readonly result: Result;
  readonly cache: ApolloCache;
}

/** What the link emits. Its `data` is everything so far, merged. */
export interface Chunk {
  data?: Record<string, unknown> | null;
  errors?: readonly GraphQLFormattedError[];
  extensions?: Record<string | symbol, unknown>;
  hasNext?: boolean;
  [SOURCE]?: Source;
}

/** Turns each result of one response into a chunk, or into `undefined` to leave it out. */
export type Encoder = (result: Result, response: Response) => Chunk | undefined;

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

/** Apollo 3 keeps no errors between chunks, and only ends a mutation on one without `hasNext`. */
export const encodeForApollo3: Encoder = (result) => {
  if (!result.hasNext) return toPlainChunk(result);
  return result.data ? { ...toPlainChunk(result), hasNext: true } : undefined;
};

/** For our handler. Each error goes out once, so that `ErrorLink` reports it once. */
export function createHandlerEncoder(cache: ApolloCache, isIncremental: boolean): Encoder {
  let sentErrors = 0;
  let isFirst = true;

  return (result, response) => {
    const { data, errors, extensions, hasNext } = result;
    // There is nothing to show yet, and errors that come alone may prove to be the whole answer.
    if (hasNext && !data) return undefined;

    const chunk = toPlainChunk({ data, errors: errors.slice(sentErrors), extensions });
    // `PersistedQueryLink` only looks for its miss in a result without `hasNext`.
    if (hasNext || !isFirst) chunk.hasNext = hasNext;
    if (isIncremental || "hasNext" in chunk) chunk[SOURCE] = { response, result, cache };
    sentErrors = errors.length;
    isFirst = false;
    return chunk;
  };
}
