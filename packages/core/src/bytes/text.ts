// React Native and Jest's jsdom lack `TextDecoder` or `TextEncoder`. The URI functions, which every
// runtime has, also convert UTF-8: to and from a "binary string", with one character for each byte.

/** Each argument of a call takes room on the stack. */
const MAX_ARGUMENTS = 8192;

let decoder: TextDecoder | undefined;

/** Decodes UTF-8 and drops a leading byte-order mark. */
export function decodeUtf8(bytes: Uint8Array): string {
  if (globalThis.TextDecoder) return (decoder ??= new TextDecoder()).decode(bytes);
  return toBinaryString(bytes)
    .replace(/[\x80-\xff]+/g, (run) => {
      try {
        return decodeURIComponent(escape(run));
      } catch {
        return "\ufffd";
      }
    })
    .replace(/^\ufeff/, "");
}

export function encodeUtf8(text: string): Uint8Array {
  if (globalThis.TextEncoder) return new TextEncoder().encode(text);
  // With the `u` flag this matches only half a surrogate pair, which UTF-8 cannot hold.
  return fromBinaryString(
    unescape(encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd"))),
  );
}

/** Reads bytes as ISO-8859-1, which `TextDecoder` would take for windows-1252. */
export function toBinaryString(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, (at += MAX_ARGUMENTS)) as never);
  }
  return text;
}

export function fromBinaryString(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
