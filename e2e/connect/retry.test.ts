import { backoff } from "@tranche/core";
import { CLIENT_NAMES } from "@tranche/e2e-support/clients";
import { createYogaHandler, listen } from "@tranche/example-server";
import { describe, expect, onTestFinished, test } from "vitest";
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
import { overHttp, overSse, overWebSocket, SOCKETS } from "./support/sources.ts";
import { stage } from "./support/stage.ts";

/** Yoga sends the 2022 dialect over the socket, and the others are id-based. */
const SOURCES = {
  HTTP: (schema) => overHttp("Yoga id-based", schema),
  "graphql-ws": SOCKETS["graphql-ws on Yoga"],
  "graphql-sse": SOCKETS["graphql-sse, one connection"],
};

const retry = backoff({ delayMs: 1 });

/** What is on show when the first answer to PAGE is cut, and the gates that hold it there. */
const MIDWAY = { views: true, comments: 2 };
const WHOLE = { views: true, author: true, comments: 3 };
const midwayOf = (answer) => [`author ${answer}`, `comment ${answer}.3`];

/** Starts PAGE, and cuts it midway. `since` lists what has been on show from then on. */
async function cutMidway({ start, cut }, client, options = { retry }) {
  const run = start(client, PAGE, options);
  await run.shows({ post: post(1, MIDWAY) });
  const from = run.shown.length - 1;
  cut();
  return { ...run, since: () => run.shown.slice(from).map((data) => data?.post) };
}

