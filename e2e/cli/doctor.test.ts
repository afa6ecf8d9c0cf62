import { setTimeout as sleep } from "node:timers/promises";
import { startGraphQLServer } from "@tranche/e2e-support";
import { createShopSchema, createYogaHandler, listen, startServer } from "@tranche/example-server";
import { expect, test } from "vitest";
import { closeAfterTest, serveParts, startShop, STOCK, tranche } from "./harness.ts";
import { startProxy } from "./proxy.ts";

// Doctor judges by the clock, so here the server really waits.
const slowShop = () => createShopSchema(() => sleep(450));
const startSlow = () => closeAfterTest(startServer({ schema: slowShop() }));
const ONE_ACCEPT = ["--accept", "multipart/mixed"];

async function examine(url, ...args) {
  const { code, stdout } = await tranche("doctor", url, "--json", ...args);
  const { requests, findings } = JSON.parse(stdout);
  return {
    code,
    requests,
    findings,
    verdict: findings.map(({ severity, id }) => `${severity} ${id}`),
  };
}

test("Yoga with the plugin: each Accept header's framing and dialect", async () => {
  const { code, stdout } = await tranche("doctor", (await startSlow()).url, STOCK);
  for (const row of [
    /^default +200 +multipart +id +honoured +- +2, apart$/m,
    /^incrementalSpec=v0.2 +200 +multipart +id +honoured/m,
    /^deferSpec=20220824 +200 +multipart +2022 +honoured/m,
    /^text\/event-stream +200 +sse +2022 +honoured +- /m,
    /^JSON only +406 .* not offered$/m,
  ]) {
    expect(stdout).toMatch(row);
  }
  expect(stdout).not.toMatch(/warning|problem|remedy/);
  expect(code).toBe(0);
});

test("Yoga without the plugin", async () => {
  const { url } = await closeAfterTest(startServer({ plugins: [] }));
  const { code, stdout } = await tranche("doctor", url, STOCK);
  expect(stdout).toMatch(
    /problem .*not honoured.*Unknown directive "@defer".*\n +remedy .*useDeferStream/,
  );
  expect(code).toBe(4);
});

test.each([
  ["buffering", 4, ["problem buffered"], /proxy_buffering off/],
  ["gzip", 4, ["problem compression"], /gzip.*flush after every part/],
  ["gzip, flushed", 0, ["ok apart", "ok compression"], /gzip/],
])("behind a proxy: %s", async (kind, code, verdict, text) => {
  const { url } = await closeAfterTest(startProxy((await startSlow()).url, kind));
  const report = await examine(url, STOCK, ...ONE_ACCEPT);
  expect(report).toMatchObject({ code, verdict: ["ok honoured", ...verdict] });
  expect(JSON.stringify(report.findings)).toMatch(text);
});

test("names the Accept header that gets through a proxy", async () => {
  const { url } = await closeAfterTest(
    startProxy((await startSlow()).url, "buffering multipart only"),
  );
  const { verdict, findings } = await examine(url, STOCK, ...ONE_ACCEPT, "-a", "text/event-stream");
  expect(verdict).toEqual(["ok honoured", "problem buffered", "warning uneven"]);
  expect(findings[2].remedy).toMatch(/text\/event-stream$/);
});

test("a fast query cannot tell buffering from speed, unless a length gives it away", async () => {
  const shop = await startShop();
  const quiet = await closeAfterTest(startProxy(shop.url, "buffering"));
  const telling = await closeAfterTest(startProxy(shop.url, "buffering, with a length"));

  const { code, stdout } = await tranche("doctor", quiet.url, ...ONE_ACCEPT);
  expect(stdout).toMatch(/built-in query[^]*warning .*cannot tell buffering from speed/);
  expect(code).toBe(0);
  expect((await examine(telling.url, ...ONE_ACCEPT)).verdict).toContain("problem buffered");
});

test("a distant server is not taken for a buffer", async () => {
  const yoga = createYogaHandler();
  const distant = await closeAfterTest(
    listen((...exchange) => sleep(250).then(() => yoga(...exchange))),
  );
  const { url } = await closeAfterTest(startProxy(distant.url, "buffering"));
  expect((await examine(url, ...ONE_ACCEPT)).verdict).toEqual(["ok honoured", "warning too-fast"]);
});

test("a server that ignores the directives", async () => {
  const { url } = await closeAfterTest(
    startGraphQLServer(
      "directives ignored",
      createShopSchema(async () => {}),
    ),
  );
  expect(await examine(url, STOCK)).toMatchObject({ code: 4, verdict: ["problem ignored"] });
});

test("a wrong Accept header", async () => {
  const { url } = await startShop();
  const { code, findings } = await examine(url, STOCK, "-a", "application/json", ...ONE_ACCEPT);
  expect(findings[0]).toMatchObject({
    id: "accept",
    remedy: expect.stringMatching(/multipart\/mixed$/),
  });
  expect(code).toBe(4);
});

test.each([
  ["{ product { name } }", 0, "warning unused"],
  [`{ product(id: "none") { ... @defer { name } } }`, 0, "warning unused"],
  ["{ nope ... @defer { __typename } }", 1, "problem graphql-errors"],
])("does not blame the server for %s", async (query, code, finding) => {
  expect(await examine((await startShop()).url, query)).toMatchObject({ code, verdict: [finding] });
});

const FLAT = [
  { data: { product: { name: "Kettle" } }, hasNext: true },
  { label: "stock", path: ["product"], data: { stock: { available: 1 } }, hasNext: false },
];

test.each([
  ["delimiter", undefined],
  ["no delimiter", (response) => response.end("--b\r\n")],
  ["left open", () => {}],
])("the flat dialect, ending with: %s", async (ending, finish) => {
  const { url } = await closeAfterTest(serveParts(FLAT, finish));
  const { requests, verdict } = await examine(url, STOCK, ...ONE_ACCEPT);
  expect(requests).toMatchObject([{ dialect: "flat", directives: "honoured", ending }]);
  expect(verdict.includes("warning closing-delimiter")).toBe(ending !== "delimiter");
});

test("a response that ends early is a transport failure", async () => {
  const { url } = await closeAfterTest(serveParts(FLAT.slice(0, 1), (response) => response.end()));
  const { code, findings } = await examine(url, STOCK);
  expect(findings).toMatchObject([
    { id: "transport", message: expect.stringContaining("TRUNCATED") },
  ]);
  expect(code).toBe(3);
});

test.each([
  [["# query\nmutation { rename { name } }"], /refuses to repeat a mutation/],
  [["query A { a } mutation B { b }", "-n", "B"], /refuses to repeat a mutation/],
  [["mutation { rename { name }"], /Syntax error.*only repeats what it knows to be a query/],
  [["subscription { countdown }"], /subscription/],
])("sends nothing for %j", async (args, message) => {
  const { url, requests } = await closeAfterTest(startGraphQLServer("Yoga 2022", slowShop()));
  const outcome = await tranche("doctor", url, ...args);
  expect(outcome).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(requests).toEqual([]);
});
