// `@defer` and `@stream` change when data shows, and never what the store ends up with.

import { backoff } from "@tranche/core";
import { createRelayTransport } from "@tranche/relay";
import Relay, {
  commitLocalUpdate,
  commitMutation,
  ConnectionHandler,
  createOperationDescriptor,
  Environment,
  fetchQuery,
  Network,
  RecordSource,
  Store,
} from "relay-runtime";
import { describe, expect, test, vi } from "vitest";
import { createClient, load, slowScheduler } from "./support/client.ts";
import { startServer } from "./support/server.ts";

const isRelay21 = "NormalizationEngine" in Relay.__internal;
const ARGS = { count: 4, failures: [], nulls: [] };
const posts = (...numbers) => numbers.map((n) => `post-${n}`);
const statusOf = async ({ environment }, name, variables = {}) =>
  environment.check(createOperationDescriptor(await load(name), variables)).status;

function editPosts(store, change) {
  const me = store.get("user-1");
  me.setLinkedRecords(change(me.getLinkedRecords("posts", ARGS)), "posts", ARGS);
}

async function mutate({ environment }, name, variables = {}, updater?) {
  const mutation = await load(name);
  await new Promise((onCompleted, onError) =>
    commitMutation(environment, { mutation, variables, updater, onCompleted, onError }),
  );
}

