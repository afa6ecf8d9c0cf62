import { afterEach, expect, test, vi } from "vitest";
import { backoff, HttpError } from "../index.ts";

const delayAfter = (headers, options = {}) =>
  backoff({ delayMs: 0, ...options }).delayAfter(new HttpError(503, new Headers(headers), ""), 1);

afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["Sun, 06 Nov 1994 08:49:37 GMT", "Sun, 06 Nov 1994 08:49:30 GMT"],
  ["Sunday, 06-Nov-94 08:49:37 GMT", "Sun, 06 Nov 1994 08:49:30 GMT"],
  ["Sun Nov  6 08:49:37 1994", "Sun, 06 Nov 1994 08:49:30 GMT"],
  ["Wednesday, 01-Jan-53 00:00:02 GMT", "Tue Dec 31 23:59:55 2052"],
])("%s is read against the response's Date, in any time zone", (retryAfter, date) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  expect(delayAfter({ "retry-after": retryAfter, date })).toBe(7000);
});

test("without a readable Date, the client's clock counts", () => {
  const retryAfter = new Date(Date.now() + 3_600_000).toUTCString();
  expect(delayAfter({ "retry-after": retryAfter, date: "today" })).toBe(30_000);
});

test.each(["", "soon", "1.2.3", "Sun, 06 Nov 1994 08:49:37 GMT"])("%j adds no wait", (value) => {
  expect(delayAfter({ "retry-after": value })).toBe(0);
});

test("`giveUpOnLongRetryAfter` gives up only past `maxDelayMs`", () => {
  const options = { maxDelayMs: 5000, giveUpOnLongRetryAfter: true };
  expect(delayAfter({ "retry-after": "5" }, options)).toBe(5000);
  expect(delayAfter({ "retry-after": "6" }, options)).toBeUndefined();
});
