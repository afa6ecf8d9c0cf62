import {
  ApolloClient,
  CombinedGraphQLErrors,
  CombinedProtocolErrors,
  gql,
  HttpLink,
  InMemoryCache,
  ServerError,
  ServerParseError,
} from "@apollo/client";
import { ACCEPT, SUBSCRIPTION_ACCEPT } from "@tranche/core";
import { describe, expect, test, vi } from "vitest";
import { testEndings } from "../support/endings.ts";
import { answerWith, multipart, openMultipart } from "../support/servers.ts";
import { watch } from "../support/watch.ts";
import { createClient } from "./client.ts";

const query = gql`
  query Greet($name: String) {
    hello(name: $name)
  }
`;
const variables = { name: "Ada", unused: 1 };
const hello = () => Response.json({ data: { hello: "Hi" } });

const createStockClient = (options, rest) =>
  new ApolloClient({ cache: new InMemoryCache(), link: new HttpLink(options), ...rest });

describe("the request", () => {
  test.each([
    ["defaults", {}],
    [
      "uri, headers and credentials",
      { uri: "/a", headers: { "X-A": "1" }, credentials: "include" },
    ],
    ["a uri function", { uri: ({ operationName }) => `/graphql?${operationName}` }],
    ["fetchOptions", { fetchOptions: { mode: "cors", method: "GET" } }],
    ["useGETForQueries", { useGETForQueries: true }],
    ["includeExtensions", { includeExtensions: false }],
    ["includeUnusedVariables", { includeUnusedVariables: true }],
    ["preserveHeaderCase", { preserveHeaderCase: true, headers: { "X-A": "1" } }],
    ["print", { print: (node, print) => print(node).replace(/\s+/g, " ") }],
    ["client awareness", {}, {}, { clientAwareness: { name: "shop", version: "2" } }],
    [
      "context",
      { uri: "/a", headers: { a: "1", b: "1" }, credentials: "omit" },
      {
        uri: "/b",
        headers: { b: "2" },
        credentials: "include",
        fetchOptions: { cache: "no-store" },
        http: { includeQuery: false },
      },
    ],
  ])("is HttpLink's but for Accept: %s", async (_name, options, context, clientOptions) => {
    const fetch = answerWith(hello(), hello());
    for (const create of [createStockClient, createClient]) {
      await create({ ...options, fetch }, clientOptions).query({ query, variables, context });
    }
    const [stock, ours] = fetch.calls;
    const headers = { ...stock.headers, accept: ACCEPT };
    expect(ours).toEqual({ ...stock, headers, signal: expect.any(AbortSignal) });
  });

  test.each([
    [{ headers: { Accept: "a/a" }, preserveHeaderCase: true }, {}, "a/a"],
    [{ headers: { accept: "a/a" }, accept: "b/b" }, {}, "b/b"],
    [{ accept: "b/b" }, { headers: { Accept: "c/c" } }, "c/c"],
    [{ accept: "b/b" }, { http: { accept: ["d/d"] } }, "d/d,b/b"],
  ])("takes Accept from %j and %j", async (options, context, accept) => {
    const fetch = answerWith(hello());
    await createClient({ ...options, fetch }).query({ query, context });
    expect(new Headers(fetch.calls[0].headers).get("accept")).toBe(accept);
  });

  test("sends a deferred query as it was written", async () => {
    const fetch = answerWith(hello());
    await createClient({ fetch }).query({
      query: gql`
        {
          ... @defer {
            hello
          }
        }
      `,
    });
    expect(JSON.parse(fetch.calls[0].body).query).toContain("... @defer {");
  });

  test("fails if its variables cannot be sent", async () => {
    const context = { queryDeduplication: false };
    const options = { query, variables: { name: 1n }, context, fetchPolicy: "no-cache" };
    await expect(createClient({}).query(options)).rejects.toThrow(/BigInt/);
  });
});

