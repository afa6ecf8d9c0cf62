// Apollo tags its handler interface as internal, and changes it between minor versions. Every use
// of it, and of the stream details that its cache reads, is in this file.

import type { ApolloClient, DocumentNode, Operation } from "@apollo/client/core";
import type { FragmentState, GraphQLFormattedError, Path } from "@tranche/core";
import { type Chunk, SOURCE, type Source, toPlainChunk } from "./chunk.ts";
import { createIdentify } from "./identity.ts";
import { rebase } from "./rebase.ts";
import { shapeOf } from "./shape.ts";

/** The type of the installed `ApolloClient`'s `incrementalHandler` option. */
export type IncrementalHandler = ConstructorParameters<typeof ApolloClient>[0] extends {
  incrementalHandler?: infer Handler;
}
  ? NonNullable<Handler>
  : never;

const OURS = Symbol.for("tranche.apollo.handler");
const STREAM_INFO = Symbol.for("apollo.result.streamInfo");
/** What only a server's own payloads have. */
const PAYLOAD_KEYS = ["incremental", "pending", "completed", "path"];

/** Whose handler will get an operation's results. Apollo 3 has none. */
export function findHandler({ client }: Operation): "ours" | "other" | "none" {
  const handler: object | undefined = client?.["queryManager"]?.incrementalHandler;
  if (!handler) return "none";
  return OURS in handler ? "ours" : "other";
}

/** The handler for the chunks of our link. */
export function createHandler(): IncrementalHandler {
  const handler = {
    [OURS]: true,
    prepareRequest: <Request>(request: Request) => request,
    // A retry may be answered in one piece, and must still end what the first attempt began.
    isIncrementalResult: (chunk: Chunk) => SOURCE in chunk || "hasNext" in chunk,
    extractErrors: ({ errors }: Chunk) => errors,
    startRequest,
  };
  return handler as unknown as IncrementalHandler;
}

/** One operation, through all its retries. Apollo calls `isDeferPending` without `this`. */
function startRequest({ query }: { query: DocumentNode }) {
  let attempt = createAttempt(query, undefined);
  let defers = indexDefers([]);

  const request = {
    hasNext: true,
    tracksPending: true,
    streamInfo: undefined as StreamTrie | undefined,
    markStreamedPendingForTruncation: () => attempt.streams.hideCachedTails(),
    isDeferPending: (path?: Path, label?: string) => defers.isPending(path, label),

    handle(cacheData: unknown, chunk: Chunk): Chunk {
      if (PAYLOAD_KEYS.some((key) => key in chunk)) {
        throw new Error(
          "This incrementalHandler got a payload from another link. End the link chain with " +
            "the link from createIncrementalTransport, in place of HttpLink.",
        );
      }
      const source = chunk[SOURCE];
      if (source?.response !== attempt.response) attempt = createAttempt(query, source);
      // A response in one piece is written as any other query's.
      const fragments = (chunk.hasNext !== undefined && source?.result.fragments) || [];

      const result = attempt.accept(cacheData, chunk, fragments);
      defers = indexDefers(fragments);
      request.hasNext = chunk.hasNext ?? false;
      request.tracksPending = defers.isExact;
      request.streamInfo = attempt.streams.createTrie();
      if (!request.streamInfo) return result;
      // A new reference each time also tells Apollo 4.1 and 4.2 to write data that is unchanged.
      const extensions = { ...result.extensions, [STREAM_INFO]: new WeakRef(request.streamInfo) };
      return { ...result, extensions };
    },
  };
  return request;
}

/** The results of one response. */
function createAttempt(query: DocumentNode, source: Source | undefined) {
  const identify = createIdentify(source?.cache);
  const streams = createStreams();
  let errors: readonly GraphQLFormattedError[] = [];
  let before: unknown;

  return {
    response: source?.response,
    streams,

    accept(cached: unknown, chunk: Chunk, fragments: readonly FragmentState[]): Chunk {
      const { data: after, extensions, hasNext } = chunk;
      if (hasNext === undefined)
        return toPlainChunk({ data: after, errors: chunk.errors ?? [], extensions });

      const endedLists = streams.update(fragments, after, hasNext);
      const options = { shape: shapeOf(query), identify, endedLists };
      const data = rebase({ cached: cached ?? undefined, before, after }, options) as Chunk["data"];
      before = after;
      if (chunk.errors) errors = [...errors, ...chunk.errors];
      return toPlainChunk({ data, errors, extensions });
    },
  };
}

/** Response keys are GraphQL names, so neither separator can be part of one. */
const keyOf = (path: Path, label = ""): string => `${path.join(".")}@${label}`;

/** Tells Apollo 4.3 which fragments have not arrived. As in its own handlers, a failed one never does. */
function indexDefers(fragments: readonly FragmentState[]) {
  const waiting = new Set<string>();
  const defers = fragments.filter(({ kind }) => kind === "fragment");
  for (const { path, label, state } of defers)
    if (state !== "done") waiting.add(keyOf(path, label));

  return {
    isPending: (path: Path | undefined, label: string | undefined): boolean =>
      path ? waiting.has(keyOf(path, label)) : waiting.size > 0,
    /**
     * Apollo asks by label, so unlabelled fragments on one object share an answer. While only some
     * have arrived, it must not hide them all.
     */
    isExact:
      waiting.size === 0 ||
      !defers.some(({ path, label, state }) => state === "done" && waiting.has(keyOf(path, label))),
  };
}

/** What Apollo's cache reads, and writes, about one streamed list. */
interface StreamEntry {
  /** A merge function's `streamFieldInfo`. */
  current: { isFirstChunk: boolean; isLastChunk: boolean };
  /** With `truncate`, a read stops at `streamPosition`. */
  state: { streamPosition: number; truncate: boolean; depend(): void };
}

interface StreamTrie {
  peekArray(path: Path): StreamEntry | undefined;
  lookupArray(path: Path): StreamEntry;
}

function createStreamEntry(): StreamEntry {
  return {
    current: { isFirstChunk: true, isLastChunk: false },
    state: { streamPosition: 0, truncate: false, depend() {} },
  };
}

function createStreams() {
  const entries = new Map<string, StreamEntry>();

  return {
    /** Returns the lists that have just ended. */
    update(fragments: readonly FragmentState[], data: unknown, hasNext: boolean): Path[] {
      const ended: Path[] = [];
      for (const { kind, path, state } of fragments) {
        if (kind !== "stream") continue;
        const known = entries.get(keyOf(path));
        if (known?.current.isLastChunk) continue;

        const entry = known ?? createStreamEntry();
        const length = lengthAt(data, path);
        // A cut connection fails a stream too, and is no reason to drop the cached rest of it.
        const isLastChunk = state === "done" || !hasNext;
        if (isLastChunk || length !== entry.state.streamPosition) {
          entry.current = { isFirstChunk: !known, isLastChunk };
        }
        entry.state.streamPosition = length;
        entries.set(keyOf(path), entry);
        if (isLastChunk) ended.push(path);
      }
      return ended;
    },

    hideCachedTails(): void {
      for (const { state } of entries.values()) state.truncate = true;
    },

    /** Apollo memoizes reads by the trie, so a new one for each result stands in for `depend`. */
    createTrie(): StreamTrie | undefined {
      if (entries.size === 0) return undefined;
      const peekArray = (path: Path) => entries.get(keyOf(path));
      return { peekArray, lookupArray: (path) => peekArray(path) ?? createStreamEntry() };
    },
  };
}

function lengthAt(data: unknown, path: Path): number {
  const list = path.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], data);
  return Array.isArray(list) ? list.length : 0;
}
