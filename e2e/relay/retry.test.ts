import { backoff } from "@tranche/core";
import { commitLocalUpdate, commitMutation, ConnectionHandler } from "relay-runtime";
import { describe, expect, test, vi } from "vitest";
import { createClient, FORMS, load, plainRecords, slowScheduler } from "./support/client.ts";
import { createScriptedClient } from "./support/script.ts";
import { startServer } from "./support/server.ts";

const retry = backoff({ delayMs: 1 });
const MODES = ["Yoga 2022", "graphql 17"] as const;

/** What `read` gives after each update of the store. */
function watch({ environment }, read) {
  const store = environment.getStore();
  const notify = store.notify.bind(store);
  const states = [];
  store.notify = (...args) => {
    states.push(read());
    return notify(...args);
  };
  return states;
}

describe.each(FORMS)("as %s", (form) => {
  describe.each([
    ["a short list", 5, {}, {}],
    ["a long list", 80, {}, {}],
    ["bulk writes turned off", 5, { bulk: false }, {}],
    ["a scheduler that delays", 5, {}, { scheduler: slowScheduler }],
  ])("with %s", (_, count, options, config) => {
    test.each(MODES)("the new response replaces the old in one step: %s", async (mode) => {
      const [onError, onPayload] = [vi.fn(), vi.fn()];
      const last = `post ${count - 1}`;
      const server = await startServer(mode, "tags", last);
      const client = createClient(server, { ...options, retry, onError, onPayload }, config);
      function read(): string[] {
        const records = client.records();
        const { name, bio } = records["user-1"] ?? {};
        const posts = (client.postIds() ?? []).map((id) => records[id]);
        return [name, bio, ...posts.flatMap(({ title, body }) => [title, body])].filter(Boolean);
      }
      const { done } = client.start(await load("RevisedQuery", form), { count });
      await expect.poll(read).toHaveLength(2 * count);
      const before = read();
      const states = watch(client, read);

      const revision = { suffix: " (new)", deleted: [1, count - 1] };
      server.revise(revision);
      server.gates.hold("bio");
      server.server.closeAllConnections();
      await expect.poll(() => JSON.stringify(onPayload.mock.calls)).toContain("Body 3 (new)");
      expect(read()).toEqual(before);

      // In the 2022 dialect, only the end shows that a list is shorter.
      server.gates.releaseAll();
      await done;
      const after = read();
      expect(after).toHaveLength(2 * count - 2);
      expect([...new Set([before, ...states].map(String))]).toEqual([before, after].map(String));
      expect(client.records()).toMatchObject(
        await plainRecords("RevisedQuery", { count }, {}, revision),
      );
      expect(onError).not.toHaveBeenCalled();
    });
  });

  describe.each([
    ["the same edges", []],
    ["fewer edges and another cursor", [4, 7]],
    ["no edges but one", [4, 5, 6]],
  ])("a connection whose new response has %s", (_, deleted) => {
    const remaining = (length: number) =>
      Array.from({ length }, (_, n) => n).filter((n) => !deleted.includes(n));

    test("ends with those on its first page", async () => {
      const server = await startServer("Yoga 2022", "post 7");
      const client = createClient(server, { retry });
      const query = client.start(await load("FeedQuery", form), { first: 8 });
      const fragment = await load("Feed", form);
      const read = () => client.readFragment(fragment, query.read().me).data.feed;
      await expect.poll(() => read().edges).toHaveLength(7);

      server.revise({ suffix: "!", deleted });
      server.server.closeAllConnections();
      server.gates.releaseAll();
      await query.done;
      expect(read().edges.map(({ node }) => node.title)).toEqual(
        remaining(8).map((n) => `Post ${n}!`),
      );
      expect(read().pageInfo.endCursor).toBe(`${remaining(8).at(-1)}`);
    });

    test.each(MODES)("ends with those on a streamed second page: %s", async (mode) => {
      const server = await startServer(mode, "post 7");
      const client = createClient(server, { retry });
      const query = client.start(await load("FeedQuery", form), { first: 4 });
      await query.done;
      const fragment = await load("Feed", form);
      const read = () => client.readFragment(fragment, query.read().me).data.feed;
      const cursors = () => read().edges.map(({ cursor }) => cursor);
      const variables = { id: "user-1", first: 4, after: "3" };
      const page = client.start(await load("FeedPageQuery", form), variables);
      await expect.poll(read).toMatchObject({ edges: { length: 7 }, pageInfo: { endCursor: "3" } });
      const states = watch(client, cursors);

      server.revise({ deleted });
      server.server.closeAllConnections();
      server.gates.releaseAll();
      await page.done;
      expect(cursors()).toEqual(remaining(8).map(String));
      expect(read().pageInfo.endCursor).toBe(`${remaining(8).at(-1)}`);
      const lengths = states.map(({ length }) => length);
      expect(Math.min(...lengths)).toBe(Math.min(7, remaining(8).length));
    });

    test("keeps an edge that was inserted beside a second page", async () => {
      const server = await startServer("graphql 17");
      const client = createClient(server, { retry });
      const node = await load("PageQuery", form);
      const query = client.start(node, { first: 4 });
      await query.done;
      const titles = () => query.read().me.feed.edges.map(({ node }) => node.title);
      server.gates.hold("bio");
      const page = client.start(node, { first: 4, after: "3" });
      await expect.poll(titles).toHaveLength(8);
      commitLocalUpdate(client.environment, (store) => {
        const feed = ConnectionHandler.getConnection(store.get("user-1"), "Me_feed");
        const draft = store.create("draft", "Post").setValue("Draft", "title");
        const edge = ConnectionHandler.createEdge(store, feed, draft, "PostEdge");
        ConnectionHandler.insertEdgeBefore(feed, edge);
      });

      server.revise({ deleted });
      server.server.closeAllConnections();
      server.gates.releaseAll();
      await page.done;
      expect(titles()).toEqual(["Draft", ...remaining(8).map((n) => `Post ${n}`)]);
    });
  });

  test("a previous page is replaced too", async () => {
    const history = (cursors: string[]) => ({
      edges: cursors.map((cursor) => ({ cursor, node: { __typename: "Post", id: cursor } })),
      pageInfo: { hasPreviousPage: true, startCursor: cursors[0] },
    });
    const data = (...cursors: string[]) => ({ me: { id: "me", history: history(cursors) } });
    const closing = { completed: [{ id: "0" }], hasNext: true };
    const pending = [
      { id: "0", label: "HistoryQuery$stream$Me_history", path: ["me", "history", "edges"] },
    ];
    const client = createScriptedClient(
      [
        [{ data: data("d", "e") }],
        [{ data: data("b", "c"), pending, hasNext: true }, closing],
        [{ data: data("a", "c") }],
      ],
      { retry },
    );
    const node = await load("HistoryQuery", form);
    const query = client.start(node, { last: 2 });
    await query.done;
    const cursors = () => query.read().me.history.edges.map(({ cursor }) => cursor);
    const states = watch(client, () => cursors().join(""));
    await client.start(node, { last: 2, before: "d" }).done;

    expect([...new Set(states)]).toEqual(["bcde", "acde"]);
    expect(query.read().me.history.pageInfo.startCursor).toBe("a");
  });

  test.each([true, false])("a field's old error goes, with bulk: %s", async (bulk) => {
    const patch = (data, errors?) => ({
      incremental: [{ label: "FieldErrorQuery$defer$Caught", path: ["me"], data, errors }],
      hasNext: true,
    });
    const root = { data: { me: { id: "me", bestFriend: null } }, hasNext: true };
    const client = createScriptedClient(
      [
        [root, patch({ broken: null }, [{ message: "Old", path: ["me", "broken"] }])],
        [root, patch({ broken: null }), { hasNext: false }],
      ],
      { retry, bulk },
    );
    const query = client.start(await load("FieldErrorQuery", form));
    await query.done;

    const { data } = client.readFragment(await load("Caught", form), query.read().me);
    expect(data.broken).toEqual({ ok: true, value: null });
  });

  test.each([[[]], [null]])("a list that the new response gives as %j is that", async (posts) => {
    const root = (posts) => ({ data: { me: { id: "me", name: "Ada", posts } }, hasNext: true });
    const item = { path: ["me", "posts", 1], items: [{ id: "b", title: "B" }] };
    const client = createScriptedClient(
      [
        [root([{ id: "a", title: "A" }]), { incremental: [item], hasNext: true }],
        [root(posts), { hasNext: false }],
      ],
      { retry },
    );
    const query = client.start(await load("StreamQuery", form));
    await query.done;

    expect(query.read().me.posts).toEqual(posts);
  });

  test("a fragment that only the new response fails keeps its values", async () => {
    const onFragmentError = vi.fn();
    const pending = ["Bio", "Tags", "Nickname"].map((id) => ({
      id,
      label: `SiblingsQuery$defer$${id}`,
      path: ["me"],
    }));
    const root = { data: { me: { id: "me", name: "Ada" } }, pending, hasNext: true };
    const fill = (id: string, data) => ({
      incremental: [{ id, data }],
      completed: [{ id }],
      hasNext: true,
    });
    const client = createScriptedClient(
      [
        [root, fill("Tags", { tags: ["old"] })],
        [
          root,
          fill("Bio", { bio: "Bio" }),
          fill("Nickname", { nickname: "Nick" }),
          { completed: [{ id: "Tags", errors: [{ message: "No tags" }] }], hasNext: false },
        ],
      ],
      { retry, onFragmentError },
    );
    await client.start(await load("SiblingsQuery", form)).done;

    expect(client.records().me).toMatchObject({ tags: ["old"], bio: "Bio", nickname: "Nick" });
    expect(onFragmentError.mock.calls).toMatchObject([[{ errors: [{ message: "No tags" }] }, {}]]);
  });
});

