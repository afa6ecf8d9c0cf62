import { describe, expect, test } from "vitest";
import { executeQuery } from "../index.ts";

const FIRST = '{"data":{"a":1},"hasNext":true}';
const SSE = ["text/event-stream", `data: ${FIRST}\n\n`];
const JSON_LINES = ["application/jsonl", `${FIRST}\n`];
const MULTIPART = ["multipart/mixed; boundary=b", `--b\r\n\r\n${FIRST}`];

/** Runs an operation whose response has `filler` after its start, for ever or `times` times. */
function run([type, start], filler, { times = Infinity, ...options }) {
  async function* body() {
    yield start;
    for (let sent = 0; sent < times; sent += 100) yield filler.repeat(100);
  }
  const fetch = async () => ({ headers: new Headers({ "content-type": type }), body: body() });
  return executeQuery({ url: "/graphql", query: "{ a }", fetch, ...options }).final();
}

const HEARTBEATS = [
  ["SSE comments", SSE, ": ping\n"],
  ["SSE comments with blank lines", SSE, ":\r\n\r\n"],
  ["SSE blank lines", SSE, "\n"],
  ["SSE events for someone else", SSE, "event: ping\ndata: 1\n\n"],
  ["blank JSON Lines", JSON_LINES, " \n"],
  ["empty parts", MULTIPART, "\r\n--b\r\n\r\n"],
];

describe("a query meets", () => {
  test.each(HEARTBEATS)("maxParts with endless %s", async (_, framing, filler) => {
    await expect(run(framing, filler, { limits: { maxParts: 500 } })).rejects.toMatchObject({
      limit: "maxParts",
      partial: { data: { a: 1 } },
    });
  });

  test.each([
    ...HEARTBEATS,
    ["SSE fields", SSE, "id: 1\n"],
    ["blank lines in a part", MULTIPART, "\r\n"],
    ["blank lines before the first part", [MULTIPART[0], ""], "\r\n"],
    ["blank lines after JSON", ["application/json", FIRST], "\n"],
  ])("maxTotalBytes with endless %s", async (_, framing, filler) => {
    const limits = { maxTotalBytes: 5000 };
    await expect(run(framing, filler, { limits })).rejects.toMatchObject({
      limit: "maxTotalBytes",
    });
  });
});

test("a subscription's comments add up to nothing", async () => {
  const start = [SSE[0], 'data: {"data":{"a":1}}\n\n'];
  const options = { query: "subscription { a }", times: 2000, limits: { maxTotalBytes: 100 } };
  expect((await run(start, ": ping\n\n", options)).data).toEqual({ a: 1 });
});
