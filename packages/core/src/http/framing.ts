import type { Parser } from "../bytes/driver.ts";
import type { Framing } from "../events.ts";
import type { Limits } from "../limits.ts";
import { extractBoundary, isMultipart } from "../multipart/content-type.ts";
import type { PayloadSink } from "./frame.ts";
import { createJsonFraming } from "./json.ts";
import { createJsonLinesFraming } from "./json-lines.ts";
import { createMultipartFraming } from "./multipart.ts";
import { createSseFraming } from "./sse.ts";

/** The framing that a Content-Type header stands for. */
export function detectFraming(contentType: string): Framing {
  if (isMultipart(contentType)) return "multipart";
  if (/^\s*text\/event-stream/i.test(contentType)) return "sse";
  return /^[^;]*(jsonl|json-lines|ndjson)/i.test(contentType) ? "jsonl" : "json";
}

export function createFraming(contentType: string, limits: Limits, sink: PayloadSink): Parser {
  switch (detectFraming(contentType)) {
    case "multipart":
      return createMultipartFraming(extractBoundary(contentType), limits, sink);
    case "sse":
      return createSseFraming(limits, sink);
    case "jsonl":
      return createJsonLinesFraming(limits, sink);
    case "json":
      return createJsonFraming(limits, sink);
  }
}