test("after the last attempt, onError hears once and the store keeps what it had", async () => {
  const onError = vi.fn();
  const root = (name: string) => ({ data: { me: { id: "me", name } }, hasNext: true });
  const bio = {
    label: "SiblingsQuery$defer$Bio",
    path: ["me"],
    data: { bio: "Bio" },
    hasNext: true,
  };
  const client = createScriptedClient([[root("Old"), bio], [root("New")], [root("New")]], {
    retry,
    onError,
  });

  await expect(client.start(await load("SiblingsQuery")).done).rejects.toMatchObject({
    code: "TRUNCATED",
  });
  expect(onError).toHaveBeenCalledOnce();
  expect(client.records().me).toMatchObject({ name: "Old", bio: "Bio" });
});

test.each([
  [200, "PROTOCOL"],
  [401, "HTTP"],
])("onError hears of a retry that is refused with status %i", async (status, code) => {
  const onError = vi.fn();
  const errors = [{ message: "Expired" }];
  const root = { data: { me: { id: "me", name: "Old" } }, hasNext: true };
  const responses = [Response.json(root), Response.json({ errors }, { status })];
  const fetch = async () => responses.shift()!;
  const client = createClient({ url: "/graphql" }, { fetch, retry, onError });

  await expect(client.start(await load("SiblingsQuery")).done).rejects.toThrow("Expired");
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0]).toMatchObject({ code, source: { errors } });
  expect(client.records().me).toMatchObject({ name: "Old" });
});

