import type { Parser } from "../bytes/driver.ts";
import type { Limits } from "../errors/limits.ts";
import { createBufferingParser } from "../multipart/buffered-parts.ts";
import { extractBoundary } from "../multipart/content-type.ts";
import { createPayloadReader, type PayloadSink } from "./payload-parser.ts";

/** One payload a part. Part headers are often missing or wrong, and nothing here needs them. */
export function createMultipartFraming(
  limits: Limits,
  sink: PayloadSink,
  contentType: string,
): Parser {
  return createBufferingParser(
    extractBoundary(contentType),
    limits,
    createPayloadReader(limits, sink),
  );
}
