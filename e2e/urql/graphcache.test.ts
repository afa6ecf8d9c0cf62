import { incrementalExchange, unfinishedExchange } from "@tranche/urql";
import { Client, fetchExchange, mapExchange } from "@urql/core";
import { cacheExchange as graphcache } from "@urql/exchange-graphcache";
import { relayPagination, simplePagination } from "@urql/exchange-graphcache/extras";
import { introspectionFromSchema } from "graphql";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { ALL_TASKS, edit, startBoard, taskIds, TASKS } from "./board.ts";
import { createClient, watch } from "./client.ts";

beforeEach(() => {
  // Under "test", Graphcache neither collects garbage nor writes to its storage.
  vi.stubEnv("NODE_ENV", "development");
  const warn = vi.spyOn(console, "warn");
  return () => {
    vi.unstubAllEnvs();
    const { calls } = warn.mock;
    warn.mockRestore();
    expect(calls).toEqual([]);
  };
});

const cache = (config?) => () => graphcache(config);
const IDS = "{ board { id tasks { ...Id } } } fragment Id on Task { id }";

describe.each([false, true])("an unfinished list (with a schema: %s)", (hasSchema) => {
  async function begin(query = TASKS, more = {}) {
    const board = await startBoard("t3 1");
    const config = {
      ...more,
      schema: hasSchema ? introspectionFromSchema(board.schema) : undefined,
    };
    const client = createClient(board, { cache: cache(config) });
    const watcher = watch(client.query(query, {}));
    await watcher.until((result) => taskIds(result)?.length === 2);
    return { board, client, watcher, config };
  }

  test("is fetched by another query, whose answer later parts leave alone", async () => {
    const { board, client, watcher } = await begin();
    const other = watch(client.query(IDS, {}));
    expect(taskIds(await other.last())).toEqual(ALL_TASKS);
    board.gates.releaseAll();

    expect((await watcher.last()).data.board.tasks).toMatchObject(board.rows);
    expect(taskIds(await other.last())).toEqual(ALL_TASKS);
    expect(board.queries()).toBe(2);
  });

  test("is not null for another query if its field has arguments", async () => {
    const withArgument = (query) => query.replace("tasks", 'tasks(status: "open")');
    const { client, watcher } = await begin(withArgument(TASKS));
    watcher.unsubscribe();
    expect(taskIds(await client.query(withArgument(IDS), {}))).toEqual(ALL_TASKS);
  });

  test("is fetched after a reload from storage, even without Tranche", async () => {
    const saved = {};
    const storage = {
      readData: async () => ({ ...saved }),
      writeData: async (entries) => void Object.assign(saved, entries),
    };
    const { board, config } = await begin(TASKS, { storage });
    await expect.poll(() => JSON.stringify(saved)).toContain("title of t2");

    const hydration = Promise.withResolvers();
    const reloaded = graphcache({
      ...config,
      storage: { ...storage, onCacheHydrated: hydration.resolve },
    });
    const stock = new Client({ url: board.url, exchanges: [reloaded, fetchExchange] });
    await hydration.promise;
    expect(taskIds(await stock.query(IDS, {}))).toEqual(ALL_TASKS);
  });
});

test("a list of scalars shows as it grows, and is unfinished for another query", async () => {
  const board = await startBoard("green");
  const client = createClient(board, { cache: cache() });
  await watch(client.query("{ tags @stream }", {})).until(({ data }) => data.tags.length === 1);
  expect(client.readQuery("{ tags }", {})).toBeNull();
});

test("a list that another query holds whole stays whole, and its items show as they come", async () => {
  const board = await startBoard("t3 2");
  const client = createClient(board, { cache: cache() });
  const other = watch(client.query(IDS, {}));
  await other.last();
  const watcher = watch(client.query(TASKS, {}));
  const { data } = await watcher.until((result) => taskIds(result).length === 2);
  expect(data.board.tasks).toMatchObject(board.rows.slice(0, 2));

  board.gates.releaseAll();
  await watcher.last();
  for (const result of other.results) expect(taskIds(result)).toEqual(ALL_TASKS);
  expect(board.queries()).toBe(2);
});

test("resolvers apply to each part", async () => {
  const resolvers = { Task: { title: ({ title }) => title.toUpperCase() } };
  const client = createClient(await startBoard("t2"), { cache: cache({ resolvers }) });
  const { data } = await watch(client.query(TASKS, {})).first();
  expect(data.board.tasks).toMatchObject([{ title: "TITLE OF T1" }]);
});

test("a query whose plain fields are cached is sent for its deferred ones", async () => {
  const client = createClient(await startBoard(), { cache: cache() });
  await client.query("{ board { id } }", {});
  const { data } = await client.query("{ board { id ... @defer { summary } } }", {});
  expect(data.board.summary).toBe("summary");
});

