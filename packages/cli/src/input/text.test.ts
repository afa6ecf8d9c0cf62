import { expect, test } from "vitest";
import { decodeText } from "./text.ts";

const TEXT = '# café ☕ \ufffd\n{ a(b: "𝄞") }\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    "UTF-8": Buffer.from(TEXT),
    "a byte-order mark": Buffer.from(`\ufeff${TEXT}`),
    "two marks": Buffer.from(`\ufeff\ufeff${TEXT}`),
    CRLF: Buffer.from(TEXT.replaceAll("\n", "\r\n")),
    CR: Buffer.from(TEXT.replaceAll("\n", "\r")),
    "an end-of-file mark": Buffer.from(`${TEXT}\x1a`),
    "UTF-16LE": utf16(`\ufeff${TEXT}`),
    "UTF-16BE": utf16(`\ufeff${TEXT}`).swap16(),
    "unmarked UTF-16LE": utf16(TEXT),
    "unmarked UTF-16BE": utf16(TEXT).swap16(),
  }),
)("reads %s", (_, bytes) => {
  expect(decodeText(bytes, "q")).toBe(TEXT);
});

test.each([
  [Buffer.from("{\n# café\n}", "latin1"), "q: it is not valid UTF-8 at line 2, column 6"],
  [utf16("\ufeff{ a }").subarray(0, -1), "not valid UTF-16LE at line 1, column 5"],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), "binary or UTF-32"],
])("refuses to guess (%#)", (bytes, message) => {
  expect(() => decodeText(bytes, "q")).toThrow(message);
});
