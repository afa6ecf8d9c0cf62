import { backoff } from "@tranche/core";
import { commitMutation, requestSubscription } from "relay-runtime";
import { describe, expect, test, vi } from "vitest";
import { createClient, FORMS, load, slowScheduler } from "./support/client.ts";
import { startServer } from "./support/server.ts";
import { takeWarnings } from "./support/warnings.ts";

/** One event of `DeferringSubscription`, whose end has a payload of its own. */
const event = (id: string) => [
  { data: { userChanged: { id, name: `Name ${id}` } }, hasNext: true },
  { incremental: [{ path: ["userChanged"], data: { bio: `Bio ${id}` } }], hasNext: true },
  { incremental: [{ path: ["userChanged"], data: { nickname: `Nick ${id}` } }], hasNext: true },
  { hasNext: false },
];
const whole = (id: string) => ({ name: `Name ${id}`, bio: `Bio ${id}`, nickname: `Nick ${id}` });

async function* yieldAll(payloads: object[], failure?: Error) {
  yield* payloads;
  if (failure) throw failure;
}

async function subscribe({ environment }, form, updater?) {
  const subscription = await load("DeferringSubscription", form);
  await new Promise((onCompleted, onError) =>
    requestSubscription(environment, {
      subscription,
      variables: {},
      updater,
      onCompleted,
      onError,
    }),
  );
}

describe.each(FORMS)("as %s", (form) => {
  test("connect gets the request that HTTP would, and needs no url", async () => {
    const connect = vi.fn(() => ({ data: { me: { id: "me", name: "Ada", posts: [] } } }));
    const client = createClient({}, { connect });
    const query = await load("StreamQuery", form);
    await client.start(query, { count: 0 }).done;

    const { id, text } = query.params;
    expect(connect).toHaveBeenCalledExactlyOnceWith(
      {
        ...(form === "text" ? { query: text } : { query: "", documentId: id }),
        operationName: "StreamQuery",
        variables: { count: 0, failures: [], nulls: [] },
      },
      { operationType: "query", signal: expect.any(AbortSignal) },
    );
    expect(client.records().me).toMatchObject({ name: "Ada" });
  });

  test.each([
    ["at once", {}],
    ["behind a scheduler", { scheduler: slowScheduler }],
  ])("every event of a subscription gets its deferred fields %s", async (_, config) => {
    const connect = () => yieldAll(["a", "b", "c"].flatMap(event));
    const client = createClient({}, { connect }, config);
    const updater = vi.fn();
    await subscribe(client, form, updater);

    expect(client.records()).toMatchObject({ a: whole("a"), b: whole("b"), c: whole("c") });
    expect(updater).toHaveBeenCalledTimes(3);
  });

  test("a subscription reconnects in the middle of an event", async () => {
    const connect = vi
      .fn()
      .mockReturnValueOnce(yieldAll(event("a").slice(0, 2), new Error("Socket closed")))
      .mockReturnValueOnce(yieldAll(event("b")));
    const client = createClient({}, { connect, retry: backoff({ delayMs: 1 }) });
    await subscribe(client, form);

    expect(client.records()).toMatchObject({ a: { bio: "Bio a" }, b: whole("b") });
  });
});

test("without log, a persisted subscription still gets its deferred fields", async () => {
  const connect = () => yieldAll(["a", "b"].flatMap(event));
  const client = createClient({}, { connect }, { log: undefined });
  await subscribe(client, "persisted");

  expect(client.records()).toMatchObject({ a: whole("a"), b: whole("b") });
  expect(takeWarnings()[0]).toContain("non-streaming mode");
});

test("uploads go by HTTP, and so does what connect declines", async () => {
  const connect = vi.fn(() => undefined);
  const client = createClient(await startServer("Yoga 2022"), { connect });
  const mutation = await load("UploadMutation");
  const response = await new Promise((onCompleted, onError) => {
    const variables = { album: { title: "Trip", photos: [] } };
    const uploadables = { cover: new File(["C"], "c") };
    commitMutation(client.environment, { mutation, variables, uploadables, onCompleted, onError });
  });
  expect(response).toEqual({ upload: "Trip: c=C" });
  expect(connect).not.toHaveBeenCalled();

  await client.start(await load("SimpleQuery")).done;
  expect(connect).toHaveBeenCalledOnce();
  expect(client.records()["user-1"]).toMatchObject({ bio: "Bio 1" });
});

test("an operation that is left to HTTP says that it needs a url", async () => {
  const { done } = createClient({}, { connect: () => undefined }).start(await load("PlainQuery"));
  await expect(done).rejects.toThrow(/needs a `url`/);
});
