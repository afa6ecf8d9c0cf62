import { ByteBuffer } from "../body/byte-buffer.ts";
import type { Parser } from "../body/driver.ts";
import { createJsonReader } from "../body/json-reader.ts";
import type { BufferDecoder } from "../body/text.ts";
import { enforce, type Limits } from "../limits.ts";
import { createScanner, type PartSink } from "./scanner.ts";

/** Hears of each part once it is whole: `open`, then either `json` or `raw`. */
export interface BufferedSink {
  /** Returns whether to try the part as JSON. */
  open: PartSink["open"];
  json: (value: unknown, bytes: number) => void;
  raw(body: ByteBuffer): void;
}

/** Collects whole parts. One that is JSON is delivered without waiting for its delimiter. */
export function createBufferingParser(
  boundary: string,
  limits: Limits,
  decode: BufferDecoder,
  sink: BufferedSink,
): Parser {
  const body = new ByteBuffer();
  const json = createJsonReader(body, decode, limits.maxDepth, sink.json);
  let isJson = false;

  const scanner = createScanner(boundary, limits, {
    open: (headerBlock, isRepeat) => (isJson = sink.open(headerBlock, isRepeat)),
    write(bytes, start, end) {
      enforce("maxPartBytes", limits.maxPartBytes, body.size + end - start);
      body.append(bytes, start, end);
    },
    close() {
      if (!isJson || !json.finish()) sink.raw(body);
      body.clear();
    },
  });

  return {
    push(chunk) {
      const isClosed = scanner.push(chunk);
      if (isJson) json.peek();
      return isClosed;
    },
    end(bytesReceived) {
      if (isJson) json.salvage();
      scanner.end(bytesReceived);
    },
  };
}
