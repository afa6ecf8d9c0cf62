import { enforce, type Limits } from "../errors/limits.ts";
import { ByteBuffer } from "./byte-buffer.ts";

// A frame is a part's body, a header block or a line. Frames are passed as ranges, because making
// a subarray costs more than finding a small frame does.

export type FrameSink = (bytes: Uint8Array, start: number, end: number) => void;

/** Takes the next piece of a frame. */
export type Write = (bytes: Uint8Array, start: number, end: number, isLast: boolean) => void;

/**
 * Gives each frame to `onFrame` whole, with no copy if it lies within one chunk. For a frame that
 * spans chunks, `onPiece` is called with each piece but the last.
 */
export function createJoiner(
  limits: Limits,
  limit: "maxPartBytes" | "maxHeaderBytes",
  onFrame: FrameSink,
  onPiece?: (piece: Uint8Array, frame: ByteBuffer) => void,
): Write {
  const max = limits[limit];
  let frame: ByteBuffer | undefined;

  return (bytes, start, end, isLast) => {
    enforce(limit, max, (frame?.size ?? 0) + end - start);
    if (!frame && isLast) return onFrame(bytes, start, end);
    if (!isLast && start === end) return;

    const piece = bytes.subarray(start, end);
    (frame ??= new ByteBuffer()).append(piece);
    if (!isLast) return onPiece?.(piece, frame);
    onFrame(frame.view(), 0, frame.size);
    frame = undefined;
  };
}
