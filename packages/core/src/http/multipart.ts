import type { Parser } from "../bytes/driver.ts";
import type { Limits } from "../limits.ts";
import { createBufferingParser } from "../multipart/buffered-parts.ts";
import { createPayloadReader, type PayloadSink } from "./frame.ts";

/** One payload a part. Part headers are often missing or wrong, and nothing here needs them. */
export function createMultipartFraming(
  boundary: string,
  limits: Limits,
  sink: PayloadSink,
): Parser {
  return createBufferingParser(boundary, limits, createPayloadReader(limits, sink));
}
