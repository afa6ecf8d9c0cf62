import { expect, test } from "vitest";
import { createBurstRecorder, findBufferSize } from "./bursts.ts";

/** An SSE event of this many bytes, with braces and quotes in its text. */
const event = (bytes) => `data: ${JSON.stringify({ a: '}"{\\'.padEnd(bytes - 18, "x") })}\n\n`;
const events = (...sizes) => sizes.map(event).join("");
const [head, tail] = [event(20_000).slice(0, 16_384), event(20_000).slice(16_384)];

function judge(chunksByTime, roundTripMs = 10) {
  const { bursts, add } = createBurstRecorder();
  for (const [atMs, text] of Object.entries(chunksByTime)) add(Buffer.from(text), Number(atMs));
  return findBufferSize(bursts, roundTripMs);
}

test("a payload whose end waits for the next one was cut by a buffer", () => {
  expect(judge({ 10: head, 600: tail + events(100) })).toBe(16_384);
});

test("late bursts that each end on filling one size come from a buffer", () => {
  const full = events(3000, 3000, 3000);
  expect(judge({ 5: ":\n\n", 900: full, 1800: full, 2000: events(100) })).toBe(9000);
});

test.each(
  Object.entries({
    "a prompt first part, then pages": {
      10: events(100),
      300: events(6000, 6000, 6000),
      600: events(6000, 6000, 6000),
    },
    "a slow first part with small quick fragments": { 400: events(500, 90, 90), 900: events(90) },
    "a slow first part with one large quick fragment": {
      400: events(500, 20_000),
      900: events(90),
    },
    "a large first part with quick fragments": { 400: events(20_000, 90, 90), 900: events(90) },
    "large parts, one at a time": {
      400: event(17_000),
      800: event(17_000),
      1200: event(17_000),
      1600: event(90),
    },
    "a lost packet": { 10: head, 300: tail, 900: events(100) },
  }),
)("no buffer is seen in %s", (_, chunks) => {
  expect(judge(chunks)).toBeUndefined();
});

test("a pause of one round trip is the network's", () => {
  expect(judge({ 300: head, 600: tail + events(100) }, 300)).toBeUndefined();
});
