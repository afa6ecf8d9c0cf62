import { subscriptionExchange } from "@urql/core";
import { authExchange } from "@urql/exchange-auth";
import { cacheExchange as graphcache } from "@urql/exchange-graphcache";
import { describe, expect, test, vi } from "vitest";
import { ALL_TASKS, edit, startBoard, taskIds, TASKS } from "./board.ts";
import { CACHES, createClient, watch } from "./client.ts";

const titles = ({ data }) => data.board.tasks.map(({ title }) => title);
const NETWORK = { requestPolicy: "network-only" };

/** A client whose watcher has the first two tasks, while the third is held. */
async function begin(cache, ...held) {
  const board = await startBoard("t3", ...held);
  const client = createClient(board, { cache });
  const watcher = watch(client.query(TASKS, {}));
  await watcher.until((result) => taskIds(result).length === 2);
  return { board, client, watcher };
}

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  test.each(["t1", "t4"])("a late part does not undo an edit of %s", async (id) => {
    const { board, client, watcher } = await begin(cache);
    await edit(client, id, "edited");
    board.gates.releaseAll();

    const expected = board.rows.map(({ title }) => title);
    expect(titles(await watcher.last())).toEqual(expected);
    expect(titles(client.readQuery(TASKS, {}))).toEqual(expected);
  });

  test("a mutation of something else costs no request", async () => {
    const { board, client, watcher } = await begin(cache);
    await client.mutation("mutation { theme { id } }", {});
    board.gates.releaseAll();
    expect(taskIds(await watcher.last())).toEqual(ALL_TASKS);
    expect(board.queries()).toBe(1);
  });

  test("ten quick edits cost at most two requests, and the list never shrinks", async () => {
    const { board, client, watcher } = await begin(cache);
    for (let count = 1; count <= 10; count++) await edit(client, ALL_TASKS[count % 4], `${count}`);
    board.gates.releaseAll();

    expect(titles(await watcher.last())).toEqual(["8", "9", "10", "7"]);
    expect(board.queries()).toBeLessThanOrEqual(3);
    const lengths = watcher.results.map((result) => taskIds(result).length);
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  });

  test("a stream gets to its end while the user keeps clicking", async () => {
    const { board, client, watcher } = await begin(cache, "t4");
    for (const id of ["t3", "t4"]) {
      await edit(client, "t1", `before ${id}`);
      board.gates.release(id);
      while (!taskIds(watcher.results.at(-1)).includes(id)) await edit(client, "t2", "clicked");
    }
    expect(titles(await watcher.last()).slice(0, 2)).toEqual(
      board.rows.slice(0, 2).map((row) => row.title),
    );
  });

  test("a refetch takes the place of the open response", async () => {
    const { board, client, watcher } = await begin(cache);
    board.rows[0].title = "changed elsewhere";
    const refetched = client.query(TASKS, {}, NETWORK).toPromise();
    expect(await board.requests[0].closed).toBe(false);
    board.gates.releaseAll();

    expect(titles(await refetched)[0]).toBe("changed elsewhere");
    const firsts = watcher.results.map((result) => titles(result)[0]);
    expect(firsts.slice(firsts.indexOf("changed elsewhere"))).not.toContain("title of t1");
    expect(board.queries()).toBe(2);
  });

  test.each(["network-only", "cache-and-network"])(
    "%s does not shrink a list",
    async (requestPolicy) => {
      const board = await startBoard("t3 2");
      const client = createClient(board, { cache });
      const watcher = watch(client.query(TASKS, {}));
      await watcher.last();
      watcher.results.length = 0;

      board.rows.pop();
      watch(client.query(TASKS, {}, { requestPolicy }));
      await watcher.until(({ hasNext }) => hasNext);
      for (const result of watcher.results) expect(taskIds(result)).toEqual(ALL_TASKS);
      board.gates.releaseAll();
      expect(taskIds(await watcher.last())).toEqual(["t1", "t2", "t3"]);
    },
  );

  test("an auth error in one part costs one refresh", async () => {
    const board = await startBoard("t2 1");
    board.failing.add("summary");
    const refreshAuth = vi.fn(async () => board.failing.clear());
    const auth = authExchange(async () => ({
      addAuthToOperation: (operation) => operation,
      didAuthError: ({ graphQLErrors }) => graphQLErrors.length > 0,
      refreshAuth,
    }));
    const query = "{ board { id ... @defer { summary } tasks @stream { id } } }";
    const result = await createClient(board, { cache, between: [auth] }).query(query, {});

    expect(result).toMatchObject({ data: { board: { summary: "summary" } }, error: undefined });
    expect(await board.requests[0].closed).toBe(false);
    expect(refreshAuth).toHaveBeenCalledOnce();
  });

  test("what a failed stream left is fetched by the next reader", async () => {
    const { board, client, watcher } = await begin(cache);
    board.failing.add("t3");
    board.gates.releaseAll();
    expect(taskIds(await watcher.last())).toEqual(["t1", "t2"]);
    watcher.unsubscribe();
    board.failing.clear();
    expect(taskIds(await client.query(TASKS, {}))).toEqual(ALL_TASKS);
  });
});

