import { createFrameReader, type FrameReader } from "../bytes/frame-reader.ts";
import { MalformedError } from "../errors/errors.ts";
import type { Limits } from "../errors/limits.ts";

/** Takes each payload, parsed, with the size of its JSON. */
export type PayloadSink = (payload: unknown, bytes: number) => void;

/** One payload a frame. A frame that is not JSON must be blank, as some servers' keep-alives are. */
export function createPayloadReader(limits: Limits, sink: PayloadSink): FrameReader {
  const frames = createFrameReader(limits, sink, (bytes, start, end) => {
    const text = start < end && frames.view.decode(bytes, start, end).trim();
    if (text) throw notJson(text);
  });
  return frames;
}

export function notJson(text: string): MalformedError {
  return new MalformedError("has a payload that is not JSON", text);
}
