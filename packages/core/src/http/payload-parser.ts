import { createFrameReader, type FrameReader } from "../bytes/frame-reader.ts";
import { MalformedError } from "../errors/errors.ts";
import { enforce, type Limits } from "../errors/limits.ts";

/** Takes each payload, parsed, with the size of its JSON. */
export type PayloadSink = (payload: unknown, bytes: number) => void;

/** One payload a frame. A frame that is not JSON must be blank, and counts as a heartbeat. */
export function createPayloadReader(limits: Limits, sink: PayloadSink): FrameReader {
  let blanks = 0;
  const frames = createFrameReader(limits, sink, (bytes, start, end) => {
    const text = start < end && frames.view.decode(bytes, start, end).trim();
    if (text) throw notJson(text);
    enforce("maxParts", limits.maxParts, ++blanks);
  });
  return frames;
}

export function notJson(text: string): MalformedError {
  return new MalformedError("has a payload that is not JSON", text);
}
