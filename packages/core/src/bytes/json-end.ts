import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
} from "./ascii.ts";

function depthChange(byte: number): number {
  if (byte === OPEN_BRACE || byte === OPEN_BRACKET) return 1;
  return byte === CLOSE_BRACE || byte === CLOSE_BRACKET ? -1 : 0;
}

/**
 * Returns a search for the end of a JSON object or array in bytes that keep growing. Each call goes
 * on where the last one stopped, and gives the value's length, or 0 while it is still open.
 */
export function createEndSearch(): (bytes: Uint8Array) => number {
  let at = 0;
  let depth = 0;
  let inString = false;

  return (bytes) => {
    while (at < bytes.length) {
      const byte = bytes[at++]!;
      if (byte === QUOTE) inString = !inString;
      else if (inString) at += Number(byte === BACKSLASH);
      else if (depthChange(byte) && (depth += depthChange(byte)) === 0) return at;
    }
    return 0;
  };
}

/**
 * Rules out, from the newest bytes alone, that a JSON object or array ends here: they end in no
 * bracket, or in one that closes an inner value. It spares a large part the search from its start.
 */
export function mayEndJson(newest: Uint8Array): boolean {
  let at = newest.length - 1;
  while (newest[at]! <= SPACE) at--;
  if (depthChange(newest[at]!) >= 0) return false;

  for (let depth = 0, inString = false; at >= 0; at--) {
    const byte = newest[at]!;
    if (byte === QUOTE) {
      // Read backwards, an escaped quote looks like any other; leave it to the full search.
      if (newest[at - 1] === BACKSLASH) break;
      inString = !inString;
    } else if (!inString) {
      if (depth === 0 && (byte === COMMA || byte === COLON)) return false;
      depth += depthChange(byte);
    }
  }
  return true;
}