test("a mutation is not sent twice", async () => {
  const server = await startServer("Yoga 2022", "bio");
  const client = createClient(server, { retry });
  const mutation = await load("RenameMutation");
  const failed = new Promise((onError) =>
    commitMutation(client.environment, { mutation, variables: { name: "Ada" }, onError }),
  );
  await expect.poll(client.records).toHaveProperty("user-1");
  server.server.closeAllConnections();

  expect(await failed).toMatchObject({ code: "TRUNCATED" });
  expect(server.requests).toHaveLength(1);
});

describe.each([
  ["NestedQuery", {}],
  ["SharedQuery", {}],
  ["SharedStreamQuery", {}],
  ["TypedQuery", {}],
  ["ModuleQuery", { count: 3 }],
  ["NestedStreamQuery", { count: 3, nulls: [2] }],
])("%s", (name, variables) => {
  test.each(MODES)("ends as the new response, wherever the first is cut: %s", async (mode) => {
    const server = await startServer(mode);
    async function record() {
      const payloads: object[] = [];
      const client = createClient(server, { onPayload: (payload) => payloads.push(payload) });
      await client.start(await load(name), variables).done;
      return { payloads, records: client.records() };
    }
    const first = await record();
    server.revise({ suffix: "!", deleted: [1] });
    const second = await record();

    for (let length = 1; length < first.payloads.length; length++) {
      for (const form of FORMS) {
        const responses = [first.payloads.slice(0, length), second.payloads];
        const client = createScriptedClient(responses, { retry });
        await client.start(await load(name, form), variables).done;
        expect(client.records(), `${form}, cut after ${length}`).toMatchObject(second.records);
      }
    }
  });
});
