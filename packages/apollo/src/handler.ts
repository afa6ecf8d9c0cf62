// Apollo tags its handler interface as internal, and changes it between minor versions. Every use
// of it, and of the stream details that its cache reads, is in this file.

import type { ApolloClient, DocumentNode, Operation } from "@apollo/client/core";
import type { FragmentState, GraphQLFormattedError, Path } from "@tranche/core";
import { type Chunk, SOURCE, type Source, toPlainChunk } from "./chunk.ts";
import { createIdentify } from "./identity.ts";
import { isPlainField } from "./policies.ts";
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
/** A path that no result has. */
const NOWHERE: Path = [-1];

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

  const request = {
    hasNext: true,
    // Apollo 4.3 hides cached data that this response has yet to confirm. Since 4.3.4 it asks so:
    tracksPending: true,
    streamInfo: undefined as StreamTrie | undefined,
    isDeferPending: (path?: Path, label?: string) => attempt.defers.isPending(path, label),
    markStreamedPendingForTruncation: () => attempt.streams.hideCachedTails(),
    // And before that, so:
    getPendingWithInfo: () => [...attempt.defers.listPending(), ...attempt.streams.list()],

    handle(cacheData: unknown, chunk: Chunk): Chunk {
      if (PAYLOAD_KEYS.some((key) => key in chunk)) {
        throw new Error(
          "This incrementalHandler got a payload from another link. End the link chain with " +
            "the link from createIncrementalTransport, in place of HttpLink.",
        );
      }
      const source = chunk[SOURCE];
      if (source?.response !== attempt.response) attempt = createAttempt(query, source);

      const result = attempt.accept(cacheData, chunk);
      request.hasNext = chunk.hasNext ?? false;
      request.tracksPending = attempt.defers.areDistinct();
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
  const defers = createDefers();
  const streams = createStreams();
  let errors: readonly GraphQLFormattedError[] = [];
  let before: unknown;

  return {
    response: source?.response,
    defers,
    streams,

    accept(cached: unknown, chunk: Chunk): Chunk {
      const { data: after, extensions, hasNext } = chunk;
      if (chunk.errors) errors = [...errors, ...chunk.errors];
      // A response in one piece is written as any other query's.
      if (hasNext === undefined) return toPlainChunk({ data: after, errors, extensions });

      const fragments = chunk[SOURCE]?.result.fragments ?? [];
      defers.update(fragments);
      const endedLists = streams.update(fragments, after, hasNext);
      // Apollo cuts a streamed list by its path, which an edit to a list around it would shift.
      const hasNestedStreams = streams.list().some(({ path }) => path.some(Number.isInteger));
      const showsEdits = (typename: string | undefined, fieldName: string) =>
        !hasNestedStreams && isPlainField(source?.cache, typename, fieldName);
      const options = { shape: shapeOf(query), identify, endedLists, showsEdits };
      const data = rebase({ cached: cached ?? undefined, before, after }, options) as Chunk["data"];
      before = after;
      return toPlainChunk({ data, errors, extensions });
    },
  };
}

/** Response keys are GraphQL names, so neither separator can be part of one. */
function keyOf(path: Path, label = ""): string {
  return `${path.join(".")}@${label}`;
}

/** The fragments that have not arrived. As in Apollo's own handlers, a failed one never does. */
function createDefers() {
  const pending = new Map<string, FragmentState>();
  let areDistinct = true;

  return {
    update(fragments: readonly FragmentState[]): void {
      const defers = fragments.filter(({ kind }) => kind === "fragment");
      pending.clear();
      for (const defer of defers) {
        if (defer.state !== "done") pending.set(keyOf(defer.path, defer.label), defer);
      }
      areDistinct &&= !defers.some(
        ({ path, label, state }) => state === "done" && pending.has(keyOf(path, label)),
      );
    },

    /**
     * Apollo asks by label, so unlabelled fragments on one object share an answer. Once only some
     * have arrived it must stop hiding pending fragments, or it would hide those too.
     */
    areDistinct: (): boolean => areDistinct,

    isPending: (path: Path | undefined, label: string | undefined): boolean =>
      path ? pending.has(keyOf(path, label)) : pending.size > 0,

    listPending: () =>
      Array.from(pending.values(), ({ path, label }) => ({
        type: "defer",
        delivered: false,
        path: areDistinct ? path : NOWHERE,
        label,
      })),
  };
}

/** What Apollo's cache reads, and writes, about one streamed list. */
interface StreamEntry {
  readonly path: Path;
  /** A merge function's `streamFieldInfo`. */
  current: { isFirstChunk: boolean; isLastChunk: boolean };
  /** With `truncate`, a read stops at `streamPosition`. */
  state: { streamPosition: number; truncate: boolean; depend(): void };
}

interface StreamTrie {
  peekArray(path: Path): StreamEntry | undefined;
  lookupArray(path: Path): StreamEntry;
}

function createStreamEntry(path: Path): StreamEntry {
  return {
    path,
    current: { isFirstChunk: true, isLastChunk: false },
    state: { streamPosition: 0, truncate: false, depend() {} },
  };
}

/** The streamed lists met so far. */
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

        const entry = known ?? createStreamEntry(path);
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

    list: () => Array.from(entries.values(), ({ path }) => ({ type: "stream", path })),

    hideCachedTails(): void {
      for (const { state } of entries.values()) state.truncate = true;
    },

    /** Apollo memoizes reads by the trie, so a new one for each result stands in for `depend`. */
    createTrie(): StreamTrie | undefined {
      if (entries.size === 0) return undefined;
      const peekArray = (path: Path) => entries.get(keyOf(path));
      return { peekArray, lookupArray: (path) => peekArray(path) ?? createStreamEntry(path) };
    },
  };
}

function lengthAt(data: unknown, path: Path): number {
  const list = path.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], data);
  return Array.isArray(list) ? list.length : 0;
}
