import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { messageOf, UsageError } from "../exit.ts";

/** Text, and what to call its origin in a message. */
export interface Source {
  name: string;
  text: string;
}

const READ_FAILURES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a directory",
  EACCES: "permission is denied",
};

/** Reads a file, or standard input for `-`. */
export async function readSource(path: string): Promise<Source> {
  const name = path === "-" ? "standard input" : path;
  const bytes = await (path === "-" ? buffer(process.stdin) : readFile(path)).catch(
    (error: NodeJS.ErrnoException) => {
      const why = READ_FAILURES[error.code ?? ""] ?? messageOf(error);
      throw new UsageError(`Cannot read ${name}: ${why}.`);
    },
  );
  return { name, text: decodeText(bytes, name) };
}

/** Decodes UTF-8 or UTF-16 to text with LF line ends. It refuses to guess at a code page. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/\r\n?/g, "\n")
    // Tools add a second byte-order mark, and DOS an end-of-file mark.
    // oxlint-disable-next-line no-control-regex
    .replace(/^\ufeff+|\x1a\n?$/g, "");

  if (text.includes("\0")) {
    throw new UsageError(`Cannot read ${name}: it is binary or UTF-32. Save it as UTF-8.`);
  }
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const where = locate(text, text.indexOf("\ufffd"));
    const problem = `it is not valid ${encoding.toUpperCase()} at ${where}`;
    throw new UsageError(`Cannot read ${name}: ${problem}. Save it as UTF-8.`);
  }
  return text;
}

/** Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** An offset as an editor would show it. */
export function locate(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** Names what is at an offset, if it is something that comes along with pasted text. */
export function explainPasted(text: string, offset: number): string {
  if (text.startsWith("```", offset)) return " Remove the Markdown code fence.";
  const character = text[offset] ?? "";
  if (/[\u2018-\u201f]/.test(character)) return ' It is a typographic quote: use a plain ".';
  if (!/[^\S\t\n\r ]|\p{Cf}/u.test(character)) return "";
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return ` It is the invisible character U+${code}: use a plain space.`;
}