describe.each(CLIENT_NAMES)("%s", (client) => {
  describe.each(Object.entries(SOURCES))("over %s", (_, source) => {
    test("keeps the old answer on show until the new one has caught up", async () => {
      const scene = await stage(source, ...midwayOf(1), ...midwayOf(2), "views 2", "comment 2.2");
      const run = await cutMidway(scene, client);
      await scene.gates.reached("comment 2.2");
      scene.gates.release("views 2");
      await run.hears("fragment.done", 2);
      expect(run.since()).toEqual([post(1, MIDWAY)]);

      scene.gates.release("comment 2.2");
      await run.shows({ post: post(2, MIDWAY) });
      scene.gates.release("author 2");
      await run.shows({ post: post(2, { ...MIDWAY, author: true }) });
      scene.gates.release("comment 2.3");

      expect(await run.ended).toEqual({ data: { post: post(2, WHOLE) }, errors: [] });
      expect(run.since()).toEqual([
        post(1, MIDWAY),
        post(2, MIDWAY),
        post(2, { ...MIDWAY, author: true }),
        post(2, WHOLE),
      ]);
      expect(run.eventsOf("operation.retry")).toMatchObject([{ attempt: 2, code: "TRUNCATED" }]);
      expect(run.eventsOf("operation.start")).toHaveLength(1);
    });

    test("ends with a list that has become shorter", async () => {
      const scene = await stage(source, ...midwayOf(1));
      scene.blog.commentCount = (answer) => (answer === 1 ? 3 : 1);
      const run = await cutMidway(scene, client);
      const data = { post: post(2, { ...WHOLE, comments: 1 }) };
      expect(await run.ended).toEqual({ data, errors: [] });
      for (const shown of run.since().slice(1)) {
        expect(shown).toMatchObject(post(2, { views: true, comments: 1 }));
      }
    });

    test("fails after the last attempt with what was on show", async () => {
      const scene = await stage(source, ...midwayOf(1), "views 2");
      const run = await cutMidway(scene, client, { retry: backoff({ attempts: 2, delayMs: 1 }) });
      await run.hears("stream.pending", 2);
      scene.cut();
      const data = { post: post(1, MIDWAY) };
      expect(await run.ended).toMatchObject({
        data,
        failure: { code: "TRUNCATED", partial: { data } },
      });
      expect(run.since()).toEqual([data.post]);
      expect(scene.blog.answers).toBe(2);
    });

    test("subscribes again, and loses the events in the gap", async () => {
      const { start, cut, blog } = await stage(source, "event 1.2");
      const run = start(client, EVENTS, { retry, accept: "text/event-stream" });
      await run.shows({ published: post(1) });
      blog.answers += 10;
      cut();
      expect(await run.ended).toEqual({ data: { published: post(14) }, errors: [] });
      expect(run.shown).toEqual([1, 12, 13, 14].map((answer) => ({ published: post(answer) })));
    });

    test("never sends a mutation twice", async () => {
      const { start, cut, blog } = await stage(source, "views 1");
      const run = start(client, PUBLISH, { retry });
      await run.hears("payload");
      cut();
      expect((await run.ended).failure).toMatchObject({ code: "TRUNCATED" });
      expect(blog.answers).toBe(1);
    });
  });

  test("survives a second cut while it catches up", async () => {
    const scene = await stage(SOURCES.HTTP, ...midwayOf(1), "views 2", ...midwayOf(3));
    const run = await cutMidway(scene, client);
    await run.hears("stream.pending", 2);
    scene.cut();
    await run.shows({ post: post(3, MIDWAY) });
    expect(run.since()).toEqual([post(1, MIDWAY), post(3, MIDWAY)]);
  });

  test("shows a fragment that failed in the old answer and comes in the new", async () => {
    const { start, cut, blog } = await stage(SOURCES.HTTP, ...midwayOf(1));
    blog.failing = ["views 1"];
    const run = start(client, PAGE, { retry });
    await run.hears("fragment.failed");
    await run.shows({ post: postWithFailedViews(client, { comments: 2 }) });
    cut();
    // Relay has no list of errors to take one back from.
    const errors = client === "Relay" ? ["Could not load views 1."] : [];
    expect(await run.ended).toEqual({ data: { post: post(2, WHOLE) }, errors });
  });

  test("stops waiting as soon as it is left", async () => {
    const scene = await stage(SOURCES.HTTP, ...midwayOf(1));
    const slow = backoff({ delayMs: 3_600_000, maxDelayMs: 3_600_000 });
    const run = await cutMidway(scene, client, { retry: slow });
    await run.hears("operation.retry");
    run.stop();
    await run.hears("operation.fail");
    expect(run.events.at(-1)).toMatchObject({ code: "ABORTED" });
    expect(scene.requests).toHaveLength(1);
  });

  test("does not hammer a server that drops each subscription after one event", async () => {
    const { start, cut, blog } = await stage(
      SOURCES["graphql-ws"],
      "event 1.2",
      "event 2.2",
      "event 3.2",
    );
    const run = start(client, EVENTS, { retry });
    for (const answer of [1, 2, 3]) {
      await run.shows({ published: post(answer) });
      cut();
    }
    expect((await run.ended).failure).toMatchObject({ code: "TRUNCATED" });
    expect(blog.subscriptions).toBe(3);
  });

  test("asks again while the server is unavailable, but not when it refuses", async () => {
    const statuses = [503, 429, 200, 403];
    const { start } = await stage(async (schema) => {
      const yoga = createYogaHandler({ schema });
      const { url, close } = await listen((request, response) => {
        const status = statuses.shift();
        if (status === 200) return yoga(request, response);
        return response.writeHead(status, { "retry-after": "0" }).end("Not now.");
      });
      onTestFinished(close);
      return { options: { url, retry } };
    });

    const served = start(client, DEFERRED);
    expect(await served.ended).toEqual({ data: { post: post(1, { views: true }) }, errors: [] });
    expect(served.eventsOf("operation.retry")).toMatchObject([{ status: 503 }, { status: 429 }]);

    const refused = start(client, DEFERRED);
    expect((await refused.ended).failure).toBeInstanceOf(Error);
    expect(refused.eventsOf("operation.retry")).toEqual([]);
  });

  test("replaces a long list with a shorter one in one step", async () => {
    const { start, cut, blog } = await stage(SOURCES.HTTP, "comment 1.100");
    blog.commentCount = (answer) => (answer === 1 ? 100 : 80);
    const run = start(client, STREAMED, { retry });
    await run.shows({ post: post(1, { comments: 99 }) });
    const from = run.shown.length;
    cut();
    await run.ended;
    expect(run.shown.slice(from)).toEqual([{ post: post(2, { comments: 80 }) }]);
  });

  test("asks again when a response stalls", async () => {
    const { start, blog } = await stage(SOURCES.HTTP, "views 1");
    // On a busy machine a healthy attempt may time out as well, so allow many.
    const patient = backoff({ attempts: 100, delayMs: 1, maxDelayMs: 1 });
    const run = start(client, DEFERRED, { retry: patient, idleTimeoutMs: 100 });
    const { data } = await run.ended;
    expect(data).toEqual({ post: post(blog.answers, { views: true }) });
    expect(run.eventsOf("operation.retry")[0]).toMatchObject({ code: "IDLE_TIMEOUT" });
  });

  test("goes on with the next event when one is cut before its deferred fields", async () => {
    const source = (schema) => overWebSocket(deferringEvents(schema, DIALECTS["id-based"]));
    const { start, cut } = await stage(source, "views 1");
    const run = start(client, DEFERRED_EVENTS, { retry });
    await run.hears("fragment.pending");
    cut();
    expect(await run.ended).toEqual({ data: { published: post(3, { views: true }) }, errors: [] });
    expect(run.shown).toContainEqual({ published: post(2, { views: true }) });
  });

  // Unless told `retryAttempts: 0`, both send the operation again and go on with the same iterator.
  describe.each([
    ["graphql-ws", overWebSocket, { retryAttempts: 5, retryWait: async () => {} }],
    ["graphql-sse", overSse, { retryAttempts: 5, retry: async () => {} }],
  ])("when %s reconnects by itself", (_, over, settings) => {
    const source = (schema) => over(graphql17(schema), settings);

    test("starts over without `retry`", async () => {
      const scene = await stage(source, ...midwayOf(1), "views 2", "author 2", "comment 2.1");
      const run = await cutMidway(scene, client, {});
      // These adapters keep what is on show whenever a response begins anew.
      const keepsList = /urql|Relay/.test(client);
      if (keepsList) await scene.gates.reached("comment 2.1");
      else await expect.poll(run.current).toMatchObject({ post: post(2, { comments: 0 }) });
      scene.gates.releaseAll();
      expect(await run.ended).toEqual({ data: { post: post(2, WHOLE) }, errors: [] });
      const shortest = Math.min(...run.since().map(({ comments }) => comments.length));
      expect(shortest).toBe(keepsList ? 2 : 0);
    });

    test("keeps the old answer on show with `retry`", async () => {
      const scene = await stage(source, ...midwayOf(1), ...midwayOf(2));
      const run = await cutMidway(scene, client);
      await run.shows({ post: post(2, MIDWAY) });
      expect(run.since()).toEqual([post(1, MIDWAY), post(2, MIDWAY)]);
    });

    test("cannot keep it from sending a mutation again", async () => {
      const { start, cut, blog } = await stage(source, "views 1");
      const run = start(client, PUBLISH, { retry });
      await run.hears("payload");
      cut();
      await run.ended;
      expect(blog.answers).toBe(2);
    });
  });
});

test.each(["executeQuery", "Relay"])("%s calls `headers` for each attempt", async (client) => {
  const scene = await stage(SOURCES.HTTP, ...midwayOf(1));
  let tokens = 0;
  const headers = async () => ({ authorization: `Bearer ${++tokens}` });
  await (
    await cutMidway(scene, client, { retry, headers })
  ).ended;
  const sent = scene.requests.map(({ request }) => request.headers.authorization);
  expect(sent).toEqual(["Bearer 1", "Bearer 2"]);
});
