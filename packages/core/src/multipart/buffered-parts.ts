import type { Parser } from "../bytes/driver.ts";
import type { FrameHead, FrameReader } from "../bytes/frame-reader.ts";
import type { Limits } from "../limits.ts";
import { createScanner } from "./scanner.ts";

/** Reads each part as one of `frames`. Without `readHead`, every part is tried as JSON. */
export function createBufferingParser(
  boundary: string,
  limits: Limits,
  frames: FrameReader,
  readHead?: (headerBlock: string) => FrameHead,
): Parser {
  const scanner = createScanner(
    boundary,
    limits,
    frames.view,
    (bytes, start, end) => readHead?.(frames.view.decode(bytes, start, end)) ?? frames.head,
    ({ head, bytes, start, end, isLast }) => {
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
