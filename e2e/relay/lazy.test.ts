import { createOperationDescriptor, Environment, fetchQuery, Network } from "relay-runtime";
import { beforeEach, expect, test, vi } from "vitest";
import { load } from "./support/client.ts";
import { startServer } from "./support/server.ts";

const { importEngine } = vi.hoisted(() => ({ importEngine: vi.fn() }));

// The real loader, with an import that the test can hold or break.
vi.mock("../../packages/core/dist/lazy.js", async (importOriginal) => {
  const core = await importOriginal();
  return { ...core, createLoader: (real) => core.createLoader(() => importEngine(real)) };
});

beforeEach(() => {
  vi.resetModules();
  importEngine.mockReset().mockImplementation((real) => real());
});

async function begin(options = {}, ...held) {
  const server = await startServer("graphql 17", ...held);
  const lazy = await import("@tranche/relay/lazy");
  const transport = lazy.createRelayTransport({ url: server.url, ...options });
  const environment = new Environment({
    network: Network.create(transport.fetchFn),
    log: transport.log,
  });
  async function run(name, variables = {}, form?) {
    const request = await load(name, form);
    const operation = createOperationDescriptor(request, variables);
    const method = request.params.operationKind === "query" ? "execute" : "executeMutation";
    await new Promise((complete, error) =>
      environment[method]({ operation }).subscribe({ complete, error }),
    );
  }
  return {
    server,
    environment,
    preload: () => lazy.preload(),
    run,
    me: () => environment.getStore().getSource().get("user-1"),
  };
}

function holdEngine() {
  const { promise, resolve } = Promise.withResolvers<void>();
  importEngine.mockImplementation((real) => promise.then(real));
  return resolve;
}

test("operations without directives never load the engine", async () => {
  const { run, me } = await begin();
  await run("PlainQuery");
  await run("PlainMutation");

  expect(me()).toMatchObject({ name: "Plain" });
  expect(importEngine).not.toHaveBeenCalled();
});

test("`otherwise` takes those, and no others", async () => {
  const otherwise = vi.fn(async () => ({ data: { me: { id: "user-1", name: "Mine" } } }));
  const { run, me, server } = await begin({ otherwise });
  await run("PlainQuery");
  expect([me().name, server.requests.length]).toEqual(["Mine", 0]);

  await run("SimpleQuery");
  expect([me().bio, otherwise.mock.calls.length]).toEqual(["Bio 1", 1]);
});

test.each([
  [502, "<h1>Bad gateway</h1>", { status: 502, message: expect.stringContaining("PlainQuery") }],
  [400, '{"errors":[{"message":"No"}]}', { source: { errors: [{ message: "No" }] } }],
])("a plain query that is answered with %i fails with the cause", async (status, body, error) => {
  const { environment } = await begin({ fetch: async () => new Response(body, { status }) });

  await expect(
    fetchQuery(environment, await load("PlainQuery"), {}).toPromise(),
  ).rejects.toMatchObject(error);
});

test.each(["text", "persisted"])("a query is sent while the engine loads, as %s", async (form) => {
  const release = holdEngine();
  const { run, me, server } = await begin();
  const done = run("SimpleQuery", {}, form);
  await expect.poll(() => server.requests).toHaveLength(1);
  release();
  await done;

  expect([me().bio, server.requests.length]).toEqual(["Bio 1", 1]);
});

test("a mutation with directives waits for the engine", async () => {
  const release = holdEngine();
  const fetch = vi.fn(globalThis.fetch);
  const { run, me } = await begin({ fetch });
  const done = run("RenameMutation", { name: "Ada" });
  await expect.poll(() => importEngine).toHaveBeenCalled();
  expect(fetch).not.toHaveBeenCalled();
  release();
  await done;

  expect(me()).toMatchObject({ name: "Ada", bio: "Bio 1" });
});

test.each([
  ["user-1", "User 1!", 3],
  ["other", "User 1", 2],
])("a mutation of %s while the engine loads leaves %s", async (id, name, requests) => {
  const release = holdEngine();
  const { run, me, server } = await begin({}, "bio");
  const done = run("SimpleQuery");
  await server.gates.reached("bio");
  server.revise({ suffix: "!" });
  await run("ForgetMutation", { id });
  release();
  server.gates.releaseAll();
  await done;

  expect([me().name, server.requests.length]).toEqual([name, requests]);
});

test("if the engine cannot load, the error says so, and the next operation tries again", async () => {
  importEngine.mockRejectedValueOnce(new Error("offline"));
  const { run, me } = await begin();
  await expect(run("SimpleQuery")).rejects.toThrow(/engine could not be loaded.*offline/);

  await run("SimpleQuery");
  expect(me().bio).toBe("Bio 1");
});

test("preload loads the engine, once", async () => {
  const { run, preload } = await begin();
  await preload();
  expect(importEngine).toHaveBeenCalledOnce();

  await run("SimpleQuery");
  expect(importEngine).toHaveBeenCalledOnce();
});
