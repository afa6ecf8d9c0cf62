import { loadCaptures, startGraphQLServer, STREAMING_MODES } from "@tranche/e2e-support";
import { createShopSchema, listen } from "@tranche/example-server";
import { describe, expect, test } from "vitest";
import {
  closeAfterTest,
  PAGE,
  parseLines,
  serveParts,
  start,
  startShop,
  STOCK,
  tranche,
} from "./harness.ts";

const name = "Gooseneck kettle";
const quickShop = (mode) =>
  closeAfterTest(
    startGraphQLServer(
      mode,
      createShopSchema(async () => {}),
    ),
  );

describe("output", () => {
  test.each(STREAMING_MODES)("%s: merged JSON on stdout, the timeline on stderr", async (mode) => {
    const { url, accept } = await quickShop(mode);
    const { code, stdout, stderr } = await tranche(
      "query",
      url,
      PAGE,
      ...(accept ? ["-a", accept] : []),
    );

    const reviews = [5, 4, 5, 3].map((rating) => ({ rating }));
    expect(JSON.parse(stdout)).toEqual({
      data: { product: { name, stock: { available: 12 }, reviews } },
    });
    expect(stderr).toMatch(/TIME +LABEL +PATH +BYTES +STATE/);
    expect(stderr).toMatch(/\d m?s +stock +product +\d+ B +received\n/);
    expect(stderr).toMatch(/\d m?s +reviews +product.reviews +\d+ B +\d items?\n/);
    expect(stderr).toMatch(/reviews +product.reviews +done\n/);
    expect(stderr).not.toContain("\x1b");
    expect(code).toBe(0);
  });

  test("the timeline tells a flat server's items from its fragments", async () => {
    const { query, contentType, chunks, expected } = loadCaptures().find(
      ({ name, query }) => name.startsWith("helix") && query.includes("@stream"),
    );
    const { url } = await closeAfterTest(
      listen((_, response) => response.setHeader("content-type", contentType).end(chunks.join(""))),
    );
    const { stdout, stderr } = await tranche("query", url, query);
    expect(JSON.parse(stdout).data).toEqual(expected.data);
    expect(stderr).toMatch(/ B +1 item\n[^]*dialect flat/);
  });

  test.each([
    ["results", { data: { product: { name, stock: { available: 12 } } }, hasNext: false }],
    [
      "payloads",
      expect.objectContaining({ incremental: [{ id: "0", data: { stock: { available: 12 } } }] }),
    ],
  ])("--output %s prints each line while the rest is pending", async (form, second) => {
    const { url, gates } = await startShop("stock");
    const run = start(["query", url, STOCK, "--output", form]);
    await run.until("stdout", /\n/);
    await run.until("stderr", /stock +product +pending/);
    expect(parseLines(run.output.stdout)).toMatchObject([
      { data: { product: { name } }, hasNext: true },
    ]);

    gates.release("stock");
    expect(parseLines((await run.done).stdout)[1]).toEqual(second);
  });

  test("a subscription prints each event", async () => {
    const { url } = await startShop();
    const { code, stdout, stderr } = await tranche(
      "query",
      url,
      "subscription { countdown(from: 3) }",
      "-q",
    );
    expect(parseLines(stdout).map(({ data }) => data.countdown)).toEqual([3, 2, 1]);
    expect([code, stderr]).toEqual([0, ""]);
  });

  test("points to doctor when nothing was deferred", async () => {
    const { url } = await quickShop("directives ignored");
    expect((await tranche("query", url, STOCK)).stderr).toContain("tranche doctor");
  });

  test("ends quietly when the reader of stdout goes away", async () => {
    const { url, gates } = await startShop("review-1", "stock");
    const run = start(["query", url, PAGE, "-q", "-o", "payloads"]);
    await run.until("stdout", /\n/);
    run.child.stdout.destroy();
    gates.release("review-1");
    expect(await run.done).toMatchObject({ code: 0, stderr: "" });
  });
});

test("sends variables, headers, the operation name, Accept and the method", async () => {
  const { url, requests } = await quickShop("Yoga SSE");
  const document = "query A { __typename } query B($id: ID!) { product(id: $id) { name } }";
  const flags = ["-n", "B", "-v", '{"id":"scale"}', "-H", "X-One: a:b", "-H", "x-two:2", "--get"];
  const { stdout, stderr } = await tranche(
    "query",
    `${url}?key=secret`,
    document,
    ...flags,
    "-a",
    "text/event-stream",
  );

  expect(JSON.parse(stdout)).toEqual({ data: { product: { name: "Brewing scale" } } });
  expect(requests[0].request.method).toBe("GET");
  expect(requests[0].request.headers).toMatchObject({
    "x-one": "a:b",
    "x-two": "2",
    accept: "text/event-stream",
  });
  expect(stderr).not.toContain("secret");
});

