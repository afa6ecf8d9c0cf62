import type { ByteBuffer } from "../body/byte-buffer.ts";
import type { BufferDecoder } from "../body/text.ts";
import { MalformedError } from "../errors.ts";

/** Takes each payload, parsed, with the size of its JSON. */
export type PayloadSink = (payload: unknown, bytes: number) => void;

/** A frame that is not JSON must be blank, as some servers' keep-alives are. */
export function refuseUnlessBlank(frame: ByteBuffer, decode: BufferDecoder): void {
  const text = decode(frame).trim();
  if (text) throw notJson(text);
}

export function notJson(text: string): MalformedError {
  return new MalformedError("has a payload that is not JSON", text);
}
