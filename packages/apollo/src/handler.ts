// Apollo tags its handler interface as internal, and changes it between minor versions.

import type { ApolloClient, DocumentNode, Operation } from "@apollo/client/core";
import { continues, fragmentChanges, type GraphQLFormattedError, type Path } from "@tranche/core";
import { redirectWrite, STREAM_INFO, type Write } from "./cache/internals.ts";
import { createResultWriter } from "./cache/writer.ts";
import { type Chunk, isIncrementalChunk, SOURCE, type Source, toPlainChunk } from "./chunk.ts";
import { createDefers } from "./defers.ts";
import { toCacheDocument, toWrittenDocument } from "./documents.ts";
import { fillFields } from "./fill.ts";
import { createPlaceholderFilter } from "./placeholders.ts";
import { createChunkDecoder } from "./server-rendering.ts";
import { createStreams } from "./streams.ts";
import { valueAt } from "./values.ts";

/** The type of the installed `ApolloClient`'s `incrementalHandler` option. */
export type IncrementalHandler = ConstructorParameters<typeof ApolloClient>[0] extends {
  incrementalHandler?: infer Handler;
}
  ? NonNullable<Handler>
  : never;

const OURS = Symbol.for("tranche.apollo.handler");
/** What only a server's own payloads have. */
const PAYLOAD_KEYS = ["incremental", "pending", "completed", "path"];

/** Whose handler will get an operation's results. Apollo 3 has none. */
export function findHandler({ client }: Operation): "ours" | "other" | "none" {
  const handler: object | undefined = client?.["queryManager"]?.incrementalHandler;
  if (!handler) return "none";
  return OURS in handler ? "ours" : "other";
}

/** The handler for the chunks of our link. `prepareContext` may replace each operation's context. */
export function createHandler(
  prepareContext = (context: object | undefined) => context,
): IncrementalHandler {
  const handler = {
    [OURS]: true,
    documentTransform: toCacheDocument,
    prepareRequest: (request: { query: DocumentNode; context?: object }) => ({
      ...request,
      query: toWrittenDocument.transformDocument(request.query),
      context: prepareContext(request.context),
    }),
    isIncrementalResult: isIncrementalChunk,
    extractErrors: ({ errors }: Chunk) => errors,
    startRequest,
  };
  return handler as unknown as IncrementalHandler;
}

/** One operation, through all its retries. Apollo calls `isDeferPending` without `this`. */
function startRequest({ query }: { query: DocumentNode }) {
  const decode = createChunkDecoder();
  const prepareWrite = createResultWriter();
  const defers = createDefers(query);
  const omitPlaceholders = createPlaceholderFilter(query, defers);
  let streams = createStreams();
  let errors: readonly GraphQLFormattedError[] = [];
  let previous: Source | undefined;
  /** The data of the latest result, and `undefined` before the first. */
  let shown: Chunk["data"];
  /** What was on show when a link, such as `RetryLink`, began the operation again. */
  let earlier: Chunk["data"];

  /** Notes a chunk's source, and returns whether its result replaces the one before. */
  function follow(source: Source | undefined): boolean {
    const isSameResponse = source?.response === previous?.response;
    if (isSameResponse && (!source || continues(previous?.result, source.result))) return false;
    // Core's `retry` holds a new response back until it has caught up. A link's retry does not.
    earlier = isSameResponse ? undefined : shown;
    errors = [];
    streams = createStreams();
    defers.restart(isSameResponse);
    return isSameResponse;
  }

  function handle(_cacheData: unknown, given: Chunk): Chunk {
    if (PAYLOAD_KEYS.some((key) => key in given)) {
      throw new Error(
        "This incrementalHandler got a payload from another link. End the link chain with " +
          "the link from createIncrementalTransport, in place of HttpLink.",
      );
    }
    const chunk = decode(given);
    const { data, extensions, hasNext = false, [SOURCE]: source } = chunk;
    request.hasNext = hasNext;
    // Apollo reads the query before each chunk too, for `_cacheData`. Hiding pending fragments walks
    // the whole result, so it is on only for the reading that follows this chunk's write.
    request.tracksPending = true;
    void Promise.resolve().then(() => (request.tracksPending = false));
    // A response in one piece is written as any other query's.
    if (shown === undefined && !hasNext) {
      defers.show(chunk);
      return toPlainChunk({ data, errors: chunk.errors ?? [], extensions });
    }

    const replaces = follow(source);
    const changes = source ? fragmentChanges(previous?.result, source.result) : [];
    previous = source;
    if (chunk.errors) errors = [...errors, ...chunk.errors];

    const ended = streams.update(changes, hasNext);
    defers.update(changes);
    shown = data && hasNext ? omitPlaceholders(data, changes) : (data ?? null);
    if (shown && earlier && hasNext) {
      const growing = new Set(streams.listOpen().map(({ path }) => valueAt(shown, path)));
      shown = fillFields(shown, earlier, growing);
    }
    streams.measure(shown);
    defers.show({ data: shown, hasNext });

    const trie = (request.streamInfo = streams.createTrie());
    // A new reference each time also tells Apollo 4.1 and 4.2 to write data that is unchanged.
    const streamInfo = { deref: () => trie };
    const result = toPlainChunk({ data: data && shown, errors });
    result.extensions = { ...extensions, [STREAM_INFO]: streamInfo };
    const response = source?.response ?? request;
    const write = prepareWrite({ hasNext, replaces, response }, objectsAbove(shown, ended));
    redirectWrite(streamInfo, hasNext ? thenShowCache(write, result) : write);
    return result;
  }

  const request = {
    handle,
    hasNext: true,
    streamInfo: undefined as object | undefined,
    // Apollo 4.3 hides cached data that this response has yet to confirm. Since 4.3.4 it asks so:
    tracksPending: true,
    isDeferPending: (path?: Path, label?: string) => defers.isPending(path, label),
    markStreamedPendingForTruncation: () => streams.hideCachedTails(),
    // And before that, so:
    getPendingWithInfo: () => [...defers.listPending(), ...streams.listOpen()],
  };
  return request;
}

/** The objects on the way to each list. A list that ends loses its cached tail, changed or not. */
function objectsAbove(data: unknown, lists: readonly Path[]): object[] {
  return lists.flatMap((path) => path.map((_, depth) => valueAt(data, path.slice(0, depth))!));
}

/**
 * While fields are missing, Apollo 4.1 and 4.2 show the handler's result in place of the cache's.
 * So once it is written, it takes the cache's reading, with `read` functions and edits applied.
 */
function thenShowCache(write: Write, result: Chunk): Write {
  return (writer, store, options) => {
    const root = write(writer, store, options);
    const { query, variables, dataId } = options;
    // Only 4.3 has scalars, and it does this reading itself.
    if (root && dataId === "ROOT_QUERY" && !store.coerceStoreObject) {
      const read = { query, variables, optimistic: true, returnPartialData: true };
      result.data = writer.cache.read(read) ?? result.data;
    }
    return root;
  };
}
