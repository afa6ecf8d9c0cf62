import { useDeferStream } from "@graphql-yoga/plugin-defer-stream";
import { startGraphQLServer } from "@tranche/e2e-support";
import { createSchema, createShopSchema, createYogaHandler, listen } from "@tranche/example-server";
import { authExchange } from "@urql/exchange-auth";
import { persistedExchange } from "@urql/exchange-persisted";
import { retryExchange } from "@urql/exchange-retry";
import { GraphQLError } from "graphql";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  ALL_REVIEWS,
  CACHES,
  createClient,
  reviewIds,
  startShop,
  STREAMED,
  watch,
} from "./client.ts";

/** Yoga with one more plugin, behind a `guard` that may answer first. */
async function startYoga({ plugin = {}, guard = () => false }) {
  const schema = createShopSchema(async () => {});
  const yoga = createYogaHandler({ schema, plugins: [useDeferStream(), plugin] });
  const server = await listen(
    (request, response) => guard(request, response) || yoga(request, response),
  );
  onTestFinished(server.close);
  return server;
}

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  const retry = () =>
    retryExchange({ initialDelayMs: 1, randomDelay: false, maxNumberAttempts: 3 });

  test("retryExchange starts a cut stream again", async () => {
    const shop = await startShop("Yoga id-based", "review-3");
    const watcher = watch(createClient(shop, { cache, between: [retry()] }).query(STREAMED, {}));
    await watcher.until((result) => reviewIds(result).length === 2);
    shop.cut();
    shop.gates.releaseAll();

    expect(reviewIds(await watcher.last())).toEqual(ALL_REVIEWS);
    expect(watcher.results.filter(({ error }) => error)).toEqual([]);
    expect(shop.requests).toHaveLength(2);
  });

  test("retryExchange gives up on a stream that always breaks after its first data", async () => {
    const shop = await startShop("Yoga id-based", "review-2");
    const source = createClient(shop, { cache, between: [retry()] }).query(STREAMED, {});
    source.subscribe(({ hasNext }) => hasNext && shop.cut());

    expect((await source).error.networkError.code).toBe("TRUNCATED");
    expect(shop.requests).toHaveLength(3);
  });

  test("authExchange refreshes on a 401 that is not GraphQL", async () => {
    const tokens = [];
    const server = await startYoga({
      guard({ headers }, response) {
        tokens.push(headers.authorization);
        return headers.authorization !== "fresh" && response.writeHead(401).end("Sign in");
      },
    });
    let authorization = "expired";
    const auth = authExchange(async (utilities) => ({
      addAuthToOperation: (operation) => utilities.appendHeaders(operation, { authorization }),
      didAuthError: (error) => error.response?.status === 401,
      refreshAuth: async () => void (authorization = "fresh"),
    }));

    const result = await createClient(server, { cache, between: [auth] }).query(STREAMED, {});
    expect(reviewIds(result)).toEqual(ALL_REVIEWS);
    expect(tokens).toEqual(["expired", "fresh"]);
  });
});

describe.each([undefined, "text/event-stream"])("persistedExchange with accept %s", (accept) => {
  async function setUp() {
    const known = new Map();
    const sent = [];
    const plugin = {
      onParams({ params, setParams }) {
        const hash = params.extensions.persistedQuery.sha256Hash;
        sent.push(params.query ? "text" : "hash");
        if (params.query) known.set(hash, params.query);
        if (!known.has(hash)) throw new GraphQLError("PersistedQueryNotFound");
        setParams({ ...params, query: known.get(hash) });
      },
    };
    const client = createClient(
      { ...(await startYoga({ plugin })), accept },
      {
        between: [persistedExchange({ enableForSubscriptions: true })],
        requestPolicy: "network-only",
        fetchSubscriptions: true,
      },
    );
    return { client, sent };
  }

  test("sends a query's text only after a miss", async () => {
    const { client, sent } = await setUp();
    expect(reviewIds(await client.query(STREAMED, {}))).toEqual(ALL_REVIEWS);
    expect(reviewIds(await client.query(STREAMED, {}))).toEqual(ALL_REVIEWS);
    expect(sent).toEqual(["hash", "text", "hash"]);
  });

  test("subscribes once after a miss", async () => {
    const { client, sent } = await setUp();
    const last = await client.subscription("subscription { countdown(from: 2) }", {});
    expect(last.data).toEqual({ countdown: 1 });
    expect(sent).toEqual(["hash", "text"]);
  });
});

test("a persisted document is sent as its id alone", async () => {
  // Outside production, the client refuses a document with no definitions.
  vi.stubEnv("NODE_ENV", "production");
  onTestFinished(() => void vi.unstubAllEnvs());
  const server = await startGraphQLServer(
    "Yoga id-based",
    createShopSchema(async () => {}),
    { reviews: STREAMED },
  );
  onTestFinished(server.close);

  const result = await createClient(server).query(
    { kind: "Document", definitions: [], documentId: "reviews" },
    {},
  );
  expect(reviewIds(result)).toEqual(ALL_REVIEWS);
  expect(server.requests[0].request.url).not.toContain("query=");
});

test("a file is uploaded, and the answer deferred", async () => {
  const schema = createSchema({
    typeDefs: `scalar File
      type Query { unused: Int }
      type Mutation { upload(file: File!): Upload }
      type Upload { name: String, text: String }`,
    resolvers: {
      Mutation: { upload: (_, { file }) => ({ name: file.name, text: () => file.text() }) },
    },
  });
  const server = await startGraphQLServer("Yoga id-based", schema);
  onTestFinished(server.close);

  // Files go by HTTP, even past a `connect` that takes every operation.
  for (const options of [{}, { connect: () => ({ data: { upload: null } }) }]) {
    const { data } = await createClient(server, { options }).mutation(
      "mutation ($file: File!) { upload(file: $file) { name ... @defer { text } } }",
      { file: new File(["Tea, 2 €"], "list.txt") },
    );
    expect(data.upload).toMatchObject({ name: "list.txt", text: "Tea, 2 €" });
  }
});