describe("Graphcache's updaters", () => {
  const BOARD = { __typename: "Board", id: "b" };
  const append = ({ add }, _, cache) =>
    cache.link(BOARD, "tasks", [...cache.resolve(BOARD, "tasks"), add]);
  const remove = (_, { id }, cache) =>
    cache.updateQuery({ query: "{ board { id tasks { id } } }" }, (data) => {
      data.board.tasks = data.board.tasks.filter((task) => task.id !== id);
      return data;
    });
  const invalidate = (_, __, cache) => cache.invalidate(BOARD, "tasks");
  const ADD = "mutation { add { id title } }";
  const removal = (id) => `mutation { remove(id: "${id}") }`;

  test.each([
    ["append to", { add: append }, ADD, ["t1", "t2", "t5"]],
    ["remove from", { remove }, removal("t2"), ["t1"]],
    ["remove what has yet to come from", { remove }, removal("t4"), ["t1", "t2"]],
    ["invalidate", { add: invalidate }, ADD, ["t1", "t2"]],
  ])("can %s a list that is streaming", async (_what, Mutation, mutation, atOnce) => {
    const { board, client, watcher } = await begin(() => graphcache({ updates: { Mutation } }));
    await client.mutation(mutation, {});
    expect(taskIds(watcher.results.at(-1))).toEqual(atOnce);

    board.gates.releaseAll();
    const expected = board.rows.map(({ id }) => id);
    expect(taskIds(await watcher.last())).toEqual(expected);
    expect(taskIds(client.readQuery(TASKS, {}))).toEqual(expected);
    expect(board.queries()).toBe(2);
  });

  describe("while a fragment is pending", () => {
    const QUERY = "{ board { id ... @defer { summary tasks { id } } } }";

    async function mutate(Mutation, mutation) {
      const board = await startBoard("summary");
      const client = createClient(board, { cache: () => graphcache({ updates: { Mutation } }) });
      const watcher = watch(client.query(QUERY, {}));
      await watcher.first();
      await client.mutation(mutation, {});
      board.gates.releaseAll();
      return { board, ids: taskIds(await watcher.last()) };
    }

    const appendIfCached = (...args) => args[2].resolve(BOARD, "tasks") && append(...args);

    test.each([
      ["append to its list", { add: appendIfCached }],
      ["invalidate its field", { add: invalidate }],
      ["be left to Graphcache's own invalidation", {}],
    ])("can %s", async (_what, Mutation) => {
      expect((await mutate(Mutation, ADD)).ids).toEqual([...ALL_TASKS, "t5"]);
    });

    test("cost no request if they concern another type", async () => {
      const { board } = await mutate({ theme: () => {} }, "mutation { theme { id } }");
      expect(board.queries()).toBe(1);
    });
  });

  test("run once for a deferred mutation, and see all of it", async () => {
    const board = await startBoard("note");
    const add = vi.fn();
    const cache = () => graphcache({ updates: { Mutation: { add } } });
    const mutation = "mutation { add { id ... @defer { note } } }";
    const watcher = watch(createClient(board, { cache }).mutation(mutation, {}));
    expect((await watcher.first()).data.add.id).toBe("t5");
    board.gates.releaseAll();
    await watcher.last();
    expect(add.mock.calls.map(([{ add }]) => add.note)).toEqual(["note"]);
  });

  test("can append an event that came by an earlier exchange", async () => {
    const board = await startBoard("t3");
    let sink;
    const socket = subscriptionExchange({
      forwardSubscription: () => ({ subscribe: (given) => ((sink = given), { unsubscribe() {} }) }),
    });
    const cache = () => graphcache({ updates: { Subscription: { add: append } } });
    const client = createClient(board, { cache, between: [socket] });
    watch(client.subscription("subscription { add { id title } }", {}));
    const watcher = watch(client.query(TASKS, {}));
    await watcher.until((result) => taskIds(result).length === 2);

    board.rows.push({ id: "t5", title: "new" });
    sink.next({ data: { add: { __typename: "Task", ...board.rows.at(-1) } } });
    board.gates.releaseAll();
    expect(taskIds(await watcher.last())).toEqual([...ALL_TASKS, "t5"]);
  });

  test("run once for an event with deferred fields", async () => {
    const event = (id) => [
      { data: { added: { __typename: "Task", id } }, hasNext: true },
      { incremental: [{ path: ["added"], data: { note: id } }], hasNext: true },
    ];
    const added = vi.fn();
    const cache = () => graphcache({ updates: { Subscription: { added } } });
    const payloads = [...event("t1"), ...event("t2")];
    const connect = () =>
      new ReadableStream({ start: (c) => payloads.forEach((p) => c.enqueue(p)) });
    const client = createClient({ url: "/" }, { cache, options: { connect, coalesce: false } });
    const watcher = watch(
      client.subscription("subscription { added { id ... @defer { note } } }", {}),
    );

    await watcher.until(({ data }) => data.added.note === "t2");
    expect(watcher.results.map(({ data }) => data.added.note)).toEqual([
      undefined,
      "t1",
      undefined,
      "t2",
    ]);
    expect(added.mock.calls.map(([{ added }]) => added.note)).toEqual(["t1", "t2"]);
  });

  test("a deferred mutation does not undo a later one", async () => {
    const board = await startBoard("note");
    const client = createClient(board, { cache: CACHES.Graphcache });
    const watcher = watch(client.query(TASKS, {}));
    await watcher.last();
    const slow = 'mutation { edit(id: "t1", title: "first") { id title ... @defer { note } } }';
    const mutation = watch(client.mutation(slow, {}));
    await mutation.first();
    await edit(client, "t1", "second");
    board.gates.releaseAll();
    await mutation.last();
    expect(titles(client.readQuery(TASKS, {}))[0]).toBe("second");
  });
});
