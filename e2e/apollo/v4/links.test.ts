import { createHash } from "node:crypto";
import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { Defer20220824Handler, GraphQL17Alpha9Handler } from "@apollo/client/incremental";
import { SetContextLink } from "@apollo/client/link/context";
import { ErrorLink } from "@apollo/client/link/error";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { RetryLink } from "@apollo/client/link/retry";
import { createIncrementalTransport } from "@tranche/apollo";
import { map, tap } from "rxjs";
import { expect, test } from "vitest";
import { answerWith, multipart, openMultipart } from "../support/servers.ts";
import { watch } from "../support/watch.ts";
import { createClient } from "./client.ts";

const query = gql`
  {
    words @stream(initialCount: 1)
  }
`;
const first = (word, errors) => ({ data: { words: [word] }, errors, hasNext: true });
const item = (index, word, errors) => ({
  incremental: [{ path: ["words", index], items: [word], errors }],
  hasNext: true,
});
const END = { hasNext: false };
const whole = () => multipart([first("a"), item(1, "b"), END]);
const errorAt = (index) => [{ message: `No word ${index}`, path: ["words", index] }];

test("ErrorLink hears of each error once, and the result has them all", async () => {
  const heard = [];
  const links = [new ErrorLink(({ error }) => void heard.push(error.errors))];
  const payloads = [first(null, errorAt(0)), item(1, "b"), item(2, null, errorAt(2)), END];
  const client = createClient(
    { fetch: answerWith(multipart(payloads)), coalesce: false },
    { links },
  );
  const { error } = await client.query({ query, errorPolicy: "all" });
  expect(heard).toEqual([errorAt(0), errorAt(2)]);
  expect(error.errors).toEqual(heard.flat());
});

test("ErrorLink can renew a token after a 401", async () => {
  const refusal = Response.json({ errors: [{ message: "Expired" }] }, { status: 401 });
  const fetch = answerWith(refusal, whole());
  const renew = new ErrorLink(({ error, operation, forward }) => {
    operation.setContext({ headers: { authorization: `after ${error.statusCode}` } });
    return forward(operation);
  });
  const { data } = await createClient({ fetch }, { links: [renew] }).query({ query });
  expect(data.words).toEqual(["a", "b"]);
  expect(fetch.calls[1].headers.authorization).toBe("after 401");
});

test.each([
  ["in parts", whole],
  ["in one piece", () => Response.json({ data: { words: ["a", "b"] } })],
])("RetryLink starts over after a cut, when the answer comes %s", async (_name, respond) => {
  const cut = multipart([first(null, errorAt(0)), item(1, "y"), item(2, "z")]);
  const links = [new RetryLink({ delay: () => 0 })];
  const client = createClient({ fetch: answerWith(cut, respond()) }, { links });
  const watcher = watch(client.watchQuery({ query, errorPolicy: "all" }));
  const { data, error } = await watcher.settled();
  expect(watcher.seen.some((result) => result.data?.words.length === 3)).toBe(true);
  expect({ data, error }).toEqual({ data: { words: ["a", "b"] }, error: undefined });
  expect(client.readQuery({ query })).toEqual(data);
});

test("SetContextLink sets headers, and a link finds the response in context", async () => {
  const response = whole();
  const fetch = answerWith(response);
  const found = new Set();
  const links = [
    new SetContextLink(async () => ({ headers: { authorization: "token" } })),
    new ApolloLink((operation, forward) =>
      forward(operation).pipe(tap(() => found.add(operation.getContext().response))),
    ),
  ];
  await createClient({ fetch }, { links }).query({ query });
  expect(fetch.calls[0].headers.authorization).toBe("token");
  expect([...found]).toEqual([response]);
});

const MISS = { errors: [{ message: "PersistedQueryNotFound" }] };

test.each([
  ["JSON", () => Response.json(MISS)],
  ["404", () => Response.json(MISS, { status: 404 })],
  ["multipart", () => multipart([MISS])],
])("PersistedQueryLink sends the text after a miss in %s", async (_name, miss) => {
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  const links = [new PersistedQueryLink({ sha256, useGETForHashedQueries: true })];
  const fetch = answerWith(miss(), whole());
  const { data } = await createClient({ fetch }, { links }).query({ query });

  expect(data.words).toEqual(["a", "b"]);
  const body = JSON.parse(fetch.calls[1].body);
  expect(fetch.calls[0]).toMatchObject({
    method: "GET",
    url: expect.stringContaining(sha256(body.query)),
  });
});

test.each([
  ["spreads", (result) => ({ ...result })],
  ["clones", structuredClone],
])("a link that %s results can change their data", async (_name, copy) => {
  const shout = (result) =>
    Object.assign(copy(result), { data: { words: result.data.words.map((word) => `${word}!`) } });
  const links = [new ApolloLink((operation, forward) => forward(operation).pipe(map(shout)))];
  const { data } = await createClient({ fetch: answerWith(whole()) }, { links }).query({ query });
  expect(data.words).toEqual(["a!", "b!"]);
});

test.each([Defer20220824Handler, GraphQL17Alpha9Handler])(
  "the link with $name says what to do, and still serves plain queries",
  async (Handler) => {
    const fetch = answerWith(whole());
    const client = createClient({ fetch }, { incrementalHandler: new Handler() });
    await expect(client.query({ query })).rejects.toThrow("...createIncrementalTransport(options)");
    expect(fetch.calls).toEqual([]);
    expect(
      (
        await client.query({
          query: gql`
            {
              words
            }
          `,
        })
      ).data.words,
    ).toEqual(["a", "b"]);
  },
);

test("a plain query gives other links a plain result", async () => {
  const seen = [];
  const spy = new ApolloLink((operation, forward) =>
    forward(operation).pipe(tap((result) => seen.push(result))),
  );
  const answer = { data: { words: ["a"] }, extensions: { cost: 1 } };
  const client = createClient({ fetch: answerWith(Response.json(answer)) }, { links: [spy] });
  await client.query({ query: gql("{ words }") });
  expect(seen).toStrictEqual([answer]);
});

test("a plain query that the server answers in parts shows the first at once", async () => {
  const { response, send } = openMultipart();
  send(first("a"));
  const client = createClient({ fetch: answerWith(response) });
  const watcher = watch(client.watchQuery({ query: gql("{ words }") }));
  expect(await watcher.until(({ data }) => data)).toMatchObject({
    data: { words: ["a"] },
    loading: true,
  });
});

test("the handler with HttpLink says what to do", async () => {
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    ...createIncrementalTransport(),
    link: new HttpLink({ fetch: answerWith(whole()) }),
  });
  await expect(client.query({ query })).rejects.toThrow("in place of HttpLink");
});