describe.each([
  ["log", {}, {}],
  ["no bulk writes", { bulk: false }, {}],
  ["a scheduler that delays", {}, { scheduler: slowScheduler }],
  ...(isRelay21 ? [["no log", {}, { log: undefined }]] : []),
])("with %s", (setup, options, config) => {
  async function begin(...held) {
    const server = await startServer("graphql 17", ...held);
    return {
      server,
      client: createClient(server, { retry: backoff({ delayMs: 1 }), ...options }, config),
    };
  }

  /** Starts a list of four, of which two have come. */
  async function midway() {
    const { server, client } = await begin("post 2");
    const query = client.start(await load("StreamQuery"));
    await expect.poll(client.postIds).toEqual(posts(0, 1));
    const finish = () => (server.gates.releaseAll(), query.done);
    return { server, client, query, finish };
  }

  const edit = ({ environment }, updater) =>
    new Promise<void>((done) =>
      commitLocalUpdate(environment, (store) => done(void updater(store))),
    );

  describe("a later write wins", () => {
    test.each([
      ["an item at the end", (list, draft) => [...list, draft], [...posts(0, 1, 2, 3), "draft"]],
      ["an item at the start", (list, draft) => [draft, ...list], ["draft", ...posts(0, 1, 2, 3)]],
      ["one item fewer", (list) => list.slice(1), posts(1, 2, 3)],
    ])("a list that is given %s goes on", async (_, change, expected) => {
      const { server, client, finish } = await midway();
      await edit(client, (store) =>
        editPosts(store, (list) => change(list, store.create("draft", "Post"))),
      );
      await finish();

      expect(client.postIds()).toEqual(expected);
      expect(server.requests).toHaveLength(1);
    });

    test("a deleted record stays deleted, and its list goes on", async () => {
      const { client, query, finish } = await midway();
      await edit(client, (store) => posts(1, 3).forEach((id) => store.delete(id)));
      await finish();

      expect(query.read().me.posts.map((post) => post?.title)).toEqual([
        "Post 0",
        undefined,
        "Post 2",
        undefined,
      ]);
    });

    test("even if it is collected before it has come", async () => {
      const { client, finish } = await midway();
      await edit(client, (store) => store.delete("post-3"));
      client.environment.getStore().__gc();
      await finish();

      expect(client.records()["post-3"]).toBeUndefined();
    });

    test("an edit outlasts a fragment, even the one of a retry", async () => {
      const { server, client } = await begin("bio");
      const { done } = client.start(await load("SimpleQuery"));
      await expect.poll(client.records).toHaveProperty("user-1");
      await edit(client, (store) =>
        store.get("user-1").setValue("Mine", "bio").setValue("Me", "name"),
      );
      server.server.closeAllConnections();
      server.gates.releaseAll();
      await done;

      expect(client.records()["user-1"]).toMatchObject({ name: "Me", bio: "Mine" });
    });

    test("so does one that an observer makes as it hears of the first payload", async () => {
      const { client } = await begin();
      const next = vi
        .fn()
        .mockImplementationOnce(() =>
          commitLocalUpdate(
            client.environment,
            (store) => void store.get("user-1").setValue("Mine", "bio"),
          ),
        );
      const query = await load("SimpleQuery");
      await new Promise((complete) =>
        fetchQuery(client.environment, query, {}).subscribe({ next, complete }),
      );

      await expect.poll(() => client.records()["user-1"].bio).toBe("Mine");
    });

    test("an item that a mutation removes before it has come never shows", async () => {
      const { server, client, finish } = await midway();
      await mutate(client, "ForgetMutation", { id: "post-3" });
      server.revise({ deleted: [3] });
      await finish();

      expect(client.postIds()).toEqual(posts(0, 1, 2));
      expect(server.requests).toHaveLength(3);
    });

    test("ten mutations of other things cost no request", async () => {
      const { server, client, finish } = await midway();
      for (let n = 0; n < 10; n++) await mutate(client, "ForgetMutation", { id: `other-${n}` });
      await finish();

      expect(client.postIds()).toEqual(posts(0, 1, 2, 3));
      expect(server.requests).toHaveLength(11);
    });

    test.each([
      ["a record", (store) => store.get("user-1").invalidateRecord()],
      // Where the writes of a disturbed list count as answers, nothing tells of this one.
      ...(setup.startsWith("no ") ? [] : [["the store", (store) => store.invalidateStore()]]),
    ])(
      "invalidating %s leaves the query stale, until it is fetched again",
      async (_, invalidate) => {
        const { client, finish } = await midway();
        await edit(
          client,
          (store) => (invalidate(store), editPosts(store, (list) => list.slice(1))),
        );
        await finish();
        expect([client.postIds(), await statusOf(client, "StreamQuery")]).toEqual([
          posts(1, 2, 3),
          "stale",
        ]);

        await client.start(await load("StreamQuery")).done;
        await expect.poll(() => statusOf(client, "StreamQuery")).toBe("available");
      },
    );

    test("an edge that is inserted or deleted stays so", async () => {
      const { server, client } = await begin("post 2");
      const query = client.start(await load("FeedQuery"), { first: 4 });
      const feed = await load("Feed");
      const titles = () =>
        client.readFragment(feed, query.read().me).data.feed.edges.map(({ node }) => node.title);
      await expect.poll(titles).toHaveLength(2);
      await edit(client, (store) => {
        const connection = ConnectionHandler.getConnection(store.get("user-1"), "Feed_feed");
        const draft = store.create("draft", "Post").setValue("Draft", "title");
        ConnectionHandler.insertEdgeAfter(
          connection,
          ConnectionHandler.createEdge(store, connection, draft, "PostEdge"),
        );
        ConnectionHandler.deleteNode(connection, "post-0");
      });
      server.gates.releaseAll();
      await query.done;

      expect(titles()).toEqual(["Post 1", "Post 2", "Post 3", "Draft"]);
    });

    test.skipIf(setup === "no log").each([
      ["a refetch", "network-only", () => {}],
      ["a reader of an invalidated store", "store-or-network", (store) => store.invalidateStore()],
    ])("%s that Relay joins to the open response is sent", async (_, fetchPolicy, updater) => {
      const { server, client } = await begin("bio");
      const query = await load("SimpleQuery");
      const request = () =>
        new Promise((complete) =>
          fetchQuery(client.environment, query, {}, { fetchPolicy }).subscribe({ complete }),
        );
      void request();
      await expect.poll(client.records).toHaveProperty("user-1");
      server.revise({ suffix: "!" });
      await edit(client, updater);
      const refetched = request();
      server.gates.releaseAll();
      await refetched;

      expect(client.records()["user-1"].name).toBe("User 1!");
      expect(server.requests).toHaveLength(2);
    });
  });

  describe("half is never taken for whole", () => {
    test("a short list makes stale every query that reads it, and no other", async () => {
      const { server, client } = await begin("post 2");
      await client.start(await load("PlainQuery")).done;
      const query = client.start(await load("StreamQuery"));
      await expect.poll(client.postIds).toHaveLength(2);
      const statuses = () =>
        Promise.all(
          ["StreamQuery", "TitlesQuery", "PlainQuery"].map((name) => statusOf(client, name)),
        );
      expect(await statuses()).toEqual(["stale", "stale", "available"]);

      query.subscription.unsubscribe();
      await edit(client, (store) => editPosts(store, (list) => list.slice(1)));
      expect(await statuses()).toEqual(["stale", "stale", "available"]);

      server.gates.releaseAll();
      await client.start(await load("StreamQuery")).done;
      await expect.poll(statuses).toEqual(["available", "available", "available"]);
    });

    test("also in a saved store, which needs no transport to be read rightly", async () => {
      const { client, query } = await midway();
      const store = new Store(new RecordSource(JSON.parse(JSON.stringify(client.records()))));
      const environment = new Environment({ store, network: client.environment.getNetwork() });
      query.subscription.unsubscribe();
      expect(await statusOf({ environment }, "TitlesQuery")).toBe("stale");

      const titles = createOperationDescriptor(await load("TitlesQuery"), {});
      environment.commitPayload(titles, {
        me: { id: "user-1", posts: [{ id: "post-0", title: "" }] },
      });
      expect(environment.check(titles).status).toBe("available");
    });

    test("also after its items are collected, and another query brings them back", async () => {
      const { client, query } = await midway();
      const { environment } = client;
      query.subscription.unsubscribe();
      for (const id of posts(0, 1)) environment.getStore().getSource().remove(id);
      await edit(client, (store) => {
        for (const id of posts(0, 1))
          store.create(id, "Post").setValue(id, "id").setValue("", "title");
      });

      expect(await statusOf(client, "TitlesQuery")).toBe("missing");
    });

    test("a refetch that is left before its cached fragment has come is stale", async () => {
      const { server, client } = await begin();
      await client.start(await load("SimpleQuery")).done;
      server.gates.hold("bio");
      const query = client.start(await load("SimpleQuery"));
      await expect.poll(() => query.payloads).not.toEqual([]);
      query.subscription.unsubscribe();

      expect(await statusOf(client, "SimpleQuery")).toBe("stale");
    });

    test.each(["FailedStreamQuery", "FailedFragmentQuery"])("%s is not available", async (name) => {
      const { client } = await begin();
      await client.start(await load(name)).done;

      expect(await statusOf(client, name)).toBe("stale");
    });

    test("a page that is left keeps the cursor before it, even if it was once whole", async () => {
      const { server, client } = await begin();
      const [first, next, feed] = await Promise.all(
        ["FeedQuery", "FeedPageQuery", "Feed"].map((name) => load(name)),
      );
      const variables = { id: "user-1", first: 3, after: "2" };
      const query = client.start(first, { first: 3 });
      await query.done;
      await client.start(next, variables).done;
      await client.start(first, { first: 3 }).done;

      server.gates.hold("post 5");
      const page = client.start(next, variables);
      const read = () => client.readFragment(feed, query.read().me).data.feed;
      await expect.poll(() => read().edges).toHaveLength(5);
      page.subscription.unsubscribe();
      expect(read().pageInfo).toMatchObject({ endCursor: "2", hasNextPage: true });
    });
  });

  describe.runIf(setup === "log")("a response that is disposed of", () => {
    async function leaveToReader() {
      const signals: AbortSignal[] = [];
      const server = await startServer("graphql 17", "post 2", "post 3");
      const client = createClient(server, {
        fetch: (url, init) => (signals.push(init.signal!), fetch(url, init)),
      });
      const { environment } = client;
      const query = client.start(await load("StreamQuery"));
      await expect.poll(client.postIds).toEqual(posts(0, 1));
      const titles = createOperationDescriptor(await load("TitlesQuery"), {});
      const reader = environment.subscribe(environment.lookup(titles.fragment), () => {});
      query.subscription.unsubscribe();
      return { server, client, reader, signals };
    }

    test("goes on for a subscriber of another query", async () => {
      const { server, client, signals } = await leaveToReader();
      server.gates.releaseAll();

      await expect.poll(() => statusOf(client, "TitlesQuery")).toBe("available");
      expect(client.postIds()).toEqual(posts(0, 1, 2, 3));
      expect(signals).toHaveLength(1);
    });

    test("is closed with its next part once that subscriber has left", async () => {
      const { server, client, reader, signals } = await leaveToReader();
      expect(await statusOf(client, "TitlesQuery")).toBe("stale");
      expect(signals[0]!.aborted).toBe(false);
      reader.dispose();
      server.gates.release("post 2");

      await expect.poll(() => signals[0]!.aborted).toBe(true);
      expect(await statusOf(client, "TitlesQuery")).toBe("stale");
    });
  });

  test("a mutation's streamed list replaces the one in the store", async () => {
    const { server, client } = await begin();
    await mutate(client, "RenameMutation", { name: "Ada" });
    server.revise({ deleted: [0] });
    await mutate(client, "RenameMutation", { name: "Ada" });

    expect(client.postIds()).toEqual(posts(1, 2, 3));
  });

  test.skipIf(setup === "no log")(
    "old items that lack a query's fields do not delay it",
    async () => {
      const { client } = await begin("post 2");
      await edit(client, (store) => {
        const old = posts(0, 1, 2, 3).map((id) => store.create(id, "Post"));
        store.create("user-1", "User").setLinkedRecords(old, "posts", ARGS);
      });
      const query = client.start(await load("StreamQuery"));

      await expect
        .poll(() => query.read()?.me?.posts.map(({ title }) => title))
        .toEqual(["Post 0", "Post 1"]);
      query.subscription.unsubscribe();
    },
  );

  test("a response goes on when its query is begun with other variables", async () => {
    const { client, finish } = await midway();
    client.start(await load("StreamQuery"), { count: 1 }).subscription.unsubscribe();
    await finish();

    await expect.poll(client.postIds).toEqual(posts(0, 1, 2, 3));
  });

  test("a failed fragment leaves a shared field to the fragment that brings it", async () => {
    const { server, client } = await begin("bio", "street");
    const { done } = client.start(await load("SharedFailureQuery"));
    await expect.poll(() => client.records()["user-1"]?.fatal).toBeNull();
    expect(client.records()["user-1"]).not.toHaveProperty("bio");

    server.gates.releaseAll();
    await done;
    await expect.poll(() => client.records()["user-1"].bio).toBe("Bio 1");
    // Behind a scheduler, the end of the operation is what ends this one's suspense.
    if (config.scheduler) return;
    expect(client.records()["client:user-1:address"]).toMatchObject({
      city: "City 1",
      street: null,
    });
  });

  test("the garbage collector spares the items that a refetch has not shown yet", async () => {
    const { server, client } = await begin();
    server.revise({ deleted: [0, 1] });
    await client.start(await load("StreamQuery")).done;
    server.revise({ deleted: [] });
    server.gates.hold("post 2");
    const { done, read } = client.start(await load("StreamQuery"));
    await expect.poll(client.records).toHaveProperty("post-1");
    client.environment.getStore().__gc();
    server.gates.releaseAll();
    await done;

    await expect
      .poll(() => read().me.posts.map((post) => post?.title))
      .toEqual(["Post 0", "Post 1", "Post 2", "Post 3"]);
  });

  test("a refetch shrinks no list on its way", async () => {
    const { server, client } = await begin();
    await client.start(await load("TitlesQuery")).done;
    server.revise({ suffix: "!", deleted: [0] });
    server.gates.hold("post 3");
    const { done } = client.start(await load("StreamQuery"));
    await expect.poll(() => client.records()["post-2"].title).toBe("Post 2!");
    expect(client.postIds()).toEqual(posts(0, 1, 2, 3));

    server.gates.releaseAll();
    await done;
    expect(client.postIds()).toEqual(posts(1, 2, 3));
  });
});

