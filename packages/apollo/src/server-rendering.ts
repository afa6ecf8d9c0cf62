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
import { now } from "./clock.ts";
import { REPLAYED, type Replayed } from "./replay.ts";
import { createPlainTicket } from "./tickets.ts";

/** A chunk in the page. The integration itself reads `errors`. */
interface CrossingChunk extends Pick<Chunk, "errors" | "hasNext"> {
  changes: Changes;
  /** It begins a response that a link asked for, such as `RetryLink`. */
  isFirst?: true;
  [REPLAYED]?: Replayed;
}

/** Gives a function that turns each chunk of one operation into what it changes. */
export function createChunkEncoder(): (chunk: Chunk) => Chunk | CrossingChunk {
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
  let previous: Source | undefined;

  return (chunk) => {
    if (!("changes" in chunk)) return chunk;
    const { changes, isFirst, [REPLAYED]: replayed, ...rest } = chunk;
    if (isFirst) response = {};
    const result = decode(changes);
    const { data, extensions, hasNext } = result;
    const { ticket = previous?.ticket ?? createPlainTicket(), sequence = now() } = replayed ?? {};
    const askedAt = continues(previous?.result, result) ? previous!.askedAt : sequence;
    previous = { response, result, ticket, sequence, askedAt };
    return { ...rest, data, extensions, hasNext, [SOURCE]: previous };
  };
}
