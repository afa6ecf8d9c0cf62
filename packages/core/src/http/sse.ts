import { CR } from "../bytes/ascii.ts";
import { createChunkView } from "../bytes/chunk-view.ts";
import type { Parser } from "../bytes/driver.ts";
import { createJoiner } from "../bytes/joiner.ts";
import { parseJson } from "../bytes/parse-json.ts";
import { TruncatedError } from "../errors/errors.ts";
import { enforce, type Limits } from "../errors/limits.ts";
import { notJson, type PayloadSink } from "./payload-parser.ts";
import { createLineSplitter } from "./lines.ts";

/** What joining one more `data` line takes in memory, however short the line is. */
const LINE_BYTES = 32;

/**
 * One payload an event. It is not built on a general SSE parser, since those rightly drop an event
 * without data, and gqlgen's `complete` has none.
 */
export function createSseFraming(limits: Limits, sink: PayloadSink): Parser {
  const view = createChunkView();
  /** The name of the event being read: empty if it has none, `undefined` between events. */
  let event: string | undefined;
  let data = "";
  let dataBytes = 0;
  let dataLines = 0;
  let isComplete = false;
  /**
   * A server that names its events `next` ends with `complete`, so a close without it is a crash,
   * however clean a proxy makes it look. graphql-helix names no event and just closes. Before the
   * first payload this is unknown, and a server that has sent a keep-alive is taken for the first kind.
   */
  let needsComplete: boolean | undefined;
  let hasComment = false;
  /** Comments, blank lines and events without a payload, which count as heartbeats. */
  let keepAlives = 0;
  let isAfterComment = false;
  /** Set when the body has ended. An unfinished event then counts only if its JSON is whole. */
  let truncation: TruncatedError | undefined;

  const countKeepAlive = () => enforce("maxParts", limits.maxParts, ++keepAlives);

  function dispatch(name: string): void {
    isComplete = name === "complete";
    // Any other event is a keep-alive, or meant for someone else.
    const text = /^(|next|message|error)$/.test(name) ? data.trim() : "";
    const payload = text ? parseJson(text, limits.maxDepth) : undefined;
    if (payload !== undefined) {
      needsComplete ||= name === "next";
      const isBareError = name === "error" && !("errors" in Object(payload));
      sink(isBareError ? { errors: payload } : payload, dataBytes + dataLines - 1);
    } else if (!isComplete) {
      if (truncation || text) throw truncation ?? notJson(text);
      countKeepAlive();
    }
  }

  function readLine(bytes: Uint8Array, start: number, end: number): void {
    const text = view.decode(bytes, start, end);
    const [prefix, field] = /^([^:]*):? ?/.exec(text)!;
    if (isComplete) return;
    const isComment = text[0] === ":";
    // The blank line after a comment belongs to it, and those that `end` adds are not the server's.
    if (isComment || !(text || event !== undefined || isAfterComment || truncation))
      countKeepAlive();
    isAfterComment = isComment;
    hasComment ||= isComment;
    if (field) event = field === "event" ? text.slice(prefix.length).trim() : (event ?? "");
    if (field === "data") {
      dataBytes += end - start - prefix.length;
      enforce("maxPartBytes", limits.maxPartBytes, dataBytes + LINE_BYTES * dataLines++);
      data += `${text.slice(prefix.length)}\n`;
    }
    if (text || event === undefined) return;
    dispatch(event);
    event = undefined;
    data = "";
    dataBytes = dataLines = 0;
  }

  const split = createLineSplitter(view, createJoiner(limits, "maxPartBytes", readLine));

  return {
    push(chunk) {
      split(chunk);
      return isComplete;
    },
    end(bytesReceived) {
      truncation = new TruncatedError(bytesReceived);
      split(Uint8Array.of(CR, CR));
      if (!isComplete && (needsComplete ?? hasComment)) throw truncation;
    },
  };
}
