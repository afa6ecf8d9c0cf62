import { createParser, type EventSourceMessage } from "eventsource-parser";
import { CR } from "../body/ascii.ts";
import { ByteBuffer } from "../body/byte-buffer.ts";
import type { Parser } from "../body/driver.ts";
import { parseJson } from "../body/json-reader.ts";
import { createBufferDecoder } from "../body/text.ts";
import { TruncatedError } from "../errors.ts";
import { enforce, type Limits } from "../limits.ts";
import { notJson, type PayloadSink } from "./frame.ts";
import { createLineSplitter } from "./lines.ts";

/** One payload an event, until `complete` or the end of the body. */
export function createSseFraming(limits: Limits, sink: PayloadSink): Parser {
  const line = new ByteBuffer();
  const decode = createBufferDecoder();
  let dataBytes = 0;
  let isComplete = false;
  /** Set when the body ends inside an event, which then counts only if its JSON is whole. */
  let truncation: TruncatedError | undefined;
  let isInEvent = false;

  function onEvent({ event = "next", data }: EventSourceMessage): void {
    isComplete = event === "complete";
    if (isComplete) return;
    // Any other event is a keep-alive, or meant for someone else.
    const isPayload = /^(next|message|error)$/.test(event) && data.trim();
    const payload = isPayload ? parseJson(data, limits.maxDepth) : undefined;
    if (payload !== undefined) {
      const isBareError = event === "error" && !("errors" in Object(payload));
      sink(isBareError ? { errors: payload } : payload, dataBytes - 1);
    } else if (truncation || isPayload) throw truncation ?? notJson(data);
  }

  const parser = createParser({ onEvent });

  // The library gets whole lines, so that limits count bytes and a final CR is not held back.
  function onLine(): void {
    const text = decode(line);
    if (isComplete || text.startsWith(":") || !(text || isInEvent)) return;
    if (/^data(:|$)/.test(text)) {
      // With the line end that joins it to the next, so that endless empty lines count too.
      dataBytes += Math.max(line.size - (text[5] === " " ? 6 : 5), 0) + 1;
      enforce("maxPartBytes", limits.maxPartBytes, dataBytes - 1);
    }
    // An event without data is never dispatched, and gqlgen's `complete` has none.
    parser.feed(text || dataBytes ? `${text}\n` : "data:\n\n");
    isInEvent = text !== "";
    if (!isInEvent) dataBytes = 0;
  }

  const split = createLineSplitter(line, limits.maxPartBytes, onLine);

  return {
    push(chunk) {
      split(chunk);
      return isComplete;
    },
    end(bytesReceived) {
      truncation = new TruncatedError(bytesReceived);
      split(Uint8Array.of(CR, CR));
    },
  };
}
