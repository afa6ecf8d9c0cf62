import { once } from "node:events";
import { backoff, executeQuery } from "@tranche/core";
import { CLIENT_NAMES } from "@tranche/e2e-support/clients";
import { listen } from "@tranche/example-server";
import { parse } from "graphql";
import { createClient as createSseClient } from "graphql-sse";
import { createClient as createWsClient } from "graphql-ws";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { DEFERRED, EVENTS, post, PUBLISH, STREAMED } from "./support/blog.ts";
import { graphql17 } from "./support/executors.ts";
import { overHttp, overSse, overWebSocket, SOCKETS } from "./support/sources.ts";
import { stage } from "./support/stage.ts";

const retry = backoff({ delayMs: 1 });
const WEB_SOCKET = SOCKETS["graphql-ws on graphql 17"];

/** graphql-sse's client, before a server that answers every request with this status. */
async function refusingSse(status, clientOptions = {}) {
  const { url, close } = await listen((_, response) =>
    response.writeHead(status, { "retry-after": "3600" }).end(),
  );
  onTestFinished(close);
  const client = createSseClient({ url, retryAttempts: 0, ...clientOptions });
  return { options: { connect: (request) => client.iterate(request) } };
}

describe.each(CLIENT_NAMES)("%s", (client) => {
  test.each([
    ["query", DEFERRED],
    ["subscription", EVENTS],
  ])("hears an error that the socket client raises at once, for a %s", async (_, operation) => {
    const error = new Error("Signed out.");
    const headers = () => {
      throw error;
    };
    const { start, options } = await stage((schema) => overSse(graphql17(schema), { headers }));
    for (const connect of [options.connect, async (request) => options.connect(request)]) {
      const { failure } = await start(client, operation, { connect }).ended;
      expect(failure).toMatchObject({ code: "NETWORK", cause: error });
    }
  });

  test.each([
    [4400, 400],
    [4401, 401],
    [4403, 403],
    [4429, 400],
  ])("takes close code %i for status %i, and does not retry", async (code, status) => {
    const { start } = await stage((schema) =>
      overWebSocket({
        ...graphql17(schema),
        onConnect: ({ extra }) => extra.socket.close(code, "Who are you?"),
      }),
    );
    const run = start(client, DEFERRED, { retry });
    const { failure } = await run.ended;
    expect(failure).toMatchObject({ code: "HTTP", status, cause: { code } });
    expect(failure.message).toContain(`refused with close code ${code}: "Who are you?"`);
    expect(run.eventsOf("operation.retry")).toEqual([]);
  });

  test.each(Object.entries(SOCKETS))("leaves a disposed client of %s closed", async (_, source) => {
    const scene = await stage(source, "comment 1.2");
    const always = backoff({ delayMs: 1, retryIf: () => true });
    const run = scene.start(client, STREAMED, { retry: always });
    const data = { post: post(1, { comments: 1 }) };
    await run.shows(data);
    await scene.client.dispose();
    expect((await run.ended).failure).toMatchObject({ partial: { data } });
    expect(scene.blog.answers).toBe(1);
  });
});

test("a generator that ends early has been cut, and is retried", async () => {
  const payloads = [{ data: { a: 1 }, hasNext: true }, { data: { a: 2 } }];
  async function* connect() {
    yield payloads.shift();
  }
  expect((await executeQuery({ query: "{ a }", connect, retry }).final()).data).toEqual({ a: 2 });
});

test("a refusal in the middle of a response keeps what had come", async () => {
  const { start, sockets } = await stage(WEB_SOCKET, "comment 1.2");
  const run = start("executeQuery", STREAMED, { retry });
  const data = { post: post(1, { comments: 1 }) };
  await run.shows(data);
  sockets.clients.forEach((socket) => socket.close(4403, "The token has expired."));
  expect((await run.ended).failure).toMatchObject({ status: 403, partial: { data } });
});

test.each([1001, 1012, 4408])("close code %i is retried", async (code) => {
  const { start, sockets } = await stage(WEB_SOCKET, "views 1");
  const run = start("executeQuery", DEFERRED, { retry });
  await run.hears("payload");
  sockets.clients.forEach((socket) => socket.close(code));
  expect((await run.ended).data).toEqual({ post: post(2, { views: true }) });
});

describe.each([false, true])("graphql-sse with singleConnection: %s", (singleConnection) => {
  test("status 401 is not retried", async () => {
    const { start } = await stage(() => refusingSse(401, { singleConnection }));
    const run = start("executeQuery", DEFERRED, { retry });
    expect((await run.ended).failure).toMatchObject({ code: "HTTP", status: 401 });
    expect(run.eventsOf("operation.retry")).toEqual([]);
  });

  test("status 429 waits for Retry-After", async () => {
    const { start } = await stage(() => refusingSse(429, { singleConnection }));
    const run = start("executeQuery", DEFERRED, { retry });
    await run.hears("operation.retry");
    expect(run.eventsOf("operation.retry")).toMatchObject([{ status: 429, delayMs: 30_000 }]);
  });
});

test("a persisted operation reaches a graphql-ws server", async () => {
  const stored = { page: parse(DEFERRED.query) };
  const { options } = await stage((schema) => {
    const executor = graphql17(schema);
    const onSubscribe = (_context, _id, { documentId }) => ({
      schema: executor.schema,
      document: stored[documentId],
    });
    return overWebSocket({ ...executor, onSubscribe });
  });
  const { data } = await executeQuery({ ...options, documentId: "page" }).final();
  expect(data).toMatchObject({ post: { views: 1 } });
});

// The set-ups are those of docs/connect.md.
describe("when the server closes with code 1000 during a mutation", () => {
  async function countRuns(connectWith) {
    const held = ["event 1.2", "views 2"];
    const { start, blog, gates, sockets, client, url } = await stage(WEB_SOCKET, ...held);
    const http = await overHttp("Yoga id-based", blog.schema);
    // With a subscription open there is a socket to close, whichever way the mutation goes.
    await start("executeQuery", EVENTS).hears("payload");
    const run = start("executeQuery", PUBLISH, {
      ...http.options,
      connect: connectWith(client, url),
    });
    await run.hears("payload");
    const closing = [...sockets.clients].map(
      (socket) => (socket.close(1000), once(socket, "close")),
    );
    await Promise.all(closing);
    gates.releaseAll();
    const { failure } = await run.ended;
    return [blog.mutations, failure?.code];
  }

  test("graphql-ws sends it again, despite `retryAttempts: 0`", async () => {
    expect(await countRuns((socket) => (request) => socket.iterate(request))).toEqual([
      2,
      undefined,
    ]);
  });

  test("it runs once by HTTP", async () => {
    const connectWith =
      (socket) =>
      (request, { operationType }) =>
        operationType === "query" || operationType === "subscription"
          ? socket.iterate(request)
          : undefined;
    expect(await countRuns(connectWith)).toEqual([1, undefined]);
  });

  test("it runs once on a client of its own, which is disposed of at the close", async () => {
    const connectWith = (_shared, url) => (request) => {
      const single = createWsClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 });
      single.on("connected", () => single.on("closed", () => void single.dispose()));
      return single.iterate(request);
    };
    expect(await countRuns(connectWith)).toEqual([1, "TRUNCATED"]);
  });
});
