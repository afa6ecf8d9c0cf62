import { SERVER_MODES, STREAMING_MODES } from "@tranche/e2e-support";
import {
  commitMutation,
  createOperationDescriptor,
  fetchQuery,
  ReplaySubject,
  requestSubscription,
} from "relay-runtime";
import { describe, expect, test, vi } from "vitest";
import { createClient, FORMS, load, plainRecords, slowScheduler } from "./support/client.ts";
import { createScriptedClient } from "./support/script.ts";
import { startServer } from "./support/server.ts";
import { takeWarnings } from "./support/warnings.ts";

const mutate = (environment, config) =>
  new Promise((onCompleted, onError) =>
    commitMutation(environment, { variables: {}, ...config, onCompleted, onError }),
  );

describe.each(FORMS)("as %s", (form) => {
  test.each(STREAMING_MODES)("a fragment is stored as soon as it is whole: %s", async (mode) => {
    const server = await startServer(mode, "bio", "tags", "nickname");
    const client = createClient(server);
    const { done } = client.start(await load("SiblingsQuery", form));
    const user = () => client.records()["user-1"];

    await expect.poll(user).toMatchObject({ name: "User 1" });
    server.gates.release("nickname");
    await expect.poll(user).toMatchObject({ nickname: null });
    server.gates.release("tags");
    await expect.poll(user).toMatchObject({ tags: ["a", "b"] });
    expect(user()).not.toHaveProperty("bio");
    server.gates.release("bio");
    await done;
  });

  test.each(STREAMING_MODES)(
    "a fragment on one type does not wait for the rest: %s",
    async (mode) => {
      const client = createClient(await startServer(mode, "body"));
      const query = client.start(await load("UnionQuery", form));

      await expect.poll(() => client.records()["user-2"]).toMatchObject({ bio: "Bio 2" });
      expect(client.records()["post-1"]).not.toHaveProperty("body");
      query.subscription.unsubscribe();
    },
  );

  test("a name or a string that looks like syntax delays no fragment", async () => {
    const client = createClient(await startServer("Yoga 2022", "tags"));
    const query = client.start(await load("LookalikeQuery", form));
    const sent = () =>
      query.payloads.flat().flatMap(({ label, path }) => (label ? path.join() : []));

    await expect
      .poll(() => new Set(sent()))
      .toEqual(new Set(["me", "search,0", "search,1", "search,2"]));
    query.subscription.unsubscribe();
  });

  // graphql 17 itself holds it for the first of the two.
  test("a fragment inside two others does not wait for the slower", async () => {
    const server = await startServer("Yoga 2022", "tags", "bio");
    const client = createClient(server);
    const query = client.start(await load("SharedQuery", form));
    await expect.poll(() => client.records()["user-1"]).toMatchObject({ nickname: null });
    server.gates.release("bio");

    await expect.poll(() => client.records()["user-1"]).toMatchObject({ bio: "Bio 1" });
    query.subscription.unsubscribe();
  });

  test("a plain query is one payload, so toPromise has its data", async () => {
    const client = createClient(await startServer("Yoga 2022"));
    const query = await load("PlainQuery", form);
    const { payloads, done } = client.start(query);
    await done;

    expect(payloads).toEqual([{ data: { me: { id: "user-1", name: "User 1" } } }]);
    expect(await fetchQuery(client.environment, query, {}).toPromise()).toEqual({
      me: { name: "User 1" },
    });
  });

  test("a plain query's errors and extensions reach Relay as the server sent them", async () => {
    const response = {
      data: { me: { id: "me", name: null } },
      errors: [{ message: "No name", path: ["me", "name"] }],
      extensions: { cost: 1 },
    };
    const client = createClient({}, { connect: () => response });
    const query = await load("PlainQuery", form);
    // A persisted operation has a plan only from its second run on.
    for (const _run of [1, 2]) {
      const { payloads, done } = client.start(query);
      await done;
      expect(payloads).toEqual([response]);
    }
  });

  test.each(SERVER_MODES)("a mutation completes with its deferred data: %s", async (mode) => {
    const client = createClient(await startServer(mode), { method: "GET" });
    const updater = vi.fn();
    const mutation = await load("RenameMutation", form);
    const data = await mutate(client.environment, {
      mutation,
      variables: { name: "Ada" },
      updater,
    });

    expect(data.rename.posts).toHaveLength(4);
    expect(client.records()["user-1"]).toMatchObject({ name: "Ada", bio: "Bio 1" });
    expect(updater).toHaveBeenCalledOnce();
  });

  test("uploadables are sent as files", async () => {
    const { environment } = createClient(await startServer("Yoga 2022"));
    const file = (name: string) => new File([name.toUpperCase()], name);
    const variables = Object.freeze({ cover: file("c"), album: { title: "Trip" } });

    expect(
      await mutate(environment, {
        mutation: await load("UploadMutation", form),
        variables,
        uploadables: {
          cover: variables.cover,
          "album.photos.0": file("a"),
          "variables.album.photos.1": file("b"),
        },
      }),
    ).toEqual({ upload: "Trip: c=C a=A b=B" });
  });

  test("a subscription gives each event once, and then completes", async () => {
    const { url } = await startServer("Yoga SSE");
    const subscription = await load("UserSubscription", form);
    const names: string[] = [];
    await new Promise((onCompleted, onError) => {
      const onNext = (data) => names.push(data.userChanged.name);
      const config = { subscription, variables: {}, onNext, onCompleted, onError };
      requestSubscription(createClient({ url }).environment, config);
    });

    expect(names).toEqual(["User 1", "User 2", "User 3"]);
  });

  test("disposing of a subscription closes the connection", async () => {
    const server = await startServer("Yoga SSE", "event 2");
    const client = createClient(server);
    const subscription = await load("UserSubscription", form);
    const { dispose } = requestSubscription(client.environment, { subscription, variables: {} });
    await expect.poll(client.records).toHaveProperty("user-1");
    dispose();

    expect(await server.requests[0].closed).toBe(false);
  });

  // No server here accepts @defer in a subscription, so this one is written out.
  test("each event of a subscription brings its deferred fragments at once", async () => {
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    const headers = { "content-type": "text/event-stream" };
    const fetch = async () => new Response(readable, { headers });
    const client = createClient({ url: "/graphql" }, { fetch });
    const subscription = await load("DeferringSubscription", form);
    const { dispose } = requestSubscription(client.environment, { subscription, variables: {} });

    for (const id of ["a", "b"]) {
      const userChanged = { id, name: "Name", bio: "Bio", nickname: null };
      const event = `data: ${JSON.stringify({ data: { userChanged } })}\n\n`;
      await writer.write(new TextEncoder().encode(event));
      await expect.poll(() => client.records()[id]).toMatchObject(userChanged);
    }
    dispose();
  });

  test("a deferred part of an event does not undo a later edit", async () => {
    let body;
    const stream = new ReadableStream({ start: (controller) => void (body = controller) });
    const send = (payload) =>
      body.enqueue(new TextEncoder().encode(`${JSON.stringify(payload)}\n`));
    const fetch = async () =>
      new Response(stream, { headers: { "content-type": "application/jsonl" } });
    const { environment, records } = createClient({ url: "/graphql" }, { fetch });
    requestSubscription(environment, {
      subscription: await load("DeferringSubscription", form),
      variables: {},
    });

    for (const expected of ["Mine", "Bio"]) {
      send({ data: { userChanged: { id: "a", name: expected } }, hasNext: true });
      await expect.poll(() => records().a?.name).toBe(expected);
      if (expected === "Mine")
        environment.commitUpdate((store) => store.get("a").setValue("Mine", "bio"));
      const data = { bio: "Bio", nickname: expected };
      send({ incremental: [{ path: ["userChanged"], data }], hasNext: true });
      await expect.poll(() => records().a).toMatchObject({ bio: expected, nickname: expected });
    }
  });

  test("onEvent and the other read options reach core", async () => {
    const [onEvent, onProgress] = [vi.fn(), vi.fn()];
    const server = await startServer("Yoga id-based");
    await createClient(server, { onEvent, onProgress }).start(await load("SimpleQuery", form)).done;

    expect(onEvent.mock.calls.flat().filter(({ type }) => type !== "payload")).toMatchObject([
      {
        type: "operation.start",
        operationName: "SimpleQuery",
        operationType: "query",
        url: server.url,
      },
      { type: "response" },
      { type: "fragment.pending", label: "SimpleQuery$defer$Bio" },
      { type: "fragment.done" },
      { type: "operation.complete" },
    ]);
    expect(onProgress).toHaveBeenCalled();
    await expect(
      createClient(server, { limits: { maxParts: 1 } }).start(await load("SimpleQuery", form)).done,
    ).rejects.toMatchObject({ code: "LIMIT" });
  });
});

