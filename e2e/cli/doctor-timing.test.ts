// Doctor judges by the clock. Here it runs in this process against real servers, on a clock that
// moves only where the server is slow, so that a busy machine cannot change a verdict.

import { setImmediate as nextTurn } from "node:timers/promises";
import { run } from "@tranche/cli";
import { createShopSchema, createYogaHandler, listen, startServer } from "@tranche/example-server";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { closeAfterTest, startShop, STOCK, summarizeReport } from "./harness.ts";
import { startProxy } from "./proxy.ts";

const ONE_ACCEPT = ["--accept", "multipart/mixed"];

/** Resolves when the part that was just sent has gone as far as it can: to doctor, or into a buffer. */
let lastSent;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["performance", "setTimeout", "clearTimeout"] });
  const realFetch = fetch;
  vi.spyOn(globalThis, "fetch").mockImplementation(async (url, init) => {
    lastSent = Promise.withResolvers();
    // Node's fetch waits on a timer before it reuses a connection, and timers stand still here.
    const headers = new Headers(init.headers);
    headers.set("connection", "close");
    const response = await realFetch(url, { ...init, headers });
    let text = "";
    const tap = new TransformStream({
      transform(chunk, controller) {
        controller.enqueue(chunk);
        text += Buffer.from(chunk).toString();
        if (/"hasNext":true.*\}/.test(text)) void nextTurn().then(lastSent.resolve);
      },
    });
    return new Response(response.body.pipeThrough(tap), response);
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Yoga, whose deferred field takes half a second. */
function startSlow() {
  const schema = createShopSchema(() => lastSent.promise.then(() => vi.advanceTimersByTime(500)));
  return closeAfterTest(startServer({ schema }));
}

const behind = (kind, { url }) => closeAfterTest(startProxy(url, kind, () => lastSent.resolve()));

async function doctor(...args) {
  let stdout = "";
  const write = vi.spyOn(process.stdout, "write").mockImplementation((text, done) => {
    stdout += text;
    done();
    return true;
  });
  const code = await run(["doctor", ...args]).finally(() => write.mockRestore());
  return { code, stdout };
}

const examine = async (...args) => summarizeReport(await doctor(...args, "--json"));

test("Yoga with the plugin: each Accept header's framing and dialect", async () => {
  const { code, stdout } = await doctor((await startSlow()).url, STOCK);
  for (const row of [
    /^default +200 +multipart +id +honoured +- +2, apart$/m,
    /^incrementalSpec=v0.2 +200 +multipart +id +honoured +- +2, apart$/m,
    /^deferSpec=20220824 +200 +multipart +2022 +honoured +- +2, apart$/m,
    /^text\/event-stream +200 +sse +2022 +honoured +- +2, apart$/m,
    /^JSON only +406 .* not offered$/m,
  ]) {
    expect(stdout).toMatch(row);
  }
  expect(stdout).not.toMatch(/warning|problem|remedy/);
  expect(code).toBe(0);
});

test.each([
  ["buffering", 4, ["problem buffered"], /proxy_http_version 1.1.*proxy_buffering off/],
  ["gzip", 4, ["problem compression"], /gzip.*flush after every part/],
  ["gzip, flushed", 0, ["ok apart", "ok compression"], /gzip/],
])("behind a proxy: %s", async (kind, code, verdict, text) => {
  const { url } = await behind(kind, await startSlow());
  const report = await examine(url, STOCK, ...ONE_ACCEPT);
  expect(report).toMatchObject({ code, verdict: ["ok honoured", ...verdict] });
  expect(JSON.stringify(report.findings)).toMatch(text);
});

test("names the Accept header that gets through a proxy", async () => {
  const { url } = await behind("buffering multipart only", await startSlow());
  const { verdict, findings } = await examine(url, STOCK, ...ONE_ACCEPT, "-a", "text/event-stream");
  expect(verdict).toEqual(["ok honoured", "problem buffered", "warning uneven"]);
  expect(findings[2].remedy).toMatch(/text\/event-stream$/);
});

test("says when only SSE, and so every subscription, is held back", async () => {
  const { url } = await behind("buffering SSE only", await startSlow());
  const { verdict, findings } = await examine(url, STOCK);
  expect(verdict).toEqual(["ok honoured", "ok apart", "warning uneven"]);
  expect(findings[2].message).toMatch(/Only SSE.*Every subscription/);
  expect(findings[2].remedy).toMatch(/proxy_http_version 1.1/);
});

/** Sends its first part at once, then an item of 5 kB every 300 ms. */
function startTrickle() {
  const items = Array.from({ length: 8 }, (_, index) => ({
    incremental: [{ path: ["items", index], items: ["x".repeat(5000)] }],
    hasNext: index < 7,
  }));
  const toPart = (payload) => `\r\n\r\n${JSON.stringify(payload)}\r\n--b`;
  return closeAfterTest(
    listen(async (request, response) => {
      if (request.headers.accept !== "multipart/mixed") return response.writeHead(406).end();
      response.writeHead(200, { "content-type": "multipart/mixed; boundary=b" });
      response.write(`--b${toPart({ data: { items: [] }, hasNext: true })}`);
      for (const item of items) {
        await lastSent.promise;
        lastSent = Promise.withResolvers();
        vi.advanceTimersByTime(300);
        response.write(toPart(item) + (item.hasNext ? "" : "--\r\n"));
      }
      response.end();
    }),
  );
}

test.each(["16 KB at a time", "whole writes, once it has 16 KB"])(
  "sees a proxy that releases %s",
  async (kind) => {
    const { url } = await behind(kind, await startTrickle());
    const { code, verdict, requests, findings } = await examine(
      url,
      "{ items @stream }",
      ...ONE_ACCEPT,
    );
    expect(verdict).toEqual(["ok honoured", "problem buffered"]);
    expect(requests).toMatchObject([{ arrival: "in bursts", firstMs: 1200 }]);
    expect(findings[1].message).toMatch(/bursts of about (16|20)\.\d kB, the first after 1.20 s/);
    expect(code).toBe(4);
  },
);

test("the same items without the proxy arrive apart", async () => {
  const { verdict } = await examine((await startTrickle()).url, "{ items @stream }", ...ONE_ACCEPT);
  expect(verdict).toEqual(["ok honoured", "ok apart"]);
});

test("a fast query cannot tell buffering from speed, unless a length gives it away", async () => {
  const shop = await startShop();
  const quiet = await behind("buffering", shop);
  const telling = await behind("buffering, with a length", shop);

  const { code, stdout } = await doctor(quiet.url, ...ONE_ACCEPT);
  expect(stdout).toMatch(/built-in query[^]*warning [^]*cannot\s+tell\s+buffering\s+from\s+speed/);
  expect(code).toBe(0);
  expect((await examine(telling.url, ...ONE_ACCEPT)).verdict).toContain("problem buffered");
});

test("a distant server is not taken for a buffer", async () => {
  const yoga = createYogaHandler();
  const distant = await closeAfterTest(
    listen((...exchange) => {
      vi.advanceTimersByTime(250);
      return yoga(...exchange);
    }),
  );
  const { url } = await behind("buffering", distant);
  expect((await examine(url, ...ONE_ACCEPT)).verdict).toEqual(["ok honoured", "warning too-fast"]);
});