describe("failure", () => {
  const partial = { data: { product: { name } }, hasNext: true };

  test("GraphQL errors exit with 1, and keep the data", async () => {
    const { url } = await startShop();
    const { code, stdout, stderr } = await tranche(
      "query",
      url,
      `{ product { name ... @defer(label: "w") { warranty } } }`,
    );
    expect(JSON.parse(stdout)).toMatchObject({
      data: partial.data,
      errors: [{ path: ["product", "warranty"] }],
    });
    expect(stderr).toMatch(/w +product +failed/);
    expect(stderr).toContain("GraphQL error: product.warranty: The warranty service is down.");
    expect(code).toBe(1);
  });

  test.each([
    ["a cut", 3, "TRUNCATED", ({ server }) => server.closeAllConnections()],
    ["Ctrl-C", 130, "Stopped", (_, child) => child.kill("SIGINT")],
  ])("%s keeps the partial result", async (_, code, message, cause) => {
    const shop = await startShop("stock");
    const run = start(["query", shop.url, STOCK]);
    await run.until("stderr", /pending/);
    cause(shop, run.child);
    expect(await run.done).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(JSON.parse(run.output.stdout)).toEqual(partial);
  });

  test.each([
    ["--idle-timeout", "0.2s", /IDLE_TIMEOUT: .* 200 ms. Raise --idle-timeout/],
    ["--timeout", "200", /TOTAL_TIMEOUT: .* 200 ms. Raise --timeout/],
    ["--limit", "maxPartBytes=9", /LIMIT: .*maxPartBytes=9/],
  ])("%s %s", async (flag, value, message) => {
    const { url } = await startShop("stock");
    const outcome = await tranche("query", url, STOCK, flag, value);
    expect(outcome).toMatchObject({ code: 3, stderr: expect.stringMatching(message) });
  });

  test("an error whose path is no path is shown without it", async () => {
    const errors = [{ message: "Odd", path: [{ toString: 1 }] }];
    const { url } = await closeAfterTest(serveParts([{ errors }]));
    const outcome = await tranche("query", url, STOCK, "--quiet");
    expect(outcome).toMatchObject({ code: 1, stderr: "GraphQL error: Odd\n" });
  });

  test("no response names the reason", async () => {
    const { url, server } = await closeAfterTest(listen(() => {}));
    server.on("request", ({ socket }) => socket.resetAndDestroy());
    const outcome = await tranche("query", url, STOCK);
    expect(outcome).toMatchObject({
      code: 3,
      stdout: "",
      stderr: expect.stringMatching(/NETWORK: .*ECONNRESET/),
    });
  });
});

describe("a server's text cannot drive the terminal", () => {
  const hostile = "a\x1b[2J\x1b]0;title\x07\x9b31m\r\nb\u202e\x7f";
  const CONTROL = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;

  test.each(["merged", "results", "payloads"])(
    "in %s output, whose JSON keeps its value",
    async (form) => {
      const { url } = await closeAfterTest(
        serveParts([
          { data: { [hostile]: { text: hostile } }, hasNext: true },
          {
            incremental: [
              {
                label: hostile,
                path: [hostile],
                data: {},
                errors: [{ message: hostile, path: [hostile] }],
              },
            ],
            hasNext: false,
          },
        ]),
      );
      const { stdout, stderr } = await tranche("query", url, "{ a }", "-o", form);
      expect(stdout + stderr).not.toMatch(CONTROL);
      expect(stderr).not.toMatch(/^b/m);
      const first = form === "merged" ? JSON.parse(stdout) : parseLines(stdout)[0];
      expect(first.data[hostile].text).toBe(hostile);
    },
  );

  test.each(["query", "doctor"])("in an error page, for %s", async (command) => {
    const { url } = await closeAfterTest(
      listen((_, response) => response.writeHead(502).end(hostile)),
    );
    const { code, stdout, stderr } = await tranche(command, url, STOCK);
    expect(stdout + stderr).toContain("HTTP: The server answered 502");
    expect(stdout + stderr).not.toMatch(CONTROL);
    expect(code).toBe(3);
  });
});
