import { CombinedGraphQLErrors, gql, NetworkStatus } from "@apollo/client";
import { describe, expect, test } from "vitest";
import { MODES } from "../support/matrix.ts";
import { startShop } from "../support/servers.ts";
import { watch } from "../support/watch.ts";
import { createClient } from "./client.ts";

const query = gql`
  query Page {
    product {
      id
      name
      ... @defer(label: "stock") {
        stock {
          available
        }
      }
      reviews @stream(initialCount: 1, label: "reviews") {
        id
      }
    }
  }
`;

describe.each(MODES)("%s", (mode) => {
  test("shows each part while the rest is held", async () => {
    const { options, gates } = await startShop(mode, "stock", "review-2", "review-3");
    const watcher = watch(createClient(options).watchQuery({ query }));

    const first = await watcher.until(({ data }) => data);
    expect(first).toMatchObject({ dataState: "streaming", networkStatus: NetworkStatus.streaming });
    expect(first.data.product).not.toHaveProperty("stock");

    gates.release("review-2");
    await watcher.until(({ data }) => data?.product.reviews.length === 2);
    gates.release("stock");
    expect(await watcher.until(({ data }) => data?.product.stock)).toMatchObject({ loading: true });

    gates.releaseAll();
    const last = await watcher.settled();
    expect(last).toMatchObject({ dataState: "complete", networkStatus: NetworkStatus.ready });
    expect(last.data.product.reviews).toHaveLength(4);
  });

  test("unsubscribing closes the connection", async () => {
    const { options, requests } = await startShop(mode, "stock");
    const watcher = watch(createClient(options).watchQuery({ query }));
    await watcher.until(({ data }) => data);
    watcher.stop();
    expect(await requests[0].closed).toBe(false);
  });

  test("a dropped connection is an error that holds what came before", async () => {
    const { options, server } = await startShop(mode, "stock");
    const watcher = watch(createClient(options).watchQuery({ query }));
    await watcher.until(({ data }) => data);
    server.closeAllConnections();
    expect(await watcher.settled()).toMatchObject({
      networkStatus: NetworkStatus.error,
      error: { code: "TRUNCATED", partial: { data: { product: { name: "Gooseneck kettle" } } } },
    });
  });

  test("an invalid query gives its GraphQL errors", async () => {
    const { options } = await startShop(mode);
    const invalid = createClient(options).query({
      query: gql`
        {
          ... @defer {
            nothing
          }
        }
      `,
    });
    await expect(invalid).rejects.toBeInstanceOf(CombinedGraphQLErrors);
  });

  test("onEvent follows the operation and its fragments", async () => {
    const { options } = await startShop(mode);
    const events = [];
    await createClient({ ...options, onEvent: (event) => events.push(event) }).query({ query });

    expect(events[0]).toMatchObject({
      operationName: "Page",
      operationType: "query",
      url: options.uri,
    });
    expect(
      events
        .filter(({ label }) => label)
        .map(({ type }) => type)
        .sort((a, b) => a.localeCompare(b)),
    ).toEqual(["fragment.done", "fragment.pending", "stream.done", "stream.pending"]);
    expect(events.filter((event) => "durationMs" in event)).toEqual([events.at(-1)]);
    expect(events.at(-1).type).toBe("operation.complete");
  });
});

test("a server that ignores the directives gives one result", async () => {
  const { options } = await startShop("directives ignored");
  const watcher = watch(createClient(options).watchQuery({ query }));
  expect((await watcher.settled()).data.product.reviews).toHaveLength(4);
  expect(watcher.seen.map(({ dataState }) => dataState)).toEqual(["empty", "complete"]);
});

test("GET streams too, and a mutation stays a POST", async () => {
  const { url, requests } = await startShop("Yoga id-based");
  const client = createClient({ uri: url, useGETForQueries: true });
  expect((await client.query({ query })).data.product.stock.available).toBe(12);
  const mutation = gql`
    mutation {
      rename(id: "kettle", name: "Jug") {
        id
        ... @defer {
          name
        }
      }
    }
  `;
  expect((await client.mutate({ mutation })).data.rename.name).toBe("Jug");
  expect(requests.map(({ request }) => request.method)).toEqual(["GET", "POST"]);
});

// Without directives the first response would be over, so `network-only` would be sent.
test.each([
  ["cache-first", 1],
  ["network-only", 2],
])("a %s query that joins one in flight gets all of it", async (fetchPolicy, requestCount) => {
  const { options, gates, requests } = await startShop("Yoga 2022", "stock");
  const client = createClient(options);
  const watcher = watch(client.watchQuery({ query }));
  await watcher.until(({ data }) => data?.product.reviews.length === 4);
  const joined = client.query({ query, fetchPolicy });
  gates.releaseAll();
  expect((await joined).data).toEqual((await watcher.settled()).data);
  expect(requests).toHaveLength(requestCount);
});

test.each([3, 0])("a subscription to Yoga gives each of %i events once", async (from) => {
  const { url } = await startShop("Yoga SSE");
  const subscription = gql`subscription { countdown(from: ${from}) }`;
  const client = createClient({ uri: url });
  const watcher = watch(client.subscribe({ query: subscription }));
  await watcher.until(({ isComplete }) => isComplete);
  expect(watcher.seen.slice(0, -1)).toEqual(
    [3, 2, 1].slice(0, from).map((countdown) => ({ data: { countdown } })),
  );
  expect("ROOT_SUBSCRIPTION" in client.extract()).toBe(from > 0);
});
