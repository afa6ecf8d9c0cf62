import type { Parser } from "../bytes/driver.ts";
import type { Framing } from "../events/transport-event.ts";
import type { Limits } from "../errors/limits.ts";
import { isMultipart } from "../multipart/content-type.ts";
import type { PayloadSink } from "./payload-parser.ts";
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

/** The parser of each framing. */
export const FRAMINGS: Record<
  Framing,
  (limits: Limits, sink: PayloadSink, contentType: string) => Parser
> = {
  multipart: createMultipartFraming,
  sse: createSseFraming,
  jsonl: createJsonLinesFraming,
  json: createJsonFraming,
};