test.each([
  ["touches the response", "post-1", 3],
  ["does not", "other", 2],
])("where the store is out of reach, a mutation that %s", async (_, id, requests) => {
  const server = await startServer("graphql 17", "post 2");
  const stock = createClient(server).environment.getNetwork();
  const copy = (payload) => JSON.parse(JSON.stringify(payload));
  const network = { execute: (...request) => stock.execute(...request).map(copy) };
  const client = createClient(server, {}, { network, log: undefined });
  const { done } = client.start(await load("StreamQuery"));
  await expect.poll(client.postIds).toHaveLength(2);
  const deleted = posts(0, 1, 2, 3).flatMap((each, n) => (each === id ? [n] : []));
  server.revise({ deleted });
  await mutate(client, "ForgetMutation", { id });
  server.gates.releaseAll();
  await done;

  expect(client.postIds()).toEqual(posts(0, 1, 2, 3).filter((each) => each !== id));
  expect(server.requests).toHaveLength(requests);
});

describe("behind a network layer of the app's own", () => {
  async function begin(held, wrap) {
    const server = await startServer("graphql 17", held);
    const { fetchFn, log } = createRelayTransport({ url: server.url });
    return {
      server,
      client: createClient(server, {}, { network: Network.create(wrap(fetchFn)), log }),
    };
  }

  test("that copies payloads, an edit to a list of scalars stays", async () => {
    const { server, client } = await begin(
      "tags",
      (fetchFn) =>
        (...request) =>
          fetchFn(...request).map((payload) => structuredClone(payload)),
    );
    const { done } = client.start(await load("SiblingsQuery"));
    await expect.poll(client.records).toHaveProperty("user-1");
    client.environment.commitUpdate((store) => store.get("user-1").setValue(["mine"], "tags"));
    server.gates.releaseAll();
    await done;

    expect(client.records()["user-1"].tags).toEqual(["mine"]);
  });

  test("whose objects have no prototype, an item that a mutation removes never shows", async () => {
    const answer = { data: Object.assign(Object.create(null), { forget: "post-3" }) };
    const { server, client } = await begin(
      "post 2",
      (fetchFn) =>
        (params, ...rest) =>
          params.name === "ForgetMutation" ? answer : fetchFn(params, ...rest),
    );
    const { done } = client.start(await load("StreamQuery"));
    await expect.poll(client.postIds).toHaveLength(2);
    await mutate(client, "ForgetMutation", { id: "last" });
    server.revise({ deleted: [3] });
    server.gates.releaseAll();
    await done;

    expect(client.postIds()).toEqual(posts(0, 1, 2));
  });

  test("that has answered with errors alone, an edited list goes on", async () => {
    const refusal = { data: null, errors: [{ message: "Refused" }] };
    const { server, client } = await begin(
      "post 2",
      (fetchFn) =>
        (params, ...rest) =>
          params.name === "PlainQuery" ? refusal : fetchFn(params, ...rest),
    );
    await expect(client.start(await load("PlainQuery")).done).rejects.toThrow("Refused");
    const { done } = client.start(await load("StreamQuery"));
    await expect.poll(client.postIds).toHaveLength(2);
    client.environment.commitUpdate((store) => editPosts(store, (list) => list.slice(1)));
    server.gates.releaseAll();
    await done;

    expect(client.postIds()).toEqual(posts(1, 2, 3));
  });
});
