import { backoff } from "@tranche/core";
import { SERVER_MODES, STREAMING_MODES } from "@tranche/e2e-support";
import { commitLocalUpdate, commitMutation, fetchQuery } from "relay-runtime";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listen } from "@tranche/example-server";
import { createClient, FORMS, load } from "./support/client.ts";
import { createScriptedClient } from "./support/script.ts";
import { startServer } from "./support/server.ts";

async function answer(status: number, type: string, body: string) {
  const server = await listen((_, response) =>
    response.writeHead(status, { "content-type": type }).end(body),
  );
  onTestFinished(server.close);
  return server;
}

describe.each(FORMS)("as %s", (form) => {
  test.each(SERVER_MODES)("field errors reach @catch and @throwOnFieldError: %s", async (mode) => {
    const client = createClient(await startServer(mode));
    const query = client.start(await load("FieldErrorQuery", form));
    await query.done;
    const read = async (name) => client.readFragment(await load(name, form), query.read().me);

    expect((await read("Caught")).data.broken).toMatchObject({ ok: false });
    expect((await read("Throwing")).fieldErrors).toMatchObject([
      { error: { message: "broken failed" }, shouldThrow: true },
    ]);
  });

  test.each(STREAMING_MODES)("a failed fragment changes nothing else: %s", async (mode) => {
    const [onError, onFragmentError] = [vi.fn(), vi.fn()];
    const client = createClient(await startServer(mode), { onError, onFragmentError });
    commitLocalUpdate(client.environment, (store) => {
      store.create("user-1", "User").setValue("cached", "fatal").setValue("cached", "nickname");
    });
    await client.start(await load("FailedFragmentQuery", form)).done;

    expect(client.records()["user-1"]).toMatchObject({
      name: "User 1",
      bio: "Bio 1",
      fatal: "cached",
      nickname: "cached",
    });
    expect(onError).not.toHaveBeenCalled();
    expect(onFragmentError).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({
        label: "FailedFragmentQuery$defer$Fatal",
        path: ["me"],
        errors: [expect.objectContaining({ message: "fatal failed" })],
      }),
      expect.objectContaining({ variables: {} }),
    );
  });

  test.each(STREAMING_MODES)("a failed stream keeps the items before: %s", async (mode) => {
    const onFragmentError = vi.fn();
    const server = await startServer(mode, "post 2");
    const client = createClient(server, { onFragmentError });
    const { done } = client.start(await load("FailedStreamQuery", form));
    await expect.poll(client.postIds).toHaveLength(2);
    server.gates.releaseAll();
    await done;

    expect(client.postIds()).toEqual(["post-0", "post-1"]);
    expect(onFragmentError.mock.calls).toMatchObject([[{ path: ["me", "strictPosts"] }, {}]]);
  });

  // Yoga never sends the list in this case.
  test.each(["graphql 17", "graphql 17 legacy"] as const)(
    "a stream outlives a failed fragment that shares it: %s",
    async (mode) => {
      const client = createClient(await startServer(mode));
      await client.start(await load("FailedSharerQuery", form)).done;

      expect(client.postIds()).toEqual(["post-0", "post-1", "post-2", "post-3"]);
    },
  );

  test.each(STREAMING_MODES)("a cut response is an error, and loses nothing: %s", async (mode) => {
    const [onError, onFragmentError] = [vi.fn(), vi.fn()];
    const server = await startServer(mode, "bio");
    const client = createClient(server, { onError, onFragmentError });
    const { done } = client.start(await load("SiblingsQuery", form));
    await expect.poll(() => client.records()["user-1"]).toMatchObject({ nickname: null });
    await expect.poll(() => client.records()["user-1"].tags).toEqual(["a", "b"]);
    server.server.closeAllConnections();

    const error = await done.catch((error) => error);
    expect(error).toMatchObject({ code: "TRUNCATED" });
    expect(onError).toHaveBeenCalledExactlyOnceWith(error, expect.anything());
    expect(onError.mock.calls[0][1].params.name).toBe("SiblingsQuery");
    expect(onFragmentError).not.toHaveBeenCalled();
    expect(client.records()["user-1"]).not.toHaveProperty("bio");
  });
});

