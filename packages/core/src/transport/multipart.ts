import type { Parser } from "../body/driver.ts";
import { createBufferDecoder } from "../body/text.ts";
import type { Limits } from "../limits.ts";
import { createBufferingParser } from "../multipart/buffered-parts.ts";
import { type PayloadSink, refuseUnlessBlank } from "./frame.ts";

/** One payload a part. Part headers are often missing or wrong, and nothing here needs them. */
export function createMultipartFraming(
  boundary: string,
  limits: Limits,
  sink: PayloadSink,
): Parser {
  const decode = createBufferDecoder();
  return createBufferingParser(boundary, limits, decode, {
    open: () => true,
    json: sink,
    raw: (body) => refuseUnlessBlank(body, decode),
  });
}
