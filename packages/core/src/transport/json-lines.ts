import { ByteBuffer } from "../body/byte-buffer.ts";
import type { Parser } from "../body/driver.ts";
import { createJsonReader } from "../body/json-reader.ts";
import { createBufferDecoder } from "../body/text.ts";
import { TruncatedError } from "../errors.ts";
import type { Limits } from "../limits.ts";
import { type PayloadSink, refuseUnlessBlank } from "./frame.ts";
import { createLineSplitter } from "./lines.ts";

/** One payload a line, delivered without waiting for the line to end. */
export function createJsonLinesFraming(limits: Limits, sink: PayloadSink): Parser {
  const line = new ByteBuffer();
  const decode = createBufferDecoder();
  const json = createJsonReader(line, decode, limits.maxDepth, sink);
  const split = createLineSplitter(line, limits.maxPartBytes, () => {
    if (line.size > 0 && !json.finish()) refuseUnlessBlank(line, decode);
  });

  return {
    push(chunk) {
      split(chunk);
      json.peek();
      return false;
    },
    end(bytesReceived) {
      if (!json.salvage() && decode(line).trim()) throw new TruncatedError(bytesReceived);
    },
  };
}
