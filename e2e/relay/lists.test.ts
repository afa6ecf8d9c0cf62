import { SERVER_MODES, STREAMING_MODES } from "@tranche/e2e-support";
import { commitLocalUpdate, commitMutation, Network, Observable } from "relay-runtime";
import { createRelayTransport } from "@tranche/relay";
import { describe, expect, test, vi } from "vitest";
import { createClient, FORMS, load, plainRecords, slowScheduler } from "./support/client.ts";
import { startServer } from "./support/server.ts";

const ids = (length: number) => Array.from({ length }, (_, index) => `post-${index}`);

// Relay takes a short list item by item, and a long one or a null item in bulk.
describe.each([
  ["a short list", 3, { count: 6 }],
  ["a null item", 3, { count: 6, nulls: [4] }],
  ["a list that becomes long", 3, { count: 200 }],
  ["a list that is long", 100, { count: 200 }],
])("%s", (_, heldAt, variables) => {
  async function editMidway(edit) {
    const server = await startServer("Yoga id-based", `post ${heldAt}`);
    const client = createClient(server);
    const { done } = client.start(await load("StreamQuery"), variables);
    await expect.poll(client.postIds).toEqual(ids(heldAt));
    commitLocalUpdate(client.environment, edit);
    server.gates.releaseAll();
    await done;
    return client;
  }

  test("leaves edited fields alone, and goes on", async () => {
    const client = await editMidway((store) => {
      for (const id of ["post-0", "post-2"]) store.get(id).setValue("Edited", "title");
      store.get("user-1").setValue("Edited", "name");
    });

    expect(client.postIds()).toHaveLength(variables.count);
    expect(client.records()).toMatchObject({
      "user-1": { name: "Edited" },
      "post-0": { title: "Edited" },
      "post-2": { title: "Edited" },
      "post-5": { title: "Post 5" },
    });
  });

  test("keeps an edit to the list, and goes on", async () => {
    const client = await editMidway((store) => {
      const args = { failures: [], nulls: [], ...variables };
      const posts = store.get("user-1").getLinkedRecords("posts", args);
      store.get("user-1").setLinkedRecords(posts.toReversed(), "posts", args);
    });

    expect(client.postIds()).toEqual([
      ...ids(heldAt).toReversed(),
      ...ids(variables.count)
        .map((id, n) => (variables.nulls?.includes(n) ? null : id))
        .slice(heldAt),
    ]);
  });
});

test("an optimistic update stays on top of a long list, and can be taken back", async () => {
  const server = await startServer("graphql 17", "post 100");
  const client = createClient(server);
  const query = client.start(await load("StreamQuery"), { count: 200 });
  await expect.poll(client.postIds).toHaveLength(100);
  const update = client.environment.applyUpdate({
    storeUpdater: (store) => void store.get("post-1").setValue("Hopeful", "title"),
  });
  server.gates.releaseAll();
  await query.done;

  expect(query.read().me.posts[1].title).toBe("Hopeful");
  update.dispose();
  expect(client.records()).toEqual(await plainRecords("StreamQuery", { count: 200 }));
});

test("a long list reaches subscribers in a few updates, and not item by item", async () => {
  const client = createClient(await startServer("Yoga 2022"));
  const query = client.start(await load("StreamQuery"), { count: 3000 });
  const lengths: number[] = [];
  client.environment.subscribe(client.environment.lookup(query.operation.fragment), ({ data }) =>
    lengths.push(data.me.posts.length),
  );
  await query.done;

  expect(lengths.at(-1)).toBe(3000);
  expect(lengths.length).toBeGreaterThan(1);
  expect(query.payloads.flat().filter((payload) => payload.label).length).toBeLessThan(64);
});

describe("whatever the Environment", () => {
  const variables = { count: 80, nulls: [2, 70] };

  test.each([
    ["its own getDataID", { getDataID: ({ id }, type) => id && `${type}:${id}` }, {}],
    ["no log", { log: undefined }, {}],
    ["a scheduler that delays", { scheduler: slowScheduler }, {}],
    ["bulk writes turned off", {}, { bulk: false }],
    ["one result a payload", {}, { coalesce: false }],
  ])("a long list with nulls and fragments is whole: %s", async (_, config, options) => {
    const client = createClient(await startServer("Yoga id-based"), options, config);
    await client.start(await load("NestedStreamQuery"), variables).done;

    expect(client.records()).toEqual(await plainRecords("NestedStreamQuery", variables, config));
  });

  test.each([true, false])("payloads may pass through JSON, with bulk: %s", async (bulk) => {
    const server = await startServer("Yoga 2022");
    const { fetchFn } = createRelayTransport({ url: server.url, accept: server.accept, bulk });
    const network = Network.create((...request) =>
      Observable.from(fetchFn(...request)).map((payload) => JSON.parse(JSON.stringify(payload))),
    );
    const client = createClient(server, {}, { network });
    await client.start(await load("NestedStreamQuery"), variables).done;

    expect(client.records()).toEqual(await plainRecords("NestedStreamQuery", variables));
  });
});

test.each(STREAMING_MODES)("a mutation's updater runs once, with null items: %s", async (mode) => {
  const client = createClient(await startServer(mode));
  const mutation = await load("RenameMutation");
  const updater = vi.fn();
  await new Promise((onCompleted, onError) => {
    const variables = { name: "Ada", nulls: [2] };
    commitMutation(client.environment, { mutation, variables, updater, onCompleted, onError });
  });

  expect(updater).toHaveBeenCalledOnce();
  expect(client.postIds()).toEqual(["post-0", "post-1", null, "post-3"]);
});

describe.each(FORMS)("@stream_connection as %s", (form) => {
  describe.each([3, 70])("with %i edges a page", (first) => {
    test.each(SERVER_MODES)("appends the second page to the first: %s", async (mode) => {
      const client = createClient(await startServer(mode));
      const query = client.start(await load("FeedQuery", form), { first });
      const fragment = await load("Feed", form);
      const read = () => client.readFragment(fragment, query.read().me).data.feed;
      const page = (length: number, hasNextPage: boolean) => ({
        edges: ids(length).map((_, n) => ({ cursor: `${n}`, node: { title: `Post ${n}` } })),
        pageInfo: { hasNextPage, endCursor: `${length - 1}` },
      });

      await query.done;
      expect(read()).toMatchObject(page(first, true));

      const after = read().pageInfo.endCursor;
      await client.start(await load("FeedPageQuery", form), { id: "user-1", first, after }).done;
      expect(read()).toMatchObject(page(2 * first, false));
      expect(client.environment.check(query.operation).status).toBe("available");
    });

    test.each(STREAMING_MODES)("prepends a page whose info comes first: %s", async (mode) => {
      const server = await startServer(mode, "post 2");
      const onEvent = vi.fn();
      const client = createClient(server, { onEvent });
      const [history, last] = [await load("HistoryQuery", form), first];
      await client.start(history, { last }).done;

      onEvent.mockClear();
      const query = client.start(history, { last, before: `${last}` });
      await expect
        .poll(() => onEvent.mock.calls.map(([{ type }]) => type))
        .toContain("fragment.done");
      server.gates.releaseAll();
      await query.done;

      expect(query.read().me.history).toMatchObject({
        edges: ids(2 * last).map((_, n) => ({ cursor: `${n}` })),
        pageInfo: { hasPreviousPage: false, startCursor: "0" },
      });
    });
  });
});
