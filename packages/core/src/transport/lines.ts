import { CR, LF } from "../body/ascii.ts";
import type { ByteBuffer } from "../body/byte-buffer.ts";
import { enforce } from "../limits.ts";

/** Returns a splitter that fills `line`, and calls `onLine` at each LF, CR or CRLF. */
export function createLineSplitter(line: ByteBuffer, maxBytes: number, onLine: () => void) {
  let isAfterCr = false;

  return (chunk: Uint8Array): void => {
    let nextCr = -1;
    let nextLf = -1;
    const find = (byte: number, from: number) => {
      const found = chunk.indexOf(byte, from);
      return found < 0 ? chunk.length : found;
    };

    for (let start = 0, end; start < chunk.length; start = end + 1) {
      // Each is remembered, or a chunk that lacks one would be searched to its end for every line.
      if (nextCr < start) nextCr = find(CR, start);
      if (nextLf < start) nextLf = find(LF, start);
      end = Math.min(nextCr, nextLf);
      const isRestOfCrLf = isAfterCr && nextLf === start;
      isAfterCr = chunk[end] === CR;
      if (isRestOfCrLf) continue;

      enforce("maxPartBytes", maxBytes, line.size + end - start);
      line.append(chunk, start, end);
      if (end === chunk.length) return;
      onLine();
      line.clear();
    }
  };
}
