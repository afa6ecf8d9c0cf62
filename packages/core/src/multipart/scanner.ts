import { CR, DASH, DEL, LF, OPEN_BRACE, OPEN_BRACKET, SPACE } from "../body/ascii.ts";
import { ByteBuffer } from "../body/byte-buffer.ts";
import type { Parser } from "../body/driver.ts";
import { decodeUtf8 } from "../body/text.ts";
import { EXCERPT_LENGTH, MalformedError, TruncatedError } from "../errors.ts";
import { enforce, type Limits } from "../limits.ts";
import { createSearch } from "./search.ts";

/** Hears of each part in turn. */
export interface PartSink {
  /** A part's headers are in, and may repeat the last part's. Returns whether its body is JSON. */
  open(headerBlock: ByteBuffer, isRepeat: boolean): boolean;
  write(bytes: Uint8Array, start: number, end: number): void;
  close(): void;
}

const AT_START = 0;
const IN_BODY = 1;
const IN_HEADERS = 2;
const AFTER_DELIMITER = 3;
const CLOSED = 4;

/**
 * Splits a multipart body into parts, holding nothing but one header block.
 *
 * As in RFC 2046, a line that starts with the boundary is a delimiter, so a part never waits for
 * that line to end.
 */
export function createScanner(boundary: string, limits: Limits, sink: PartSink): Parser {
  const delimiter = Uint8Array.from(`\r\n--${boundary}`, (character) => character.charCodeAt(0));
  const findDelimiter = createSearch(delimiter.subarray(1));
  /** The header block, or before the first one the start of the preamble. */
  const head = new ByteBuffer();
  /** Whether `head` is the last part's whole block, which the next part is likely to repeat. */
  let canRepeat = false;

  let state = AT_START;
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
  let isCrLf = false;
  let takesEither = true;
  // `delimiter[heldFrom..matched]` ended the last chunk, and is withheld until the next one tells
  // what it was. A body starts as if just after a line end, since it may be empty.
  let heldFrom = 2;
  let matched = 2;

  /** White space or a byte-order mark must not hide the first delimiter. */
  function skipLeadingSpace(chunk: Uint8Array): number {
    let at = 0;
    while (chunk[at]! <= SPACE || chunk[at]! > DEL) at++;
    countPreamble(at);
    if (at < chunk.length) state = IN_BODY;
    return at;
  }

  function countPreamble(bytes: number): void {
    enforce("maxPartBytes", limits.maxPartBytes, (preambleBytes += bytes));
  }

  function readBody(chunk: Uint8Array, start: number): number {
    let at = start;
    if (matched > 1 || matched > heldFrom) {
      for (; matched < delimiter.length && at < chunk.length; matched++, at++) {
        if (chunk[at] === delimiter[matched]) continue;
        write(delimiter, heldFrom, matched);
        matched = heldFrom = 0;
        break;
      }
    } else matched = 0;

    if (matched === 0) {
      const from = at;
      let hasCr: boolean;
      for (; ; at++) {
        at = findDelimiter(chunk, at);
        hasCr = at > from && chunk[at - 1] === CR;
        if (hasCr || !isCrLf || takesEither || at === chunk.length) break;
      }
      heldFrom = hasCr && (isCrLf || takesEither) ? 0 : 1;
      write(chunk, from, at - 1 + heldFrom);
      matched = Math.min(delimiter.length, chunk.length - at + 1);
      at += matched - 1;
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
      countPreamble(end - start);
    }
  }

  function closePart(): void {
    if (isPartOpen) sink.close();
    isPartOpen = false;
    hasDelimiter = true;
    lines = previous = 0;
    state = AFTER_DELIMITER;
  }

  function repeatHeaders(chunk: Uint8Array, start: number): number {
    if (canRepeat && head.standsAt(chunk, start)) {
      startBody();
      openPart(true);
      return start + head.size;
    }
    head.clear();
    state = IN_HEADERS;
    return start;
  }

  function startBody(): void {
    // Counted here, so that a run of bare delimiters is not endless either.
    enforce("maxParts", limits.maxParts, ++parts);
    state = IN_BODY;
    heldFrom = matched = 2;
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
        state = CLOSED;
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

    enforce("maxHeaderBytes", limits.maxHeaderBytes, head.size + at - start);
    enforce("maxHeaders", limits.maxHeaders, lines - (isOver ? 2 : 1));
    head.append(chunk, start, at);
    if (isOver || at < chunk.length) {
      startBody();
      canRepeat = isOver && head.isBorrowed;
      // Two delimiters in a row have no part between them.
      if (lines > 1) openPart();
    }
    return at;
  }

  function openPart(isRepeat = false): void {
    isPartOpen = true;
    takesEither = sink.open(head, isRepeat);
  }

  return {
    push(chunk: Uint8Array): boolean {
      let at = state === AT_START ? skipLeadingSpace(chunk) : 0;
      while (at < chunk.length && state !== CLOSED) {
        if (state === IN_BODY) at = readBody(chunk, at);
        else at = state === IN_HEADERS ? readHeaders(chunk, at) : repeatHeaders(chunk, at);
      }
      return state === CLOSED;
    },

    end(bytesReceived: number): never {
      if (hasDelimiter || head.size === 0) throw new TruncatedError(bytesReceived);
      throw new MalformedError("never has its boundary", decodeUtf8(head.view()));
    },
  };
}