test("so it is once an optimistic update of those fields has ended", async () => {
  const optimistic = { edit: (task) => ({ __typename: "Task", ...task }) };
  const client = createClient(await startBoard(), { cache: cache({ optimistic }) });
  await client.query("{ board { id tasks { id title } } }", {});
  watch(edit(client, "t1", "edited"));
  const query = "{ board { id tasks { id title ... @defer { note } } } }";
  const { data } = await watch(client.query(query, {})).last();
  expect(data.board.tasks[0]).toEqual({ id: "t1", title: "edited", note: "note" });
});

test("a deferred field with an error of its own is null", async () => {
  const board = await startBoard();
  board.failing.add("bio");
  const query = "{ board { id owner { id ... @defer { bio } } } }";
  const { data } = await createClient(board, { cache: cache() }).query(query, {});
  expect(data.board.owner).toEqual({ id: "o", bio: null });
});

const delaying = (hook) => mapExchange({ [hook]: async (value) => value });

test.each([
  ["it comes before unfinishedExchange", () => [graphcache(), unfinishedExchange()]],
  ["operations reach it late", () => [unfinishedExchange(), delaying("onOperation"), graphcache()]],
  ["results reach it late", () => [unfinishedExchange(), graphcache(), delaying("onResult")]],
])("if %s, a query still ends, and one warning names the cause", async (_why, exchanges) => {
  const warn = vi.mocked(console.warn).mockImplementation(() => {});
  const board = await startBoard("t3");
  const client = new Client({
    url: board.url,
    exchanges: [...exchanges(), incrementalExchange(), fetchExchange],
  });
  const watcher = watch(client.query(TASKS, {}));
  await watcher.until((result) => taskIds(result).length === 2);
  await edit(client, "t1", "edited");
  board.gates.releaseAll();

  await watcher.until(({ data, hasNext, stale }) => !hasNext && !stale && data);
  expect(watcher.results.at(-1).data.board.tasks).toEqual(board.rows);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("cannot reach Graphcache"));
  warn.mockClear();
});

test("an object that is selected inside and outside a fragment shows early", async () => {
  const board = await startBoard("bio");
  const query = "{ board { id owner { id name } ... @defer { owner { id bio } } } }";
  const watcher = watch(createClient(board, { cache: cache() }).query(query, {}));
  expect((await watcher.first()).data.board.owner.name).toBe("Ada");
  board.gates.releaseAll();
  expect((await watcher.last()).data.board.owner.bio).toBe("bio");
});

describe.each([
  {
    name: "simplePagination",
    query: `query ($skip: Int! = 0) { board { id
      page(skip: $skip, limit: 2) @stream(initialCount: 1) { id } } }`,
    next: { skip: 2 },
    idsOf: ({ data }) => data?.board.page.map(({ id }) => id) ?? [],
  },
  {
    name: "relayPagination",
    query: `query ($after: String) { board { id feed(first: 2, after: $after) {
      edges @stream(initialCount: 1) { cursor node { id } } pageInfo { endCursor hasNextPage } } } }`,
    next: { after: "t2" },
    idsOf: ({ data }) => data?.board.feed.edges.map(({ node }) => node.id) ?? [],
  },
])("$name", ({ name, query, next, idsOf }) => {
  const resolvers = { Board: { page: simplePagination(), feed: relayPagination() } };

  async function begin() {
    const board = await startBoard("t2 1");
    const client = createClient(board, { cache: cache({ resolvers }) });
    const first = watch(client.query(query, {}));
    await first.first();
    return { board, client, first };
  }

  function expectNoHole({ results }, ids) {
    const lists = results.map(idsOf);
    expect(lists).toEqual(lists.map(({ length }) => ids.slice(0, length)));
    expect(lists.at(-1)).toEqual(ids);
  }

  test("loading more mid-stream leaves no hole, and costs no request", async () => {
    const { board, client, first } = await begin();
    first.unsubscribe();
    const second = watch(client.query(query, next));
    await expect.poll(board.queries).toBe(2);
    board.gates.releaseAll();
    await second.last();
    expectNoHole(second, ALL_TASKS);
    expect(board.queries()).toBe(2);
  });

  test.each([false, true])("a later page grows at the end (with a schema: %s)", async (has) => {
    const board = await startBoard("t4");
    const schema = has ? introspectionFromSchema(board.schema) : undefined;
    const client = createClient(board, { cache: cache({ resolvers, schema }) });
    await client.query(query, {});
    const second = watch(client.query(query, next));
    await second.until((result) => idsOf(result).length === 3);
    board.gates.releaseAll();
    await second.last();
    expectNoHole(second, ALL_TASKS);
  });

  test("loading more after a cut finishes the first page", async () => {
    const { board, client, first } = await begin();
    board.cut();
    await first.last();
    first.unsubscribe();
    const second = watch(client.query(query, next));
    await second.last();
    expectNoHole(second, ALL_TASKS);
  });

  test.runIf(name === "relayPagination")(
    "a row that has moved past the first page is fetched",
    async () => {
      const { board, client, first } = await begin();
      board.cut();
      await first.last();
      first.unsubscribe();
      board.rows.unshift({ id: "t0", title: "new" });
      const second = watch(client.query(query, next));
      await second.last();
      expectNoHole(second, ["t0", ...ALL_TASKS]);
    },
  );
});
