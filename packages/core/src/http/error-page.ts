import { ByteBuffer } from "../bytes/byte-buffer.ts";
import { decodeUtf8 } from "../bytes/text.ts";

/** How much of an error page is worth keeping. */
const PAGE_BYTES = 65_536;

/** Keeps the start of a body that may turn out to be an error page. */
export function createPageRecorder() {
  const page = new ByteBuffer();
  return {
    /** Returns true once it has all that it keeps. */
    push(chunk: Uint8Array): boolean {
      page.append(chunk.subarray(0, PAGE_BYTES - page.size));
      return page.size === PAGE_BYTES;
    },
    end(): void {},
    text: (): string => decodeUtf8(page.view()),
  };
}