test("the server's extensions reach Relay, apart from its is_final", async () => {
  const parts = [
    { data: { me: { id: "a", name: "Name" } }, extensions: { cost: 1, is_final: false } },
    {
      data: { bio: "Bio" },
      path: ["me"],
      label: "SimpleQuery$defer$Bio",
      extensions: { is_final: true, cost: 2 },
    },
  ];
  const body = parts.map((part) => `${JSON.stringify(part)}\n`).join("");
  const fetch = async () =>
    new Response(body, { headers: { "content-type": "application/jsonl" } });
  const query = createClient({ url: "/graphql" }, { fetch }).start(await load("SimpleQuery"));
  await query.done;

  expect(query.payloads.map(({ extensions }) => extensions)).toEqual([
    { cost: 1 },
    { cost: 2 },
    { is_final: true },
  ]);
});

describe.each(FORMS)("as %s, a fragment waits without a warning if it precedes", (form) => {
  async function replay(name: string, ...parts: object[]) {
    const client = createScriptedClient([
      parts.map((part, index) => ({ ...part, hasNext: index < parts.length - 1 })),
    ]);
    await client.start(await load(name, form)).done;
    expect(takeWarnings()).toEqual([]);
    return client.records();
  }

  test("the fragment around it", async () => {
    const records = await replay(
      "EarlyChildQuery",
      { data: { me: { id: "a" } } },
      { data: { nickname: "Nick" }, path: ["me"], label: "Outer$defer$Nickname" },
      { data: { bio: "Bio" }, path: ["me"], label: "EarlyChildQuery$defer$Outer" },
    );

    expect(records.a).toMatchObject({ bio: "Bio", nickname: "Nick" });
  });

  test("the streamed item that it is on", async () => {
    const path = ["me", "posts", 0];
    const records = await replay(
      "EarlyOnItemQuery",
      { data: { me: { id: "a", posts: [] } } },
      { data: { body: "Body" }, path, label: "EarlyOnItemQuery$defer$Body" },
      { data: { id: "b", title: "Title" }, path, label: "EarlyOnItemQuery$stream$posts" },
    );

    expect(records.b).toMatchObject({ title: "Title", body: "Body" });
  });
});

