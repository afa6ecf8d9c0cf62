import { CR, DASH, DEL, LF, OPEN_BRACE, OPEN_BRACKET, SPACE } from "../body/ascii.ts";
import { ByteBuffer } from "../body/byte-buffer.ts";
import type { Parser } from "../body/driver.ts";
import { decodeUtf8 } from "../body/text.ts";
import { EXCERPT_LENGTH, MalformedError, TruncatedError } from "../errors.ts";
import { enforce, type Limits } from "../limits.ts";
import { createSearch } from "./search.ts";

/** Hears of each part in turn. */
export interface PartSink {
  /** A part's headers are in. Returns whether its body is JSON. */
  open(headerBlock: ByteBuffer): boolean;
  write(bytes: Uint8Array, start: number, end: number): void;
  close(): void;
}

/**
 * Splits a multipart body into parts, holding nothing but one header block.
 *
 * As in RFC 2046, a line that starts with the boundary is a delimiter, so a part never waits for
 * that line to end.
 */
export function createScanner(boundary: string, limits: Limits, sink: PartSink): Parser {
  const delimiter = Uint8Array.from(`\r\n--${boundary}`, (character) => character.charCodeAt(0));
  const findAfterCrLf = createSearch(delimiter);
  const findAfterLf = createSearch(delimiter.subarray(1));
  /** The header block, or before the first one the start of the preamble. */
  const head = new ByteBuffer();
  let step = skipLeadingSpace;
  let isClosed = false;
  let parts = 0;
  let preambleBytes = 0;
  let hasDelimiter = false;
  let isPartOpen = false;

  // In a header block: the lines so far, the first being the rest of the delimiter's own.
  let lines = 0;
  let isLineBlank = true;
  let previous = 0;

  // In a body. A delimiter must follow the same line end as the headers, because the other kind is
  // the body's own business. JSON cannot hold a delimiter, so after JSON either will do.
  let needsCr = false;
  let allowsCr = true;
  // `delimiter[heldFrom..matched]` ended the last chunk, and is withheld until the next one tells
  // what it was. A body starts as if just after a line end, since it may be empty.
  let heldFrom = 2;
  let matched = 2;

  function skipLeadingSpace(chunk: Uint8Array, at: number): number {
    while (chunk[at]! <= SPACE || chunk[at]! > DEL) at++;
    enforce("maxPartBytes", limits.maxPartBytes, (preambleBytes += at));
    if (at < chunk.length) step = readBody;
    return at;
  }

  function readBody(chunk: Uint8Array, start: number): number {
    let at = start;
    if (matched > heldFrom || matched === 2) {
      for (; matched < delimiter.length && chunk[at] === delimiter[matched]; at++) matched++;
      if (matched < delimiter.length && at < chunk.length) {
        write(delimiter, heldFrom, matched);
        heldFrom = matched = 0;
      }
    } else {
      const found = (needsCr ? findAfterCrLf : findAfterLf)(chunk, start);
      const end =
        !needsCr && allowsCr && found > start && chunk[found - 1] === CR ? found - 1 : found;
      write(chunk, start, end);
      at = Math.min(found + delimiter.length - Number(!needsCr), chunk.length);
      heldFrom = Number(chunk[end] === LF);
      matched = heldFrom + at - end;
    }
    if (matched === delimiter.length) closePart();
    return at;
  }

  function write(bytes: Uint8Array, start: number, end: number): void {
    if (start === end) return;
    if (hasDelimiter) {
      if (!isPartOpen) openPart();
      sink.write(bytes, start, end);
    } else {
      if (head.size < EXCERPT_LENGTH) head.append(bytes, start, end);
      enforce("maxPartBytes", limits.maxPartBytes, (preambleBytes += end - start));
    }
  }

  function closePart(): void {
    if (isPartOpen) sink.close();
    isPartOpen = false;
    hasDelimiter = true;
    head.clear();
    lines = previous = 0;
    step = readHeaders;
  }

  function readHeaders(chunk: Uint8Array, start: number): number {
    let at = start;
    let isOver = false;
    for (; at < chunk.length && !isOver; at++) {
      const byte = chunk[at]!;
      if (lines === 0 && (byte === DASH || previous === DASH || byte > SPACE)) {
        if (byte !== DASH) {
          const line = decodeUtf8(chunk.subarray(at, at + EXCERPT_LENGTH));
          throw new MalformedError("has text after a boundary", line);
        }
        if ((isClosed = previous === DASH)) return at;
      } else if (byte === LF) {
        isOver = lines++ > 0 && isLineBlank;
        needsCr = previous === CR;
        isLineBlank = true;
      } else if (byte > SPACE) {
        // Sloppy servers leave out the blank line, and no header starts like JSON or a delimiter.
        if (previous === LF && (byte === OPEN_BRACE || byte === OPEN_BRACKET || byte === DASH))
          break;
        isLineBlank = false;
        while (chunk[at + 1]! > CR) at++;
      }
      previous = byte;
    }

    enforce("maxHeaderBytes", limits.maxHeaderBytes, head.size + at - start);
    enforce("maxHeaders", limits.maxHeaders, lines - 1 - Number(isOver));
    head.append(chunk, start, at);
    if (isOver || at < chunk.length) {
      step = readBody;
      heldFrom = matched = 2;
      // Two delimiters in a row have no part between them.
      if (lines > 1) openPart();
    }
    return at;
  }

  function openPart(): void {
    enforce("maxParts", limits.maxParts, ++parts);
    isPartOpen = true;
    allowsCr = sink.open(head);
    needsCr &&= !allowsCr;
  }

  return {
    push(chunk) {
      for (let at = 0; at < chunk.length && !isClosed;) at = step(chunk, at);
      return isClosed;
    },
    end(bytesReceived) {
      if (hasDelimiter || head.size === 0) throw new TruncatedError(bytesReceived);
      throw new MalformedError("never has its boundary", decodeUtf8(head.view()));
    },
  };
}
