import { ByteBuffer } from "../bytes/byte-buffer.ts";
import type { Parser } from "../bytes/driver.ts";
import { createEndSearch } from "../bytes/json-end.ts";
import { parseJson } from "../bytes/parse-json.ts";
import { decodeUtf8 } from "../bytes/text.ts";
import { EXCERPT_LENGTH, MalformedError, TruncatedError } from "../errors/errors.ts";
import { enforce, type Limits } from "../errors/limits.ts";
import { isFields } from "../util/values.ts";
import type { PayloadSink } from "./payload-parser.ts";

/** How a JSON object starts, or as much of that as there is. */
const OBJECT_START = /^\s*(\{\s*("|\}|$)|$)/;

/** The whole body is one payload. It also takes unknown Content-Types, which are often wrong. */
export function createJsonFraming(limits: Limits, sink: PayloadSink): Parser {
  const body = new ByteBuffer();
  const refuse = (text: string) => new MalformedError("is not GraphQL", text);

  return {
    push(chunk) {
      const wasShort = body.size < EXCERPT_LENGTH;
      enforce("maxPartBytes", limits.maxPartBytes, body.size + chunk.length);
      body.append(chunk);
      if (wasShort && body.size >= EXCERPT_LENGTH) {
        // A login page need not be read to its end.
        const start = decodeUtf8(body.view().subarray(0, EXCERPT_LENGTH));
        if (!OBJECT_START.test(start)) throw refuse(start);
      }
      return false;
    },

    end(bytesReceived) {
      const text = decodeUtf8(body.view());
      const payload = parseJson(text, limits.maxDepth);
      if (isFields(payload) && ["data", "errors", "payload"].some((key) => key in payload)) {
        return sink(payload, body.size);
      }
      const isCut = text.trim() && OBJECT_START.test(text) && !createEndSearch()(body.view());
      throw isCut ? new TruncatedError(bytesReceived) : refuse(text);
    },
  };
}
