/* oxlint-disable no-control-regex -- Finding control characters is this file's job. */

const ESCAPE_SEQUENCE = new RegExp(
  [
    // Colours and cursor movements.
    /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]/,
    // Titles, links and the clipboard. The body stops at any control, which keeps the search linear.
    /(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])\P{Cc}*(?:\x07|\x1b\\|\x9c)/u,
    /\x1b[ -/]*[0-~]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/** Controls, Unicode's own line ends, and the marks that reorder text. */
const UNSAFE_CHARACTER = /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu;

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Makes text safe for one line: escape sequences are removed, and other controls spelt out. */
export function sanitize(text: string): string {
  return text
    .replace(ESCAPE_SEQUENCE, "")
    .replace(
      UNSAFE_CHARACTER,
      (character) =>
        SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}