test("your own log hears every event", async () => {
  const log = vi.fn();
  const client = createClient(await startServer("Yoga 2022"), { log });
  await client.start(await load("SimpleQuery", "persisted")).done;

  expect(client.records()).toEqual(await plainRecords("SimpleQuery"));
  expect(log.mock.calls.map(([{ name }]) => name)).toEqual(
    expect.arrayContaining(["network.start", "execute.next.start", "execute.complete"]),
  );
});

describe("a persisted operation", () => {
  test("is sent by its id, in the body of your choice", async () => {
    const server = await startServer("Yoga 2022");
    const query = await load("StreamQuery", "persisted");
    const fetch = vi.fn(globalThis.fetch);
    const body = ({ params, cacheConfig }) => ({ documentId: params.id, extensions: cacheConfig });
    await createClient(server, { fetch }).start(query, { count: 2 }).done;
    await createClient(server, { fetch, body, headers: async () => ({ a: "b" }) }).start(query)
      .done;

    const documentId = query.params.id;
    expect(fetch.mock.calls.map(([, init]) => JSON.parse(init.body))).toEqual([
      {
        documentId,
        operationName: "StreamQuery",
        variables: { count: 2, failures: [], nulls: [] },
      },
      { documentId, extensions: {} },
    ]);
    expect(server.requests[1].request.headers.a).toBe("b");
  });

  test("is planned afresh for other variables, also when both run at once", async () => {
    const client = createClient(await startServer("Yoga id-based"));
    const query = await load("IncludeQuery", "persisted");
    await Promise.all([true, false].map((on) => client.start(query, { on }).done));
    expect(client.records()["user-1"]).toMatchObject({ bio: "Bio 1", tags: ["a", "b"] });
    client.environment.getStore().getSource().clear();
    await client.start(query, { on: false }).done;

    expect(client.records()).toEqual(await plainRecords("IncludeQuery", { on: false }));
  });

  test.each(SERVER_MODES)("works behind a scheduler that delays: %s", async (mode) => {
    const client = createClient(await startServer(mode), {}, { scheduler: slowScheduler });
    await client.start(await load("NestedStreamQuery", "persisted")).done;

    expect(client.records()).toEqual(await plainRecords("NestedStreamQuery"));
  });

  test.each(STREAMING_MODES)("catches up when preloaded ahead of its code: %s", async (mode) => {
    const server = await startServer(mode, "post 3");
    const onPayload = vi.fn();
    const client = createClient(server, { onPayload });
    const query = await load("NestedStreamQuery", "persisted");
    const operation = createOperationDescriptor(query, {});
    // As react-relay's loadQuery does.
    const source = new ReplaySubject();
    client.environment
      .getNetwork()
      .execute({ ...query.params }, operation.request.variables, {})
      .subscribe({ next: (payload) => source.next(payload), complete: () => source.complete() });
    await expect.poll(() => JSON.stringify(onPayload.mock.calls)).toContain("Body 2");

    const done = new Promise((complete, error) =>
      client.environment.executeWithSource({ operation, source }).subscribe({ complete, error }),
    );
    await expect.poll(() => client.records()["post-2"]).toMatchObject({ body: "Body 2" });
    server.gates.releaseAll();
    await done;
    expect(client.records()).toEqual(await plainRecords("NestedStreamQuery"));
  });

  test.each(SERVER_MODES)("without log, is whole at the end, and Relay warns: %s", async (mode) => {
    const client = createClient(await startServer(mode), {}, { log: undefined });
    await client.start(await load("NestedStreamQuery", "persisted")).done;

    expect(client.records()).toEqual(await plainRecords("NestedStreamQuery"));
    expect(takeWarnings()[0]).toContain("non-streaming mode");
  });

  test("without log, runs a mutation's updater once", async () => {
    const { environment } = createClient(await startServer("Yoga 2022"), {}, { log: undefined });
    const updater = vi.fn();
    await mutate(environment, { mutation: await load("PlainMutation", "persisted"), updater });
    expect(updater).toHaveBeenCalledOnce();
    expect(takeWarnings()).toEqual([]);

    const mutation = await load("RenameMutation", "persisted");
    await mutate(environment, { mutation, variables: { name: "Ada" }, updater });
    expect(updater).toHaveBeenCalledTimes(2);
    expect(takeWarnings()[0]).toContain("non-streaming mode");
  });
});
