import { CR, LF } from "../bytes/ascii.ts";
import type { ChunkView } from "../bytes/chunk-view.ts";
import type { Write } from "../bytes/joiner.ts";

/** Returns a splitter that writes one frame for each line, ended by LF, CR or CRLF. */
export function createLineSplitter(view: ChunkView, write: Write) {
  let isAfterCr = false;

  return (chunk: Uint8Array): void => {
    let nextCr = -1;
    let nextLf = -1;
    const find = (byte: number, from: number) => {
      const found = view.indexOf(chunk, byte, from);
      return found < 0 ? chunk.length : found;
    };

    for (let start = 0, end; start < chunk.length; start = end + 1) {
      // Both positions are kept, or a chunk with no CR would be searched to its end for every line.
      if (nextCr < start) nextCr = find(CR, start);
      if (nextLf < start) nextLf = find(LF, start);
      end = Math.min(nextCr, nextLf);
      const isRestOfCrLf = isAfterCr && nextLf === start;
      isAfterCr = chunk[end] === CR;
      if (!isRestOfCrLf) write(chunk, start, end, end < chunk.length);
    }
  };
}
