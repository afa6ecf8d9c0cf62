import { CR, DASH, DEL, LF, OPEN_BRACE, OPEN_BRACKET, SPACE } from "../bytes/ascii.ts";
import { ByteBuffer } from "../bytes/byte-buffer.ts";
import type { Parser } from "../bytes/driver.ts";
import type { FrameHead } from "../bytes/frame-reader.ts";
import { createJoiner } from "../bytes/joiner.ts";
import { decodeUtf8, fromBinaryString } from "../bytes/text.ts";
import { EXCERPT_LENGTH, MalformedError, TruncatedError } from "../errors/errors.ts";
import { enforce, type Limits } from "../errors/limits.ts";
import { type Search, standsAt } from "./search.ts";

/** What a chunk holds of one part's body. It may be empty. */
export type Piece<Head> = [
  bytes: Uint8Array,
  start: number,
  end: number,
  isLast: boolean,
  head: Head,
];

/**
 * Splits a multipart body into parts, holding nothing but one header block. `readHead` is not
 * called again for a block that repeats the last.
 *
 * As in RFC 2046, a line that starts with the boundary is a delimiter, so a part never waits for
 * that line to end.
 */
export function createScanner<Head extends FrameHead>(
  boundary: string,
  limits: Limits,
  search: Search,
  readHead: (bytes: Uint8Array, start: number, end: number) => Head,
  onPiece: (...piece: Piece<Head>) => void,
): Parser {
  const delimiter = fromBinaryString(`\r\n--${boundary}`);
  const delimiterAfterCr = delimiter.subarray(1);
  const preamble = new ByteBuffer();
  const pieces: Piece<Head>[] = [];

  /** Reads on from `start`, and returns where it stopped. There is none after the closing delimiter. */
  let step: ((chunk: Uint8Array, start: number) => number) | undefined = skipLeadingSpace;
  let parts = 0;
  let preambleBytes = 0;
  /** False in the preamble and between two delimiters in a row, where bytes belong to no part. */
  let isPartOpen = false;

  let head: Head;
  /** The last header block, if it ended in a blank line. The next part is likely to repeat it. */
  let lastBlock: Uint8Array | undefined;
  const writeHead = createJoiner(limits, "maxHeaderBytes", (bytes, start, end) => {
    head = readHead(bytes, start, end);
    lastBlock = bytes.subarray(start, end);
    // A part without headers has not shown which line end it uses, so either will do.
    takesEither = head.isJson || !isPartOpen;
  });

  // In a header block: the lines so far, the first being the rest of the delimiter's own.
  let lines = 0;
  let isLineBlank = true;
  let previous = 0;

  // In a body: a delimiter must follow the same line end (LF or CRLF) as the headers did, because a
  // binary body may hold the other kind as data. JSON cannot hold a delimiter, so there either will do.
  let isCrLf = false;
  let takesEither = true;
  // The last chunk ended in `delimiter[heldFrom..matched]`. Those bytes are withheld until the next
  // chunk shows whether they are a delimiter or data. A body starts with the line end counted as
  // matched, because an empty body has none of its own.
  let heldFrom = 2;
  let matched = 2;

  /** White space or a byte-order mark must not hide the first delimiter. */
  function skipLeadingSpace(chunk: Uint8Array): number {
    let at = 0;
    while (chunk[at]! <= SPACE || chunk[at]! > DEL) at++;
    preambleBytes += at;
    if (at < chunk.length) step = readBody;
    return at;
  }

  function readBody(chunk: Uint8Array, start: number): number {
    const { length } = chunk;
    let end = start;
    let delimiterEnd = start + delimiter.length - matched;

    if (!matched || !standsAt(chunk, start, delimiter, matched)) {
      isPartOpen = parts > 0;
      if (heldFrom < matched) write(delimiter, heldFrom, matched, false);

      let at = start - 1;
      let hasCr: boolean;
      do {
        at = search(chunk, at + 1, delimiterAfterCr);
        hasCr = (isCrLf || takesEither) && at > start && chunk[at - 1] === CR;
      } while (isCrLf && !takesEither && !hasCr && at < length);
      heldFrom = hasCr ? 0 : 1;
      end = at - 1 + heldFrom;
      delimiterEnd = at - 1 + delimiter.length;
    }

    write(chunk, start, end, delimiterEnd <= length);
    if (delimiterEnd <= length) return startHeaders(chunk, delimiterEnd);
    matched = end < length ? delimiter.length - (delimiterEnd - length) : 0;
    return length;
  }

  function write(bytes: Uint8Array, start: number, end: number, isLast: boolean): void {
    if (isPartOpen) return void pieces.push([bytes, start, end, isLast, head]);
    if (start < end && preamble.size < EXCERPT_LENGTH) preamble.append(bytes.subarray(start, end));
    enforce("maxPartBytes", limits.maxPartBytes, (preambleBytes += end - start));
  }

  function startHeaders(chunk: Uint8Array, start: number): number {
    if (
      lastBlock &&
      start + lastBlock.length <= chunk.length &&
      standsAt(chunk, start, lastBlock, 0)
    ) {
      startBody();
      return start + lastBlock.length;
    }
    isPartOpen = false;
    lines = previous = 0;
    step = readHeaders;
    return start;
  }

  function readHeaders(chunk: Uint8Array, start: number): number {
    let at = start;
    let isOver = false;
    for (; at < chunk.length && !isOver; previous = chunk[at++]!) {
      const byte = chunk[at]!;
      if (lines === 0 && (byte > SPACE || previous === DASH)) {
        if (byte !== DASH) {
          throw new MalformedError("has text after a boundary", decodeUtf8(chunk.subarray(at)));
        }
        if (previous !== DASH) continue;
        step = undefined;
        return at;
      } else if (byte === LF) {
        isOver = lines++ > 0 && isLineBlank;
        isCrLf = previous === CR;
        isLineBlank = true;
      } else if (byte > SPACE) {
        // Sloppy servers leave out the blank line, and no header starts like JSON or a delimiter.
        if (previous === LF && (byte === OPEN_BRACE || byte === OPEN_BRACKET || byte === DASH))
          break;
        isLineBlank = false;
        while (at + 1 < chunk.length && chunk[at + 1] !== LF) at++;
      }
    }

    const isWhole = isOver || at < chunk.length;
    // Two delimiters in a row have no part between them.
    isPartOpen = isWhole && lines > 1;
    writeHead(chunk, start, at, isWhole);
    enforce("maxHeaders", limits.maxHeaders, lines - (isOver ? 2 : 1));
    if (!isOver) lastBlock = undefined;
    if (isWhole) startBody();
    return at;
  }

  function startBody(): void {
    // Delimiters are counted, not parts, so that an endless run of bare ones meets the limit too.
    enforce("maxParts", limits.maxParts, ++parts);
    step = readBody;
    heldFrom = matched = 2;
  }

  return {
    push(chunk: Uint8Array): boolean {
      try {
        for (let at = 0; at < chunk.length && step;) at = step(chunk, at);
        // A part whose headers end the chunk must not wait for its body.
        write(chunk, 0, 0, false);
        return !step;
      } finally {
        // Scanning a whole chunk and then parsing it is a tenth faster than taking turns.
        for (const piece of pieces.splice(0)) onPiece(...piece);
      }
    },

    end(bytesReceived: number): never {
      const hasDelimiter = parts > 0 || step === readHeaders;
      if (hasDelimiter || preamble.size === 0) throw new TruncatedError(bytesReceived);
      throw new MalformedError("never has its boundary", decodeUtf8(preamble.view()));
    },
  };
}
