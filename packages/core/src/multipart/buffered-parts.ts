import { LF } from "../bytes/ascii.ts";
import type { Parser } from "../bytes/driver.ts";
import type { FrameHead, FrameReader } from "../bytes/frame-reader.ts";
import type { Limits } from "../errors/limits.ts";
import { createScanner } from "./scanner.ts";
import { type Search, standsAt } from "./search.ts";

/** Reads each part as one of `frames`. Without `readHead`, every part is tried as JSON. */
export function createBufferingParser(
  boundary: string,
  limits: Limits,
  frames: FrameReader,
  readHead?: (headerBlock: string) => FrameHead,
): Parser {
  // Trying each line feed suits text. In compact JSON, the first one is the delimiter's.
  const search: Search = (chunk, from, needle) => {
    let at = frames.view.indexOf(chunk, LF, from);
    // Not through the view, which would decode each chunk of a large part for nothing.
    while (at >= 0 && !standsAt(chunk, at, needle, 0)) at = chunk.indexOf(LF, at + 1);
    return at < 0 ? chunk.length : at;
  };
  const scanner = createScanner(
    boundary,
    limits,
    search,
    (bytes, start, end) => readHead?.(frames.view.decode(bytes, start, end)) ?? frames.head,
    (bytes, start, end, isLast, head) => {
      frames.head = head;
      frames.write(bytes, start, end, isLast);
    },
  );

  return {
    ...scanner,
    end(bytesReceived) {
      frames.salvage();
      scanner.end(bytesReceived);
    },
  };
}
