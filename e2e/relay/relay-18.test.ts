import { backoff } from "@tranche/core";
import { commitMutation, requestSubscription } from "relay-runtime";
import { describe, expect, test, vi } from "vitest";
import { createClient, load, plainRecords } from "./support/client.ts";
import { createScriptedClient } from "./support/script.ts";
import { startServer } from "./support/server.ts";

vi.mock("relay-runtime", async () => {
  const { default: Relay } = await import("relay-runtime-18");
  return { ...Relay, default: Relay };
});

test("the transport and the Environment both use Relay 18", async () => {
  const { Observable } = await import("relay-runtime-18");
  const { createRelayTransport } = await import("@tranche/relay");
  const { params } = await load("PlainQuery", "text-18");

  expect(createRelayTransport({ url: "/" }).fetchFn(params, {}, {})).toBeInstanceOf(Observable);
});

describe.each(["text-18", "persisted-18"] as const)("as %s", (form) => {
  test.each([
    ["PlainQuery", {}],
    ["SiblingsQuery", {}],
    ["NestedQuery", {}],
    ["SharedQuery", {}],
    ["UnionQuery", {}],
    ["NoInlineQuery", { on: false }],
    ["StreamQuery", { count: 80 }],
    ["NestedStreamQuery", { nulls: [2] }],
  ])("%s %j fills the store as it does without the directives", async (name, variables) => {
    const client = createClient(await startServer("graphql 17"));
    await client.start(await load(name, form), variables).done;

    expect(client.records()).toEqual(await plainRecords(name, variables));
  });

  test("a retry replaces a connection", async () => {
    const server = await startServer("Yoga 2022", "post 3");
    const client = createClient(server, { retry: backoff({ delayMs: 1 }) });
    const query = client.start(await load("FeedQuery", form), { first: 4 });
    const fragment = await load("Feed", form);
    const titles = () =>
      client.readFragment(fragment, query.read().me).data.feed.edges.map(({ node }) => node.title);
    await expect.poll(titles).toHaveLength(3);

    server.revise({ suffix: "!", deleted: [1, 3] });
    server.server.closeAllConnections();
    await query.done;
    expect(titles()).toEqual(["Post 0!", "Post 2!"]);
  });

  test("a mutation completes with its deferred data", async () => {
    const client = createClient(await startServer("Yoga 2022"));
    const mutation = await load("RenameMutation", form);
    await new Promise((onCompleted, onError) => {
      const variables = { name: "Ada" };
      commitMutation(client.environment, { mutation, variables, onCompleted, onError });
    });

    expect(client.records()["user-1"]).toMatchObject({ name: "Ada", bio: "Bio 1" });
  });

  test("a subscription's event gets its deferred fields", async () => {
    const client = createScriptedClient([
      [
        { data: { userChanged: { id: "a", name: "Ada", bio: "Bio" } }, hasNext: true },
        { incremental: [{ path: ["userChanged"], data: { nickname: "Nick" } }], hasNext: false },
      ],
    ]);
    const subscription = await load("DeferringSubscription", form);
    await new Promise((onCompleted, onError) =>
      requestSubscription(client.environment, {
        subscription,
        variables: {},
        onCompleted,
        onError,
      }),
    );

    expect(client.records().a).toMatchObject({ bio: "Bio", nickname: "Nick" });
  });
});