describe.each([3, 100])("with %i streamed items", (count) => {
  test.each(STREAMING_MODES)("a mutation completes with every error, once: %s", async (mode) => {
    const { environment } = createClient(await startServer(mode));
    const mutation = await load("FailingMutation");
    const errors = await new Promise((resolve, onError) => {
      const onCompleted = (_, errors) => resolve(errors);
      commitMutation(environment, { mutation, variables: { count }, onCompleted, onError });
    });

    const expected = ["fatal failed", ...Array.from({ length: count }, (_, n) => `broken ${n}`)];
    expect(errors.map(({ message }) => message).toSorted()).toEqual(expected.toSorted());
  });
});

test("a stalled response is an error", async () => {
  const onError = vi.fn();
  const server = await startServer("Yoga 2022", "bio");
  const client = createClient(server, { onError, idleTimeoutMs: 300 });

  await expect(client.start(await load("SimpleQuery")).done).rejects.toMatchObject({
    code: "IDLE_TIMEOUT",
  });
  expect(onError).toHaveBeenCalledOnce();
  expect(await server.requests[0].closed).toBe(false);
});

test.each(STREAMING_MODES)("unsubscribing closes the connection, silently: %s", async (mode) => {
  const onError = vi.fn();
  const server = await startServer(mode, "bio");
  const query = createClient(server, { onError }).start(await load("SimpleQuery"));
  await expect.poll(() => query.payloads).toHaveLength(1);
  query.subscription.unsubscribe();

  expect(await server.requests[0].closed).toBe(false);
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  ["signal", (signal) => ({ signal })],
  ["fetchOptions.signal", (signal) => ({ fetchOptions: { signal } })],
])("%s aborts the operation", async (_, toOptions) => {
  const controller = new AbortController();
  const server = await startServer("Yoga 2022", "bio");
  const { done } = createClient(server, toOptions(controller.signal)).start(
    await load("SimpleQuery"),
  );
  await server.gates.reached("bio");
  controller.abort("signed out");

  await expect(done).rejects.toMatchObject({ code: "ABORTED", reason: "signed out" });
});

test.each(FORMS)("errors without data fail the operation as Relay does: %s", async (form) => {
  const onError = vi.fn();
  const server = await answer(400, "application/json", '{"errors":[{"message":"Not allowed"}]}');
  const { done } = createClient(server, { onError }).start(await load("SimpleQuery", form));

  await expect(done).rejects.toMatchObject({
    name: "RelayNetwork",
    source: { errors: [{ message: "Not allowed" }] },
  });
  expect(onError).not.toHaveBeenCalled();
});

test("a proxy's error page reaches the observer, even if onError throws", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const failure = new Error("onError is broken");
  const { environment } = createClient(await answer(502, "text/html", "<h1>Bad gateway</h1>"), {
    onError() {
      throw failure;
    },
  });

  await expect(
    fetchQuery(environment, await load("SimpleQuery"), {}).toPromise(),
  ).rejects.toMatchObject({ code: "HTTP", status: 502 });
  await expect.poll(() => printed.mock.calls).toEqual([[failure]]);
});

