import { createResultStore, executeQuery } from "@tranche/core";
import {
  createGates,
  SERVER_MODES,
  startGraphQLServer,
  STREAMING_MODES,
} from "@tranche/e2e-support";
import { createShopSchema } from "@tranche/example-server";
import {
  experimentalExecuteIncrementally,
  GraphQLDeferDirective,
  GraphQLSchema,
  GraphQLStreamDirective,
  parse,
} from "graphql";
import { describe, expect, onTestFinished, test } from "vitest";

const QUERY = `query Page($id: ID!) {
  product(id: $id) {
    name
    ...Stock @defer(label: "stock")
    ... @defer(label: "related") { related { id } }
    reviews @stream(label: "reviews") { rating }
  }
}
fragment Stock on Product { stock { available } }`;
const variables = { id: "kettle" };
const PRODUCT = {
  name: "Gooseneck kettle",
  stock: { available: 12 },
  related: [{ id: "dripper" }, { id: "grinder" }, { id: "scale" }],
  reviews: [5, 4, 5, 3].map((rating) => ({ rating })),
};

async function start(mode, ...held) {
  const gates = createGates(...held);
  const server = await startGraphQLServer(mode, createShopSchema(gates.pass), { page: QUERY });
  onTestFinished(server.close);
  const { url, accept } = server;
  return {
    gates,
    server,
    run: (options) => executeQuery({ url, accept, query: QUERY, variables, ...options }),
  };
}

describe.each(STREAMING_MODES)("%s", (mode) => {
  test("each piece is seen before the next resolver is released", async () => {
    const { gates, run } = await start(mode, "stock", "related", "review-1");
    const execution = run();
    expect((await execution.first()).data).toEqual({
      product: { name: PRODUCT.name, reviews: [] },
    });

    gates.release("stock");
    const { data, fragments } = await execution.ready("stock");
    expect(data.product).toEqual({ name: PRODUCT.name, stock: PRODUCT.stock, reviews: [] });
    expect(Object.fromEntries(fragments.map(({ label, state }) => [label, state]))).toEqual({
      stock: "done",
      related: "pending",
      reviews: "pending",
    });

    gates.release("review-1");
    for await (const result of execution) {
      if (result.data.product.reviews.length === 4) gates.release("related");
    }
    expect(await execution.final()).toEqual({
      data: { product: PRODUCT },
      errors: [],
      hasNext: false,
    });
  });

  test("a failed fragment rejects `ready` at once, and leaves its siblings alone", async () => {
    const { gates, run } = await start(mode, "stock");
    const query =
      '{ product { id ... @defer(label: "bad") { name warranty } ... @defer { stock { available } } } }';
    const execution = run({ query });
    await expect(execution.ready("bad")).rejects.toThrow("The warranty service is down.");
    gates.release("stock");
    expect(await execution.final()).toMatchObject({
      data: { product: { id: "kettle", stock: PRODUCT.stock } },
      errors: [{ path: ["product", "warranty"] }],
    });
  });

  test("leaving the loop closes the connection", async () => {
    const { server, run } = await start(mode, "stock");
    for await (const _ of run()) break;
    expect(await server.requests[0].closed).toBe(false);
  });

  test("a dropped socket is TRUNCATED, with the data so far", async () => {
    const { server, run } = await start(mode, "stock", "related", "review-1");
    const execution = run();
    const { data } = await execution.first();
    server.server.closeAllConnections();
    await expect(execution.final()).rejects.toMatchObject({ code: "TRUNCATED", partial: { data } });
  });
});

describe.each(SERVER_MODES)("%s", (mode) => {
  test.each([
    ["GET", { method: "GET" }],
    ["a parsed document", { query: parse(QUERY) }],
    ["a persisted id", { query: undefined, documentId: "page" }],
    ["a persisted id by GET", { query: undefined, documentId: "page", method: "GET" }],
    ["the default Accept", { accept: undefined }],
  ])("answers %s", async (_name, options) => {
    const execution = (await start(mode)).run(options);
    expect((await execution.ready("stock")).data.product.stock).toEqual(PRODUCT.stock);
    expect((await execution.final()).data).toEqual({ product: PRODUCT });
  });

  test("an invalid query is a result", async () => {
    const { data, errors } = await (await start(mode)).run({ query: "{ nope }" }).final();
    expect([data, errors[0].message]).toEqual([undefined, expect.stringContaining("nope")]);
  });
});

test("a subscription on Yoga gives each event once, as it happens", async () => {
  const { gates, run } = await start("Yoga SSE", "countdown-2");
  const seen = [];
  for await (const { data } of run({
    query: "subscription { countdown(from: 3) }",
    accept: undefined,
  })) {
    seen.push(data.countdown);
    gates.releaseAll();
  }
  expect(seen).toEqual([3, 2, 1]);
});

test("Yoga's refusal of a JSON-only Accept names the header", async () => {
  const execution = (await start("Yoga 2022")).run({ accept: "application/json" });
  await expect(execution.final()).rejects.toMatchObject({
    status: 406,
    message: expect.stringContaining("Accept"),
  });
});

test("the store takes graphql 17's payloads in process", async () => {
  const shop = createShopSchema(async () => {}).toConfig();
  const directives = [
    ...shop.directives.filter(({ name }) => !/defer|stream/.test(name)),
    GraphQLDeferDirective,
    GraphQLStreamDirective,
  ];
  const { initialResult, subsequentResults } = await experimentalExecuteIncrementally({
    schema: new GraphQLSchema({ ...shop, directives }),
    document: parse(QUERY.replace("name", "name ... @defer { warranty }")),
    variableValues: variables,
  });
  const store = createResultStore();
  store.apply(initialResult);
  for await (const payload of subsequentResults) store.apply(payload);
  expect(store.getSnapshot()).toEqual({
    data: { product: PRODUCT },
    errors: [
      {
        message: "The warranty service is down.",
        path: ["product", "warranty"],
        locations: expect.any(Array),
      },
    ],
    hasNext: false,
  });
});
