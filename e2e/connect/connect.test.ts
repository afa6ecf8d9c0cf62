import { createPlan, readPayloads } from "@tranche/core";
import { CLIENT_NAMES } from "@tranche/e2e-support/clients";
import { describe, expect, test, vi } from "vitest";
import {
  DEFERRED,
  DEFERRED_EVENTS,
  EVENTS,
  PAGE,
  post,
  postWithFailedViews,
  PUBLISH,
  STREAMED,
} from "./support/blog.ts";
import { deferringEvents, DIALECTS, graphql17 } from "./support/executors.ts";
import { inProcess, overHttp, overWebSocket, SOCKETS } from "./support/sources.ts";
import { stage } from "./support/stage.ts";

const ENTRY_POINTS = CLIENT_NAMES.filter((name) => name !== "urql with Graphcache");
const SOURCES = { ...SOCKETS, "graphql's executor": inProcess };

/** The client's copy of the schema has a field that the server's lacks. */
const OUTDATED = {
  schema: "type Query { draft: String }",
  query: "query Outdated { draft }",
};
const UNKNOWN_FIELD = 'Cannot query field "draft" on type "Query".';

describe.each(ENTRY_POINTS)("%s", (client) => {
  describe.each(Object.entries(SOURCES))("over %s", (_, source) => {
    test("shows a query before its deferred fragment", async () => {
      const { start, gates } = await stage(source, "views 1");
      const run = start(client, DEFERRED);
      await run.shows({ post: post(1) });
      gates.releaseAll();
      expect(await run.ended).toEqual({ data: { post: post(1, { views: true }) }, errors: [] });
      expect(run.shown).toHaveLength(2);
    });

    test("shows each streamed item as it comes", async () => {
      const { start, gates } = await stage(source, "comment 1.2", "comment 1.3");
      const run = start(client, STREAMED);
      await run.shows({ post: post(1, { comments: 1 }) });
      gates.release("comment 1.2");
      await run.shows({ post: post(1, { comments: 2 }) });
      gates.releaseAll();
      expect(await run.ended).toEqual({ data: { post: post(1, { comments: 3 }) }, errors: [] });
    });

    test("shows every event of a subscription, even in a burst", async () => {
      const { start } = await stage(source);
      const run = start(client, EVENTS);
      expect(await run.ended).toEqual({ data: { published: post(3) }, errors: [] });
      expect(run.shown).toEqual([1, 2, 3].map((answer) => ({ published: post(answer) })));
    });

    test("keeps the rest when a deferred fragment fails", async () => {
      const { start, gates, blog } = await stage(source, "views 1");
      blog.failing = ["views 1"];
      const run = start(client, DEFERRED);
      await run.shows({ post: post(1) });
      gates.releaseAll();
      const errors = ["Could not load views 1."];
      expect(await run.ended).toEqual({ data: { post: postWithFailedViews(client) }, errors });
    });

    test.each([
      ["stream", STREAMED, "comment 1.2", { post: post(1, { comments: 1 }) }],
      ["subscription", EVENTS, "event 1.2", { published: post(1) }],
    ])("tells the server when it leaves a %s", async (_, operation, gate, data) => {
      const { start, gates } = await stage(source, gate);
      const run = start(client, operation);
      await run.shows(data);
      run.stop();
      await gates.reached("left");
      expect(run.events.at(-1)).toMatchObject({ type: "operation.fail", code: "ABORTED" });
    });
  });

  describe.each(Object.entries(SOCKETS))("when the socket of %s breaks", (_, source) => {
    test("fails with TRUNCATED and keeps what had come", async () => {
      const { start, cut } = await stage(source, "comment 1.2");
      const run = start(client, STREAMED);
      const data = { post: post(1, { comments: 1 }) };
      await run.shows(data);
      cut();
      expect(await run.ended).toMatchObject({
        data,
        failure: { code: "TRUNCATED", partial: { data } },
      });
    });

    test("fails a subscription, so that it does not look finished", async () => {
      const { start, cut } = await stage(source, "event 1.2");
      const run = start(client, EVENTS);
      await run.shows({ published: post(1) });
      cut();
      expect((await run.ended).failure).toMatchObject({ code: "TRUNCATED" });
    });

    test("fails with NETWORK if nothing had come", async () => {
      const { start, cut, gates } = await stage(source, "comment 1.1");
      const run = start(client, STREAMED);
      await gates.reached("comment 1.1");
      cut();
      expect(await run.ended).toMatchObject({ data: undefined, failure: { code: "NETWORK" } });
    });
  });

  // graphql-ws sends these as an `error` message, which its client throws.
  test.each(Object.keys(SOURCES).filter((name) => !name.endsWith("one connection")))(
    "takes validation errors from %s as GraphQL errors",
    async (name) => {
      const { start } = await stage(SOURCES[name]);
      expect(await start(client, OUTDATED).ended).toEqual({ errors: [UNKNOWN_FIELD] });
    },
  );

  test.each(Object.entries(DIALECTS))(
    "shows the deferred fields of each event in the %s dialect",
    async (_, execute) => {
      const source = (schema) => overWebSocket(deferringEvents(schema, execute));
      const { start, gates } = await stage(source, "views 1", "event 1.2", "views 2");
      const run = start(client, DEFERRED_EVENTS);
      for (const answer of [1, 2]) {
        gates.release(`event 1.${answer}`);
        await run.hears("fragment.pending", answer);
        gates.release(`views ${answer}`);
        await run.shows({ published: post(answer, { views: true }) });
      }
      expect(await run.ended).toEqual({
        data: { published: post(2, { views: true }) },
        errors: [],
      });
    },
  );

  test("gives a mutation its deferred fields", async () => {
    const { start } = await stage(SOCKETS["graphql-ws on graphql 17"]);
    const data = { publish: post(1, { views: true }) };
    expect(await start(client, PUBLISH).ended).toEqual({ data, errors: [] });
  });

  test("sends by HTTP what `connect` declines", async () => {
    const { start, blog, requests } = await stage((schema) => overHttp("Yoga SSE", schema));
    const socket = await overWebSocket(graphql17(blog.schema));
    const connect = vi.fn((request, { operationType }) =>
      operationType === "subscription" ? socket.options.connect(request) : undefined,
    );

    const query = await start(client, DEFERRED, { connect }).ended;
    expect(query.data).toEqual({ post: post(1, { views: true }) });
    const subscription = await start(client, EVENTS, { connect }).ended;
    expect(subscription.data).toEqual({ published: post(4) });

    expect(requests).toHaveLength(1);
    expect(connect.mock.calls).toMatchObject([
      [{ query: expect.stringContaining("@defer") }, { operationType: "query" }],
      [{ variables: { count: 3 } }, { operationType: "subscription" }],
    ]);
  });

  test.each([
    ["query", DEFERRED, { post: post(1, { views: true }) }],
    ["subscription", EVENTS, { published: post(3) }],
  ])("needs `accept` for a %s by HTTP to graphql-sse's server", async (_, operation, data) => {
    const { start, url } = await stage(SOCKETS["graphql-sse, a connection each"]);
    const http = { url, connect: undefined };
    const refused = start(client, operation, http);
    await refused.ended;
    expect(refused.eventsOf("response")).toMatchObject([{ status: 404 }]);
    const accepting = start(client, operation, { ...http, accept: "text/event-stream" });
    expect(await accepting.ended).toEqual({ data, errors: [] });
  });

  test("times out on a silent socket, and leaves the operation", async () => {
    const { start, gates } = await stage(inProcess, "comment 1.2");
    const { data, failure } = await start(client, STREAMED, { idleTimeoutMs: 50 }).ended;
    expect(failure).toMatchObject({ code: "IDLE_TIMEOUT" });
    expect(data).toEqual({ post: post(1, { comments: 1 }) });
    await gates.reached("left");
  });

  test("passes on what `connect` throws", async () => {
    const { start } = await stage(inProcess);
    const error = new Error("Sign in first.");
    const connect = () => {
      throw error;
    };
    expect((await start(client, DEFERRED, { connect }).ended).failure).toBe(error);
  });
});

test("graphql-sse hides validation errors when it has one connection", async () => {
  const { start } = await stage(SOCKETS["graphql-sse, one connection"]);
  expect((await start("executeQuery", OUTDATED).ended).failure).toMatchObject({
    code: "HTTP",
    status: 400,
  });
});

test.each(Object.entries(SOURCES))("readPayloads reads %s", async (_, source) => {
  const { options, gates } = await stage(source, "author 1");
  const { query } = PAGE;
  const payloads = options.connect({ query }, { operationType: "query" });
  const execution = readPayloads(payloads, { plan: createPlan(query) });
  const { data, hasNext } = await execution.ready("views");
  expect({ data, hasNext }).toMatchObject({ data: { post: { views: 1 } }, hasNext: true });
  gates.releaseAll();
  const whole = post(1, { views: true, author: true, comments: 3 });
  expect((await execution.final()).data).toEqual({ post: whole });
});
