/** A block string, a string, a comment, a spread, a number, a name, or any other character. */
const TOKEN =
  /"""(?:\\"""|[^])*?"""|"[^"\\]*(?:\\.[^"\\]*)*"|#[^\n\r]*|\.\.\.|[-\d][\w.+-]*|\w+|[^\s,]/g;

const ESCAPE = /\\(?:u\{(\w+)\}|u\w{4}|.)/g;
const BLANK = /^[ \t]*$/;

/** Splits GraphQL text into tokens, without its comments and commas. */
export function tokenize(text: string): string[] {
  return text.match(TOKEN)?.filter((token) => token[0] !== "#") ?? [];
}

/** The value of a string or block string token. */
export function decodeString(token: string): string {
  if (token.startsWith('"""')) return dedent(token.slice(3, -3).replaceAll('\\"""', '"""'));
  // GraphQL's escapes are those of JSON, and `\u{…}`.
  return token
    .slice(1, -1)
    .replace(ESCAPE, (escape, hex?: string) =>
      hex ? String.fromCodePoint(parseInt(hex, 16)) : (JSON.parse(`"${escape}"`) as string),
    );
}

/** The specification's `BlockStringValue`: no common indentation, and no blank line at either end. */
function dedent(text: string): string {
  const [first, ...rest] = text.split(/\r\n?|\n/);
  const indent = rest.reduce(
    (least, line) => (BLANK.test(line) ? least : Math.min(least, line.search(/[^ \t]/))),
    Infinity,
  );
  const lines = [first!, ...rest.map((line) => line.slice(indent))];
  while (lines.length > 0 && BLANK.test(lines[0]!)) lines.shift();
  while (lines.length > 0 && BLANK.test(lines[lines.length - 1]!)) lines.pop();
  return lines.join("\n");
}