describe.each(FORMS)("as %s", (form) => {
  const root = { data: { me: { id: "me", name: "Ada" } }, hasNext: true };

  test.each([
    ["after data", [root, { incremental: [{ errors: [{ message: "Lost" }] }], hasNext: true }]],
    ["before any", [{ data: null, errors: [{ message: "Lost" }], hasNext: true }]],
  ])("a cut response keeps the errors that came %s", async (_, payloads) => {
    const onError = vi.fn();
    const { done } = createScriptedClient([payloads], { onError }).start(
      await load("SimpleQuery", form),
    );
    const errors = [{ message: "Lost" }];

    const error = await done.catch((error) => error);
    expect(error).toMatchObject({ code: "TRUNCATED", source: { errors }, partial: { errors } });
    expect(onError).toHaveBeenCalledExactlyOnceWith(error, expect.anything());
  });

  test("observers hear of a cut response's errors before it fails", async () => {
    const patch = { incremental: [{ errors: [{ message: "Lost" }] }], hasNext: true };
    const query = createScriptedClient([[root, patch]]).start(await load("SimpleQuery", form));
    await expect(query.done).rejects.toMatchObject({ code: "TRUNCATED" });

    expect(query.payloads.flatMap(({ errors = [] }) => errors)).toEqual([{ message: "Lost" }]);
  });

  test("errors that differ only in their extensions all reach a mutation", async () => {
    const errors = ["a", "b", "c"].map((rule) => ({ message: "Invalid", extensions: { rule } }));
    const { environment } = createScriptedClient([
      [
        {
          data: { rename: { id: "me", name: "Ada", posts: [] } },
          errors: errors.slice(0, 1),
          hasNext: true,
        },
        { errors: errors.slice(1), hasNext: false },
      ],
    ]);
    const mutation = await load("RenameMutation", form);
    const heard = await new Promise((resolve, onError) => {
      const onCompleted = (_, errors) => resolve(errors);
      commitMutation(environment, { mutation, variables: { name: "Ada" }, onCompleted, onError });
    });

    expect(heard).toEqual(errors);
  });

  test("an error with a very long path reaches its fragment", async () => {
    const path = ["me", "broken", ...Array(100_000).fill("deep")];
    const data = { broken: "Half", bestFriend: null };
    const patch = {
      incremental: [{ path: ["me"], data, errors: [{ message: "Deep", path }] }],
      hasNext: false,
    };
    const query = createScriptedClient([[root, patch]]).start(await load("FieldErrorQuery", form));
    await query.done;

    expect(query.payloads.flat()[1].errors[0].path).toHaveLength(path.length - 1);
  });

  test("a null root is no failure if patches fill it", async () => {
    const data = { motd: "Hello", me: { id: "me", name: "Ada" } };
    const client = createScriptedClient([
      [
        { data: null, hasNext: true },
        { incremental: [{ path: [], data }], hasNext: false },
      ],
    ]);
    await client.start(await load("RootQuery", form)).done;

    expect(client.records()).toMatchObject({ "client:root": { motd: "Hello" }, me: data.me });
  });
});

describe("the caller's own error", () => {
  const own = Object.assign(new Error("NEXT_REDIRECT"), { digest: "NEXT_REDIRECT;replace;/in" });
  const raise = () => {
    throw own;
  };

  test.each(["headers", "body", "connect", "fetch"])("from %s passes untouched", async (name) => {
    const onError = vi.fn();
    const client = createScriptedClient([], { [name]: raise, onError });

    await expect(client.start(await load("SimpleQuery")).done).rejects.toBe(own);
    expect(Object.keys(own)).toEqual(["digest"]);
    expect(onError).not.toHaveBeenCalled();
  });

  test("reaches onError too, if it is too late for an error boundary", async () => {
    const [onError, headers] = [vi.fn(), vi.fn(raise).mockReturnValueOnce({})];
    const root = { data: { me: { id: "me", name: "Ada" } }, hasNext: true };
    const client = createScriptedClient([[root]], {
      headers,
      onError,
      retry: backoff({ delayMs: 1 }),
    });

    await expect(client.start(await load("SimpleQuery")).done).rejects.toBe(own);
    expect(onError.mock.calls).toMatchObject([[{ code: "ABORTED", reason: own }, {}]]);
  });
});

test("a bad option fails the operation before anything is sent", async () => {
  const fetch = vi.fn();
  const client = createClient({ url: "/graphql" }, { fetch, idleTimeoutMs: NaN });

  await expect(client.start(await load("SimpleQuery")).done).rejects.toThrow(/idleTimeoutMs/);
  expect(fetch).not.toHaveBeenCalled();
});
