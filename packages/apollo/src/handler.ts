// The handler's side of one operation: it turns each chunk into what Apollo writes and shows.

import type { DocumentNode } from "@apollo/client/core";
import { continues, fragmentChanges, type GraphQLFormattedError, type Path } from "@tranche/core";
import { isAtLeast43, STREAM_INFO, type WriteOptions } from "./cache/internals.ts";
import { type Ledger, resultWrites } from "./cache/ledger.ts";
import { meetCache } from "./cache/meet.ts";
import { createResponseWriter } from "./cache/response-writer.ts";
import { type Chunk, SOURCE, type Source, toPlainChunk } from "./chunk.ts";
import { now } from "./clock.ts";
import { createDefers } from "./defers.ts";
import { fillFields } from "./fill.ts";
import { createPlaceholderFilter } from "./placeholders.ts";
import { createChunkDecoder } from "./server-rendering.ts";
import { createStreams } from "./streams.ts";
import { closeTicket, createPlainTicket } from "./tickets.ts";
import { share, valueAt } from "./values.ts";

/** What only a server's own payloads have. */
const PAYLOAD_KEYS = ["incremental", "pending", "completed", "path"];

/** One operation, through all its retries. Apollo calls `isDeferPending` without `this`. */
export function startRequest({ query }: { query: DocumentNode }) {
  const decode = createChunkDecoder();
  const defers = createDefers(query);
  const omitPlaceholders = createPlaceholderFilter(query, defers);
  const findTail = () =>
    hidesCached() ? (ticket.writer?.response?.hasCachedTail ? "hidden" : "none") : "shown";
  let streams = createStreams(findTail);
  let errors: readonly GraphQLFormattedError[] = [];
  /** The link's ticket, or one of our own if a link has rebuilt the chunks without their source. */
  let ticket = createPlainTicket();
  let startedAt: number | undefined;
  let latest: Chunk | undefined;
  /** The data of the latest result, and `undefined` before the first. */
  let shown: Chunk["data"];
  /** What was on show when a link, such as `RetryLink`, began the operation again. */
  let earlier: Chunk["data"];
  /** Whether the watcher had data on show when the operation began. Known from the first write. */
  let isReloading: boolean | undefined;
  let isReadingBack = false;

  /** Starts over if a chunk is of another response than the one before. */
  function follow(source: Source | undefined, previous: Source | undefined): void {
    const isSameResponse = source?.response === previous?.response;
    if (isSameResponse && (!source || continues(previous?.result, source.result))) return;
    // Core holds a new response back until it has caught up. A link's retry does not.
    earlier = isSameResponse ? undefined : shown;
    errors = [];
    streams = createStreams(findTail);
    defers.restart(isSameResponse);
  }

  function handle(cacheData: unknown, given: Chunk): Chunk {
    if (PAYLOAD_KEYS.some((key) => key in given)) {
      throw new Error(
        "This incrementalHandler got a payload from another link. End the link chain with " +
          "the link from createIncrementalTransport, in place of HttpLink.",
      );
    }
    let chunk = decode(given);
    const previous = latest?.[SOURCE];
    // A slow `@client` resolver lets a chunk be overtaken, and then it has only its errors to add.
    if (previous && (chunk[SOURCE]?.sequence ?? Infinity) < previous.sequence) {
      chunk = { ...latest, errors: chunk.errors ?? [] };
    }
    const { extensions, hasNext = false, [SOURCE]: source } = chunk;
    // A link may have copied the data, and an entity is written again unless it is the same object.
    const isCopy = chunk.data !== source?.result.data;
    const data = isCopy ? share(chunk.data, latest?.data) : chunk.data;
    latest = { ...chunk, data: data! };
    ticket = source?.ticket ?? ticket;
    const writer = (ticket.writer ??= createResponseWriter(ticket));
    request.hasNext = hasNext;
    // Apollo reads the query before each chunk too, for `cacheData`. Hiding pending fragments walks
    // the whole result, so it is on only for the reading that follows this chunk's write.
    isReadingBack = true;
    void Promise.resolve().then(() => (isReadingBack = false));

    const isOnePiece =
      shown === undefined && !hasNext && !source?.isLate && !ticket.isDetached && !chunk.errors;
    follow(source, previous);
    const changes = source && !isOnePiece ? fragmentChanges(previous?.result, source.result) : [];
    if (chunk.errors) errors = [...errors, ...chunk.errors];

    const ended = streams.update(changes, hasNext);
    defers.update(changes);
    shown = data && hasNext ? omitPlaceholders(data, changes) : (data ?? null);
    if (shown && earlier && hasNext) {
      const growing = new Set(streams.listOpen().map(({ path }) => valueAt(shown, path)));
      shown = fillFields(shown, earlier, (list) => growing.has(list));
    }
    streams.measure(shown);
    defers.show({ data: shown, hasNext });

    const result = toPlainChunk({ data: data && shown, errors, extensions });
    const resultWrite = writer.prepare({
      sequence: source?.sequence ?? now(),
      askedAt: source?.askedAt ?? (startedAt ??= now()),
      hasNext,
      data: shown,
      hasPendingFragments: defers.isPending(),
      hasOldData: !!earlier && hasNext,
      errors,
      isShort: (path) => streams.isShort(path),
      revisit: objectsAbove(shown, ended),
    });
    if (!source && !hasNext) void Promise.resolve().then(() => closeTicket(ticket, "complete"));
    // A response in one piece is written as any other query's.
    if (isOnePiece || ticket.isWhole) return result;

    const trie = (request.streamInfo = streams.createTrie());
    // A new reference each time also tells Apollo 4.1 and 4.2 to write data that is unchanged.
    const streamInfo = { deref: () => trie };
    result.extensions = { ...extensions, [STREAM_INFO]: streamInfo };
    const isMet = meetCache(streamInfo, writer, cacheData !== undefined && errors.length === 0);
    resultWrites.set(streamInfo, {
      without: resultWrite.without,
      write(ledger, options) {
        isMet();
        isReloading ??= ledger.readings.isReloading(options);
        const root = resultWrite.write(ledger, options);
        if (hasNext && "overwrite" in options && cacheData !== undefined)
          showCache(ledger, options, result);
        return root;
      },
    });
    return result;
  }

  /** Nothing is hidden from a watcher that may have seen it. */
  function hidesCached(): boolean {
    const isRefetched = (ticket.line?.latest?.generation ?? 0) > ticket.generation;
    return !isReloading && !isRefetched && !ticket.writer?.response?.isEdited;
  }

  const request = {
    handle,
    hasNext: true,
    streamInfo: undefined as object | undefined,
    // Apollo 4.3 hides cached data that this response has yet to confirm. Since 4.3.4 it asks so:
    get tracksPending() {
      return isReadingBack && hidesCached();
    },
    isDeferPending: (path?: Path, label?: string) => defers.isPending(path, label),
    markStreamedPendingForTruncation: () => streams.hideCachedTails(),
    // And before that, so:
    getPendingWithInfo: () =>
      hidesCached() ? [...defers.listPending(), ...streams.listOpen()] : [],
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
function showCache({ cache, original }: Ledger, options: WriteOptions, result: Chunk): void {
  if (isAtLeast43(cache)) return;
  const { query, variables } = options;
  const read = original.read({ query, variables, optimistic: true, returnPartialData: true });
  if (read) result.data = read;
}
