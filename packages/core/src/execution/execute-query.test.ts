import { parse } from "graphql";
import { expect, test } from "vitest";
import { respond } from "../../test/bodies.ts";
import { ACCEPT, executeQuery, SUBSCRIPTION_ACCEPT } from "../index.ts";

/** The request that these options make. */
async function requestOf(options) {
  let request;
  const fetch = async (url, init) => {
    request = { url, ...init };
    return respond('{"data":{}}', "application/json");
  };
  await executeQuery({ url: "/graphql", fetch, ...options }).final();
  return request;
}

test("posts JSON with the default Accept", async () => {
  const parameters = {
    query: "query Q { a }",
    operationName: "Q",
    variables: { n: 1 },
    extensions: { e: 1 },
  };
  const request = await requestOf({ ...parameters, fetchOptions: { credentials: "include" } });
  expect(request).toMatchObject({ method: "POST", credentials: "include" });
  expect(request.headers).toEqual({ accept: ACCEPT, "content-type": "application/json" });
  expect(JSON.parse(request.body)).toEqual(parameters);
});

test("prints a parsed document, and takes a typed string", async () => {
  expect(JSON.parse((await requestOf({ query: parse("{a}") })).body).query).toBe("{\n  a\n}");
  expect(JSON.parse((await requestOf({ query: new String("{a}") })).body).query).toBe("{a}");
});

test("GET keeps the URL's own parameters, and is not used for a mutation", async () => {
  const options = { url: "/graphql?key=1#top", method: "GET", variables: { text: "a&b" } };
  const request = await requestOf({ ...options, query: "{a}" });
  expect(request.url).toBe("/graphql?key=1&query=%7Ba%7D&variables=%7B%22text%22%3A%22a%26b%22%7D");
  expect([request.method, request.body, request.headers]).toEqual([
    "GET",
    undefined,
    { accept: ACCEPT },
  ]);
  expect((await requestOf({ ...options, query: "mutation {a}" })).method).toBe("POST");
});

test("a document id is sent instead of the text", async () => {
  expect((await requestOf({ documentId: "abc", query: "{a}" })).body).toBe('{"documentId":"abc"}');
  expect(() => executeQuery({ url: "/graphql" })).toThrow("`query` or a `documentId`");
});

test("headers come from a value or an async function, and `accept` wins", async () => {
  const headers = async () => new Headers({ Authorization: "token", Accept: "a/b" });
  expect((await requestOf({ query: "{a}", headers })).headers).toMatchObject({
    authorization: "token",
    accept: "a/b",
  });
  expect(
    (await requestOf({ query: "{a}", headers: [["ACCEPT", "a/b"]], accept: "c/d" })).headers.accept,
  ).toBe("c/d");
  expect((await requestOf({ query: "subscription {a}" })).headers.accept).toBe(SUBSCRIPTION_ACCEPT);
});

test.each([
  "{ unclosed",
  "{ ...Missing }",
  "{ ...A } fragment A on Q { a { ...A } }",
  "query A {a} query B {b}",
])("leaves the invalid query %j for the server to judge", async (query) => {
  expect(JSON.parse((await requestOf({ query })).body).query).toBe(query);
});

test("either signal aborts, and nothing is sent once one has", async () => {
  const [live, aborted] = [new AbortController().signal, AbortSignal.abort("why")];
  const fetch = () => expect.unreachable();
  for (const [signal, other] of [
    [live, aborted],
    [aborted, live],
    [undefined, aborted],
  ]) {
    await expect(
      requestOf({ query: "{a}", fetch, signal, fetchOptions: { signal: other } }),
    ).rejects.toMatchObject({ code: "ABORTED", reason: "why" });
  }
});

test("the default Accept headers are short enough to need no CORS preflight", () => {
  expect(Math.max(ACCEPT.length, SUBSCRIPTION_ACCEPT.length)).toBeLessThanOrEqual(128);
});

test("`subscriptionAccept` is for subscriptions alone, and wins over `accept`", async () => {
  const options = { accept: "multipart/mixed", subscriptionAccept: "text/event-stream" };
  const acceptOf = async (query) => (await requestOf({ ...options, query })).headers.accept;
  expect(await acceptOf("subscription {a}")).toBe("text/event-stream");
  expect(await acceptOf("{a}")).toBe("multipart/mixed");
});

test("the default Accept of a subscription offers multipart as Apollo's HttpLink does", () => {
  const [first] = SUBSCRIPTION_ACCEPT.split(",");
  expect(first).toBe("multipart/mixed;boundary=graphql;subscriptionSpec=1.0");
});
