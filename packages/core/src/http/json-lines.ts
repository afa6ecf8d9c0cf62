import type { Parser } from "../bytes/driver.ts";
import { decodeUtf8 } from "../bytes/text.ts";
import { TruncatedError } from "../errors/errors.ts";
import type { Limits } from "../errors/limits.ts";
import { createPayloadReader, type PayloadSink } from "./payload-parser.ts";
import { createLineSplitter } from "./lines.ts";

/** One payload a line, delivered without waiting for the line to end. */
export function createJsonLinesFraming(limits: Limits, sink: PayloadSink): Parser {
  const lines = createPayloadReader(limits, sink);
  const split = createLineSplitter(lines.view, lines.write);

  return {
    push(chunk) {
      split(chunk);
      return false;
    },
    end(bytesReceived) {
      const cut = lines.salvage();
      if (cut && decodeUtf8(cut.view()).trim()) throw new TruncatedError(bytesReceived);
    },
  };
}