describe("a failure", () => {
  async function failOnBoth(respond) {
    const fetch = async () => respond();
    const fail = (create) =>
      create({ fetch })
        .query({ query })
        .catch((error) => error);
    return { stock: await fail(createStockClient), ours: await fail(createClient) };
  }
  const refusal = { errors: [{ message: "Sign in first" }] };

  test.each([
    ["a proxy's page", () => new Response("Bad gateway", { status: 502 }), ServerError, "HTTP"],
    ["401 with errors", () => Response.json(refusal, { status: 401 }), ServerError, "HTTP"],
    ["JSON that is not GraphQL", () => Response.json({ ok: true }), ServerError, "MALFORMED"],
    ["a login page", () => new Response("<title>Sign in</title>"), ServerParseError, "MALFORMED"],
  ])("has HttpLink's class and our cause: %s", async (_name, respond, errorClass, code) => {
    const { stock, ours } = await failOnBoth(respond);
    expect(stock).toBeInstanceOf(errorClass);
    expect(ours).toBeInstanceOf(errorClass);
    expect(ours).toMatchObject({
      statusCode: stock.statusCode,
      bodyText: stock.bodyText,
      cause: { code },
    });
    expect(ours.response).toBeInstanceOf(Response);
  });

  test.each([
    [400, "application/json"],
    [401, "application/graphql-response+json"],
  ])("is a GraphQL result at %i %s", async (status, type) => {
    const headers = { "content-type": type };
    const { ours } = await failOnBoth(() => Response.json(refusal, { status, headers }));
    expect(ours).toBeInstanceOf(CombinedGraphQLErrors);
    expect(ours.errors).toEqual(refusal.errors);
  });

  test("with no response has the runtime's error as its cause", async () => {
    const { stock, ours } = await failOnBoth(() =>
      Promise.reject(new TypeError("Failed to fetch")),
    );
    expect(ours).toMatchObject({ code: "NETWORK", cause: stock });
  });
});

describe("stopping", () => {
  const deferred = gql`
    {
      a
      ... @defer {
        b
      }
    }
  `;

  function stall(options, context) {
    const { response, send } = openMultipart();
    send({ data: { a: 1 }, hasNext: true });
    const fetch = answerWith(response);
    const client = createClient({ ...options, fetch });
    return { fetch, ...watch(client.watchQuery({ query: deferred, context })) };
  }

  test("fetchOptions.signal gives its own reason, as on HttpLink", async () => {
    const controller = new AbortController();
    const { fetch, until, settled } = stall({}, { fetchOptions: { signal: controller.signal } });
    await until(({ data }) => data);
    controller.abort();
    expect((await settled()).error).toBe(controller.signal.reason);
    expect(fetch.calls[0].signal.aborted).toBe(true);
  });

  test("a signal that is already aborted sends nothing", async () => {
    const { fetch, settled } = stall({ fetchOptions: { signal: AbortSignal.abort() } });
    expect((await settled()).error.name).toBe("AbortError");
    expect(fetch.calls).toEqual([]);
  });

  test.each([
    [{ signal: AbortSignal.abort() }, {}, "ABORTED"],
    [{ idleTimeoutMs: 1 }, {}, "IDLE_TIMEOUT"],
    [{ limits: { maxPartBytes: 5 } }, {}, "LIMIT"],
    [{ totalTimeoutMs: 1e6 }, { readOptions: { totalTimeoutMs: 1 } }, "TOTAL_TIMEOUT"],
  ])("read options apply: %j, %j", async (options, context, code) => {
    expect((await stall(options, context).settled()).error).toMatchObject({ code });
  });

  test("onProgress and onPayload hear of the body", async () => {
    const options = { onProgress: vi.fn(), onPayload: vi.fn() };
    await stall(options).until(({ data }) => data);
    expect(options.onProgress).toHaveBeenCalled();
    expect(options.onPayload).toHaveBeenCalledWith({ data: { a: 1 }, hasNext: true });
  });
});

describe("a multipart subscription", () => {
  const tick = (count) => ({ payload: { data: { count } } });

  async function subscribeOnBoth(payloads) {
    const respond = () => multipart(payloads, ";subscriptionSpec=1.0");
    const fetch = answerWith(respond(), respond());
    const results = [];
    for (const create of [createStockClient, createClient]) {
      const watcher = watch(
        create({ fetch }).subscribe({
          query: gql`
            subscription {
              count
            }
          `,
        }),
      );
      await watcher.until(({ isComplete }) => isComplete);
      results.push(watcher.seen);
    }
    expect(fetch.calls[1].headers.accept).toBe(SUBSCRIPTION_ACCEPT);
    return results;
  }

  test("gives HttpLink's events", async () => {
    const failed = { payload: { data: null, errors: [{ message: "Skipped" }] } };
    const [stock, ours] = await subscribeOnBoth([{}, tick(1), tick(1), {}, failed, tick(2)]);
    expect(stock).toHaveLength(5);
    expect(ours).toEqual(stock);
  });

  test("ends with CombinedProtocolErrors", async () => {
    const errors = [{ message: "Schema reloaded" }];
    const [stock, ours] = await subscribeOnBoth([tick(1), { payload: null, errors }]);
    expect(ours).toHaveLength(stock.length);
    expect(ours[1].error).toBeInstanceOf(CombinedProtocolErrors);
    expect(ours[1].error).toMatchObject({ errors, cause: { code: "PROTOCOL" } });
  });
});

testEndings(createClient, gql);
