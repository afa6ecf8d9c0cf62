import { backoff } from "@tranche/core";
import { mockIncremental } from "@tranche/core/testing";
import { CLIENT_NAMES, runClient } from "@tranche/e2e-support/clients";
import { incrementalExchange } from "@tranche/urql";
import { Client } from "@urql/core";
import { persistedExchange } from "@urql/exchange-persisted";
import { http } from "msw";
import { setupServer } from "msw/node";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { data, query, schema } from "./support/profile.ts";

const url = "http://127.0.0.1/graphql";
const msw = setupServer();
const profile = (posts, bio?) => ({
  me: { name: "Ada", bio, posts: data.me.posts.slice(0, posts) },
});

beforeAll(() => msw.listen({ onUnhandledFrame: "error" }));
afterAll(() => msw.close());
beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => {
  vi.useRealTimers();
  expect(console.error).not.toHaveBeenCalled();
});

/** Each way gives the options that lead a client to the mock. */
const WAYS = {
  directly: ({ fetch }) => ({ fetch }),
  "under MSW"({ fetch }) {
    msw.resetHandlers(http.all(url, ({ request }) => fetch(request)));
    return {};
  },
};

describe.each(Object.keys(WAYS))("%s", (way) => {
  describe.each(["useRealTimers", "useFakeTimers"])("after %s", (chooseTimers) => {
    describe.each(CLIENT_NAMES)("%s", (name) => {
      function run(options = {}) {
        vi[chooseTimers]();
        const mock = mockIncremental(data, { timeoutMs: 10_000 });
        const transport = { url, ...WAYS[way](mock), ...options };
        return { mock, ...runClient(name, { schema, query }, transport) };
      }

      test("has shown each step, through a cut and a retry", async () => {
        const { mock, current, ended } = run({ retry: backoff({ delayMs: 0 }) });
        await mock.start();
        expect(current()).toEqual(profile(1));
        await mock.push("posts");
        expect(current()).toEqual(profile(2));
        await mock.cut();
        await mock.start();
        expect(current()).toEqual(profile(2));
        await mock.push();
        await mock.release("Bio");
        expect(current()).toEqual(profile(2, data.me.bio));
        await mock.finish();
        expect(current()).toEqual(data);
        expect(await ended).toEqual({ data, errors: [] });
      });

      test("has heard of a failed fragment, and of a cut", async () => {
        const { mock, ended } = run();
        const onEnd = vi.fn();
        void ended.then(onEnd);
        await mock.start();
        await mock.fail("about", "No bio");
        await mock.cut();
        expect(onEnd).toHaveBeenCalledWith(
          expect.objectContaining({ errors: ["No bio"], failure: expect.any(Error) }),
        );
      });
    });
  });
});

describe("Relay", () => {
  function run(query, answer) {
    const mock = mockIncremental(answer);
    return { mock, ...runClient("Relay", { schema, query }, { url, fetch: mock.fetch }) };
  }

  test("gets the markers of interfaces and unions, and goes by names as written", async () => {
    const query = `
      query LikesQuery {
        me {
          ...Motto @arguments(loud: true) @defer
          ...Shout @arguments(loud: true) @defer(label: "labelled")
          likes { ...Name @defer ...Title @defer }
        }
      }
      fragment Motto on User @argumentDefinitions(loud: { type: "Boolean" }) { motto(loud: $loud) }
      fragment Shout on User @argumentDefinitions(loud: { type: "Boolean" }) { bio shout: motto(loud: $loud) }
      fragment Name on Named { name }
      fragment Title on Post { title }`;
    const likes = [
      { __typename: "User", name: "Bob" },
      { __typename: "Post", title: "a" },
    ];
    const { mock, current } = run(query, { me: { motto: "Go", shout: "Go", bio: "b", likes } });
    await mock.start();
    await mock.release("Title");
    expect(current().me).toEqual({ likes: [{}, { title: "a" }] });
    await mock.release("Name");
    await mock.release("Motto");
    expect(current().me).toEqual({ motto: "Go", likes: [{ name: "Bob" }, { title: "a" }] });
    await mock.release("Shout");
    expect(current().me.bio).toBe("b");
    expect(mock.pending()).toEqual([]);
  });

  test("gets one id for a field under two aliases, and another for other arguments", async () => {
    const query = `query AliasQuery {
      one: me { ...Bio @defer few: friends(first: 1) { edges { node { name } } } }
      two: me { many: friends(first: 9) { edges { node { name } } } }
    } fragment Bio on User { bio }`;
    const friends = (name) => ({ edges: [{ node: { name } }] });
    const answer = { one: { bio: "b", few: friends("Bob") }, two: { many: friends("Eve") } };
    const { mock, current } = run(query, answer);
    await mock.finish();
    expect(current()).toEqual(answer);
  });

  test("streams a connection by its key", async () => {
    const query = `query FriendsQuery {
      me { friends(first: 2) @stream_connection(key: "Me_friends", initial_count: 0) { edges { node { name } } } }
    }`;
    const edges = ["Bob", "Eve"].map((name) => ({
      cursor: name,
      node: { __typename: "User", name },
    }));
    const pageInfo = { endCursor: "Eve", hasNextPage: false };
    const { mock, current } = run(query, { me: { friends: { edges, pageInfo } } });
    await mock.start();
    await mock.push("Me_friends");
    expect(current().me.friends.edges).toEqual([{ cursor: "Bob", node: { name: "Bob" } }]);
    await mock.finish();
    expect(current().me.friends).toMatchObject({ edges: { length: 2 }, pageInfo });
  });
});

test("an automatic persisted query is asked for its text", async () => {
  const mock = mockIncremental(data);
  const exchanges = [persistedExchange({ generateHash: async () => "abc" }), incrementalExchange()];
  const results = [];
  new Client({ url, fetch: mock.fetch, exchanges })
    .query(query, {})
    .subscribe((result) => results.push(result));
  await mock.start();
  expect(results.map((result) => result.data)).toEqual([profile(1)]);
  await mock.finish();
});
