import { cacheExchange, Client, fetchExchange } from "@urql/core";
import { expect, test, vi } from "vitest";

const QUERY = "{ kiln { id name ... @defer { heat } } }";
const RENAME = "mutation { rename { id name } }";

/** A client on a fresh copy of the entry point, whose engine loads when `arrive` is called. */
async function setUp() {
  let loading = Promise.withResolvers<void>();
  let name = "old";
  const load = vi.fn(async () => {
    await loading.promise.finally(() => (loading = Promise.withResolvers()));
    return vi.importActual<object>("./execute.ts");
  });
  vi.resetModules();
  vi.doMock("@tranche/core/lazy", async (original) => {
    const core = await original<typeof import("@tranche/core/lazy")>();
    return { ...core, createLoader: () => core.createLoader(load) };
  });
  const { incrementalExchange, unfinishedExchange } = await import("./lazy.ts");

  const fetch = vi.fn(async (_, { body }) => {
    const isMutation = body.includes("mutation");
    if (isMutation) name = "new";
    const kiln = { __typename: "Kiln", id: "k", name, heat: 900 };
    return Response.json({ data: isMutation ? { rename: kiln } : { kiln } });
  });
  const exchanges = [unfinishedExchange(), cacheExchange, incrementalExchange(), fetchExchange];
  const client = new Client({ url: "/", fetch, preferGetMethod: false, exchanges });
  const fail = () => loading.reject(new Error("offline"));
  return { client, fetch, load, fail, arrive: () => loading.resolve() };
}

test("an operation without directives does not load the engine", async () => {
  const { client, load } = await setUp();
  expect((await client.query("{ kiln { id name } }", {})).data.kiln.name).toBe("old");
  expect((await client.mutation(RENAME, {})).data.rename.name).toBe("new");
  expect(load).not.toHaveBeenCalled();
});

test("a query is sent while the engine loads, and a mutation waits for it", async () => {
  const { client, fetch, arrive } = await setUp();
  const mutation = client.mutation("mutation { rename { ... @defer { heat } } }", {}).toPromise();
  const query = client.query(QUERY, {}).toPromise();
  await vi.waitFor(() => expect(fetch).toHaveBeenCalled());
  expect(fetch.mock.calls.map(([, { body }]) => body.includes("mutation"))).toEqual([false]);

  arrive();
  expect((await query).data.kiln.heat).toBe(900);
  expect((await mutation).data.rename.heat).toBe(900);
});

test("a mutation that ends while the engine loads is not lost", async () => {
  const { client, fetch, arrive } = await setUp();
  const query = client.query(QUERY, {}).toPromise();
  await vi.waitFor(() => expect(fetch).toHaveBeenCalled());
  await client.mutation(RENAME, {});
  arrive();
  expect((await query).data.kiln.name).toBe("new");
});

test("if the engine cannot load the error says so, and the next operation tries again", async () => {
  const { client, load, fail, arrive } = await setUp();
  const failed = client.query(QUERY, {}).toPromise();
  await vi.waitFor(() => expect(load).toHaveBeenCalled());
  fail();
  expect((await failed).error?.networkError?.message).toMatch(/could not be loaded.*offline/);

  arrive();
  expect((await client.query(QUERY, {})).data.kiln.heat).toBe(900);
});
