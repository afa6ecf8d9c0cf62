import { expect, test } from "vitest";
import { extractBoundary } from "./index.ts";

test.each([
  ["multipart/mixed; boundary=abc", "abc"],
  ["Multipart/Mixed;BOUNDARY=aBc;charset=utf-8", "aBc"],
  ['multipart/mixed; boundary = "a;b c" ; x=y', "a;b c"],
  ['multipart/mixed; boundary="a\\"b"', 'a"b'],
  ['multipart/related; type="x; boundary=wrong"; boundary=right', "right"],
  ["multipart/mixed; notboundary=wrong; boundary=right ", "right"],
  ['multipart/mixed; boundary="unclosed', "unclosed"],
  ["multipart/mixed", "-"],
  ['multipart/mixed; boundary=""', "-"],
])("%s has the boundary %s", (contentType, boundary) => {
  expect(extractBoundary(contentType)).toBe(boundary);
});

test.each([";", "; ", " ", ';a="', "\\", ";a", '"'])(
  "a megabyte of %j does not hang it",
  (filler) => {
    const contentType = `multipart/mixed; x=1;${filler.repeat(1_000_000)}`;
    expect(extractBoundary(contentType)).toBe("-");
  },
);
