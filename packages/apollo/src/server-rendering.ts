// Apollo's React streaming integration, which Next.js uses, copies each chunk that leaves the link
// chain into the page as JSON, and in the browser replays it straight into the handler. Our chunks
// hold all data so far, so they are turned into changes at that crossing, after the user's links.

import {
  type Changes,
  continues,
  createChangeDecoder,
  createChangeEncoder,
  createResult,
  type FragmentChange,
  fragmentChanges,
} from "@tranche/core";
import { type Chunk, isIncrementalChunk, SOURCE, type Source } from "./chunk.ts";

/** The context key under which the integration asks for a copy of an operation's chunks. */
const TEE = Symbol.for("apollo.tee.readableStreamController");

/** A chunk in the page. The integration itself reads `errors`. */
interface CrossingChunk extends Pick<Chunk, "errors" | "hasNext"> {
  changes: Changes;
  /** It begins a response that a link asked for, such as `RetryLink`. */
  isFirst?: true;
}

interface Tee {
  enqueue(event: { type: string; value?: Chunk | CrossingChunk }): void;
  close(): void;
}

/** If an operation's chunks will be copied into a page, gives a context in which only changes are. */
export function encodeForPage(context: object | undefined): object | undefined {
  const openTee = (context as { [TEE]?: () => Tee } | undefined)?.[TEE];
  if (!openTee) return context;

  function openEncodingTee(): Tee {
    const tee = openTee!();
    const encode = createChunkEncoder();
    return {
      enqueue: (event) =>
        tee.enqueue(event.value ? { ...event, value: encode(event.value) } : event),
      close: () => tee.close(),
    };
  }
  return { ...context, [TEE]: openEncodingTee };
}

function createChunkEncoder(): (chunk: Chunk) => Chunk | CrossingChunk {
  const encode = createChangeEncoder();
  let log: FragmentChange[] = [];
  let previous: Source | undefined;

  return (chunk) => {
    if (!isIncrementalChunk(chunk)) return chunk;
    const { data, errors, extensions, hasNext = false, [SOURCE]: source, ...rest } = chunk;
    const isFirst = source?.response !== previous?.response;
    if (source) {
      if (!continues(previous?.result, source.result)) log = [];
      // A link may have removed errors from the chunk, so the page must not get them by this way.
      for (const change of fragmentChanges(previous?.result, source.result)) {
        log.push({ ...change, errors: undefined });
      }
    }
    previous = source;

    const view = { log, length: log.length };
    const changes = encode(createResult({ data, errors: [], extensions, hasNext }, view));
    return { ...rest, changes, ...(errors && { errors }), ...(isFirst && { isFirst }) };
  };
}

/** Gives a function that restores each chunk that came through a page, and passes any other on. */
export function createChunkDecoder(): (chunk: Chunk | CrossingChunk) => Chunk {
  const decode = createChangeDecoder();
  let response = {};

  return (chunk) => {
    if (!("changes" in chunk)) return chunk;
    const { changes, isFirst, ...rest } = chunk;
    if (isFirst) response = {};
    const result = decode(changes);
    const { data, extensions, hasNext } = result;
    return { ...rest, data, extensions, hasNext, [SOURCE]: { response, result } };
  };
}
