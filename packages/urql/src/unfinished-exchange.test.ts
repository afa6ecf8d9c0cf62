import { cacheExchange, Client } from "@urql/core";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { incrementalExchange, unfinishedExchange } from "./index.ts";

const QUERY = "{ kiln { id ... @defer { heat } } }";
const KILN = { __typename: "Kiln", id: "k" };

/** The first response stalls after its first part. Later ones are whole, with their number as heat. */
async function begin() {
  let queries = 0;
  function connect(_, { operationType }) {
    if (operationType === "mutation") return { data: { fire: KILN } };
    if (++queries > 1) return { data: { kiln: { ...KILN, heat: queries } } };
    const first = { data: { kiln: KILN }, hasNext: true };
    return new ReadableStream({ start: (controller) => controller.enqueue(first) });
  }
  const exchanges = [unfinishedExchange(), cacheExchange, incrementalExchange({ connect })];
  const client = new Client({ url: "/", exchanges });
  const onResult = vi.fn();
  const watcher = client.query(QUERY, {}).subscribe(onResult);
  await vi.waitFor(() => expect(onResult).toHaveBeenCalled(), { timeout: 10_000 });
  return { client, watcher };
}

// In production, `@urql/core` 5.0 leaves `context.meta` out.
describe.each(["development", "production"])("in %s", (mode) => {
  beforeEach(() => {
    vi.stubEnv("NODE_ENV", mode);
    return () => void vi.unstubAllEnvs();
  });

  test("a response that was left is a beginning with an error, until it is fetched", async () => {
    const { client, watcher } = await begin();
    watcher.unsubscribe();
    const cached = await client.query(QUERY, {}, { requestPolicy: "cache-only" });
    expect(cached).toMatchObject({
      data: { kiln: KILN },
      error: { networkError: { code: "ABORTED" } },
    });
    expect((await client.query(QUERY, {})).data.kiln.heat).toBe(2);
  });

  test("a refetch during a response is sent", async () => {
    const { client } = await begin();
    const refetched = await client.query(QUERY, {}, { requestPolicy: "network-only" });
    expect(refetched.data.kiln.heat).toBe(2);
  });

  test("an invalidation during a response is not lost", async () => {
    const { client } = await begin();
    await client.mutation("mutation { fire { id } }", {});
    expect((await client.query(QUERY, {})).data.kiln.heat).toBe(2);
  });
});
