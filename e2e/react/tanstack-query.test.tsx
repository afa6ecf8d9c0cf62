import {
  persistQueryClientRestore,
  persistQueryClientSubscribe,
} from "@tanstack/query-persist-client-core";
import {
  dehydrate,
  hydrate,
  MutationObserver,
  QueryClient,
  QueryObserver,
  useQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import * as VueQuery from "@tanstack/vue-query";
import { isComplete } from "@tranche/core";
import { guardUnfinished, incrementalQuery } from "@tranche/tanstack";
import { parse } from "graphql";
import { StrictMode, Suspense } from "react";
import { describe, expect, onTestFinished, test } from "vitest";
import { computed, effectScope, ref } from "vue";
import { createLine } from "./support/line.ts";
import { patch } from "./support/manual.ts";
import { eventually, render } from "./support/page.tsx";
import { startShop } from "./support/shop.ts";
import { idle } from "./support/time.ts";

const QUERY = `{ item { name } ... @defer(label: "a") { a } ... @defer(label: "b") { b } }`;
const start = (name) => ({ data: { item: { name } }, hasNext: true });
const a = (value) => patch("a", [], { a: value });
const b = (value) => ({ ...patch("b", [], { b: value }), hasNext: false });
const textOf = ({ data }) => `${data.item.name} ${data.a ?? "-"} ${data.b ?? "-"}`;
const statesOf = (result) => result.fragments.map(({ state }) => state);

function createClient(Client = QueryClient) {
  const client = new Client({ defaultOptions: { queries: { staleTime: Infinity, retry: false } } });
  onTestFinished(() => client.clear());
  return client;
}

function setUp(more = {}) {
  const line = createLine();
  const options = { ...incrementalQuery({ query: QUERY, connect: line.connect }), ...more };
  const client = createClient();

  function watch(on = client) {
    const observer = new QueryObserver(on, options);
    const leave = observer.subscribe(() => {});
    const result = () => observer.getCurrentResult();
    const shows = (text) => eventually(() => result().data && textOf(result().data)).toBe(text);
    return { leave, result, shows, refetch: () => observer.refetch() };
  }

  /** A watcher whose response has brought one of its two fragments. */
  async function watchHalf() {
    const watcher = watch();
    (await line.request(1)).send(start("Kettle"), a(1));
    await watcher.shows("Kettle 1 -");
    return watcher;
  }

  const rename = (name) =>
    client.setQueryData(options.queryKey, (old) => ({
      ...old,
      data: { ...old.data, item: { name } },
    }));
  return { ...line, options, client, watch, watchHalf, rename };
}

test.each([useQuery, useSuspenseQuery].map((hook) => [hook.name, hook]))(
  "%s shows each part, after one request under StrictMode",
  async (_name, useHook) => {
    const shop = await startShop("request", "stock");
    const client = createClient();
    function Product() {
      const product = useHook(incrementalQuery(shop.options), client).data?.data.product;
      return product ? `${product.name}: ${product.stock?.available ?? "counting"}` : "Loading";
    }
    const page = render(
      <StrictMode>
        <Suspense fallback="Loading">
          <Product />
        </Suspense>
      </StrictMode>,
    );
    await page.shows("Loading");
    shop.gates.release("request");
    await page.shows("Gooseneck kettle: counting");
    shop.gates.release("stock");
    await page.shows("Gooseneck kettle: 12");
    expect(shop.calls).toHaveLength(1);
  },
);

test("Vue shows each part, and follows its variables", async () => {
  const shop = await startShop("stock");
  const client = createClient(VueQuery.QueryClient);
  const id = ref("kettle");
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  const options = computed(() =>
    incrementalQuery({ ...shop.options, variables: { id: id.value } }),
  );
  const { data } = scope.run(() => VueQuery.useQuery(options, client));
  const text = computed(
    () => data.value && `${data.value.data.product.name} ${statesOf(data.value)}`,
  );

  await eventually(() => text.value).toBe("Gooseneck kettle pending");
  id.value = "scale";
  await eventually(() => text.value).toBe("Brewing scale pending");
  expect(await shop.requests[0].closed).toBe(false);
  shop.gates.release("stock");
  await eventually(() => text.value).toBe("Brewing scale done");
});

test("the key comes from the url, the document and the variables", () => {
  const query = parse("{ a }");
  const keyOf = (more) => incrementalQuery({ url: "http://127.0.0.1/", query, ...more }).queryKey;
  const same = { url: new URL("http://127.0.0.1/"), query: parse("{ a }"), headers: { a: "1" } };
  expect(keyOf(same)).toEqual(keyOf({}));
  const others = [{ url: "/" }, { query: "{ b }" }, { documentId: "1" }, { variables: { id: 1 } }];
  for (const other of others) expect(keyOf(other)).not.toEqual(keyOf({}));
});

test("a prefetch ends with the whole result, which the next reader takes", async () => {
  const { client, options, request, requests, watch } = setUp();
  const prefetch = client.prefetchQuery(options);
  (await request(1)).send(start("Kettle"), a(1), b(2));
  await prefetch;
  expect(isComplete(watch().result().data)).toBe(true);
  expect(requests).toHaveLength(1);
});

test("select sees each part, and what it picks stays the same object", async () => {
  const { watch, request } = setUp({
    select: ({ data }) => ({ item: { ...data.item }, a: data.a }),
  });
  const { result } = watch();
  (await request(1)).send(start("Kettle"));
  await eventually(() => result().data).toEqual({ item: { name: "Kettle" } });
  const { item } = result().data;
  (await request(1)).send(a(1));
  await eventually(() => result().data.a).toBe(1);
  expect(result().data.item).toBe(item);
});

test("a refetch keeps what is on show, and an equal answer is the same object", async () => {
  const { watchHalf, request } = setUp();
  const { result, shows, refetch } = await watchHalf();
  (await request(1)).send(b(2));
  await eventually(() => result().isFetching).toBe(false);
  const before = result().data;
  const refetched = refetch();
  (await request(2)).send(start("Kettle"), a(1));
  await idle();
  await shows("Kettle 1 2");
  (await request(2)).send(b(2));
  expect((await refetched).data).toBe(before);
});

describe("an invalidation is not lost", () => {
  test("between two parts", async () => {
    const { client, watchHalf, request, requests } = setUp();
    const { shows } = await watchHalf();
    void client.invalidateQueries();
    (await request(2)).send(start("Scale"), a(3), b(4));
    await shows("Scale 3 4");
    expect(requests.map(({ signal }) => signal.aborted)[0]).toBe(true);
    expect(requests).toHaveLength(2);
  });

  test("before the first part, however often", async () => {
    const { client, watch, request, requests } = setUp();
    const { shows } = watch();
    for (let count = 0; count < 10; count++) {
      void client.invalidateQueries();
      await request(2);
    }
    requests[1].send(start("Old"), a(1), b(2));
    (await request(3)).send(start("Scale"), a(3), b(4));
    await shows("Scale 3 4");
    expect(requests).toHaveLength(3);
  });

  test("during a prefetch", async () => {
    const { client, options, request } = setUp();
    const fetched = client.fetchQuery(options);
    (await request(1)).send(start("Kettle"));
    await eventually(() => client.getQueryData(options.queryKey)).toBeDefined();
    await client.invalidateQueries();
    (await request(2)).send(start("Scale"), a(3), b(4));
    expect(textOf(await fetched)).toBe("Scale 3 4");
  });
});

test.each([false, true])(
  "an optimistic update stays until its mutation ends, and the rest follows (cancels: %s)",
  async (cancels) => {
    const { client, watchHalf, request, requests, rename } = setUp();
    const { shows } = await watchHalf();
    const { promise, resolve } = Promise.withResolvers();
    async function onMutate() {
      if (cancels) await client.cancelQueries();
      rename("Guess");
    }
    void new MutationObserver(client, { mutationFn: () => promise, onMutate }).mutate();
    await idle();
    await shows("Guess 1 -");
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
    resolve();
    (await request(2)).send(start("Scale"), a(1), b(2));
    await shows("Scale 1 2");
  },
);

describe("half a result is never fresh", () => {
  test.each([
    ["its watcher left", ({ leave }) => leave(), ["done", "pending"]],
    ["it was cancelled", (_, { client }) => client.cancelQueries(), ["done", "pending"]],
    ["a cut", (_, { requests }) => requests[0].cut(), ["done", "failed"]],
    [
      "a fragment failed",
      (_, { requests }) =>
        requests[0].send({
          ...patch("b", [], null, { errors: [{ message: "Down", path: ["b"] }] }),
          hasNext: false,
        }),
      ["done", "failed"],
    ],
  ])("after %s", async (_how, interrupt, states) => {
    const stage = setUp();
    await interrupt(await stage.watchHalf(), stage);
    await eventually(() => stage.client.isFetching()).toBe(0);
    const { result, shows } = stage.watch();
    expect(statesOf(result().data)).toEqual(states);
    (await stage.request(2)).send(start("Scale"), a(3), b(4));
    await shows("Scale 3 4");
  });

  test.each([{}, { staleTime: "static" }, { refetchOnMount: false }])(
    "after it was left, with %j",
    async (more) => {
      const { watchHalf, watch, request, requests, client, options, rename } = setUp(more);
      (await watchHalf()).leave();
      await eventually(() => requests[0].signal.aborted).toBe(true);
      if (client.getQueryData(options.queryKey)) rename("Edited");
      const { shows } = watch();
      (await request(2)).send(start("Scale"), a(3), b(4));
      await shows("Scale 3 4");
    },
  );

  describe.each([{}, { staleTime: "static" }, { refetchOnMount: false }])("with %j", (more) => {
    test("for a second reader after a cut", async () => {
      const { watchHalf, watch, request, client } = setUp(more);
      await watchHalf();
      (await request(1)).cut();
      await eventually(() => client.isFetching()).toBe(0);
      const { shows } = watch();
      (await request(2)).send(start("Scale"), a(3), b(4));
      await shows("Scale 3 4");
    });

    test("for fetchQuery after a cut", async () => {
      const { request, client, options } = setUp(more);
      const prefetch = client.prefetchQuery(options);
      (await request(1)).send(start("Kettle"));
      await eventually(() => client.getQueryData(options.queryKey)).toBeDefined();
      (await request(1)).cut();
      await prefetch;
      const fetched = client.fetchQuery(options);
      (await request(2)).send(start("Scale"), a(3), b(4));
      expect(textOf(await fetched)).toBe("Scale 3 4");
    });

    test("in a guarded client that was restored and then edited", async () => {
      const { client, options, watchHalf, watch, request } = setUp(more);
      await watchHalf();
      const other = createClient();
      guardUnfinished(other);
      hydrate(other, JSON.parse(JSON.stringify(dehydrate(client))));
      other.setQueryData(options.queryKey, (old) => ({ ...old, data: { ...old.data, a: 2 } }));
      other.setQueryData(["page"], { hasNext: true });
      const { shows } = watch(other);
      (await request(2)).send(start("Scale"), a(3), b(4));
      await shows("Scale 3 4");
      expect(other.getQueryState(["page"]).isInvalidated).toBe(false);
    });
  });

  test("at any moment when a persister may save it", async () => {
    const { client, watchHalf, rename } = setUp();
    const marks = new Set();
    client.getQueryCache().subscribe(({ query: { state } }) => {
      if (state.data) marks.add(state.isInvalidated);
    });
    await watchHalf();
    rename("Edited");
    expect([...marks]).toEqual([true]);
  });

  test("in a dehydrated cache, which keeps its fragments", async () => {
    const { client, watchHalf, watch, request } = setUp();
    await watchHalf();
    const other = createClient();
    hydrate(other, JSON.parse(JSON.stringify(dehydrate(client))));
    const { result, shows } = watch(other);
    expect(statesOf(result().data)).toEqual(["done", "pending"]);
    (await request(2)).send(start("Scale"), a(3), b(4));
    await shows("Scale 3 4");
  });
});

test("a persisted result is stale while half, and fresh once whole", async () => {
  const { client, options, watchHalf, request } = setUp();
  let saved;
  const persister = {
    persistClient: (state) => void (saved = JSON.stringify(state)),
    restoreClient: () => JSON.parse(saved),
  };
  async function restore() {
    const queryClient = createClient();
    await persistQueryClientRestore({ queryClient, persister });
    const { data, isInvalidated } = queryClient.getQueryState(options.queryKey);
    return [isInvalidated, ...statesOf(data)];
  }
  persistQueryClientSubscribe({ queryClient: client, persister });
  const { shows } = await watchHalf();
  expect(await restore()).toEqual([true, "done", "pending"]);
  (await request(1)).send(b(2));
  await shows("Kettle 1 2");
  expect(await restore()).toEqual([false, "done", "done"]);
});

test("TanStack's retry goes on from what a cut left", async () => {
  const { watchHalf, request } = setUp({ retry: 1, retryDelay: 0 });
  const { shows, result } = await watchHalf();
  (await request(1)).cut();
  (await request(2)).send(start("Scale"));
  await idle();
  await shows("Kettle 1 -");
  (await request(2)).send(a(3), b(4));
  await shows("Scale 3 4");
  expect(result().error).toBe(null);
});

test("a mutation is refused, since any refetch would repeat it", async () => {
  const { connect, requests } = createLine();
  const fetched = createClient().fetchQuery(incrementalQuery({ query: "mutation { a }", connect }));
  await expect(fetched).rejects.toThrow("would repeat a mutation");
  expect(requests).toEqual([]);
});
