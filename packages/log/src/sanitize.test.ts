import { expect, test } from "vitest";
import { sanitize } from "./sanitize.ts";

test.each([
  ["\x1b[1;31mred\x1b[0m", "red"],
  ["a\x9b2Jb", "ab"],
  ["\x1b]0;title\x07a", "a"],
  ["\x1b]8;;http://localhost\x1b\\link\x1b]8;;\x1b\\", "link"],
  ["\x1bPdevice\x1b\\a\x1bc\x1b(B", "a"],
  ["\x1b]0;never ended", "0;never ended"],
  ["\x1b\x1b[0m[2J", "\\u001b[2J"],
  ["a\r\nb\tc", "a\\r\\nb\\tc"],
  ["\0\b\x7f\x85\u2028\u202e", "\\u0000\\u0008\\u007f\\u0085\\u2028\\u202e"],
  ["café 👩‍💻 C:\\new", "café 👩‍💻 C:\\new"],
])("%j becomes %j", (text, safe) => {
  expect(sanitize(text)).toBe(safe);
});

test("no short arrangement of controls leaves one behind", () => {
  const alphabet = ["\x1b", "\x9b", "\x9d", "\x07", "[", "]", "m", "\\", "\n"];
  let texts = [""];
  for (let length = 0; length < 5; length++)
    texts = texts.flatMap((text) => alphabet.map((next) => text + next));
  expect(texts.filter((text) => /\p{Cc}/u.test(sanitize(text)))).toEqual([]);
});
