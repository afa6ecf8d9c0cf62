import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  backoff,
  executeQuery,
  handOver,
  isTransportError,
  readPayloads,
  takeOver,
} from "../index.ts";

const QUERY = `{ shop { name } ... @defer(label: "stock") { stock } tags @stream(label: "tags") }`;
const START = { data: { shop: { name: "Kettles" }, tags: [] }, hasNext: true };
const STOCK = { incremental: [{ path: [], label: "stock", data: { stock: 12 } }], hasNext: true };
const tag = (at) => ({ incremental: [{ path: ["tags", at], items: [`#${at}`] }], hasNext: true });
const END = { hasNext: false };

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** An operation whose server the test plays. `responses` has one entry for each request. */
function start(options = {}) {
  const responses = [];
  const fetch = async (_url, { signal }) => {
    const body = new ReadableStream({
      start: (controller) => responses.push({ controller, signal }),
    });
    return new Response(body, { headers: { "content-type": "application/jsonl" } });
  };
  const execution = executeQuery({ url: "/graphql", query: QUERY, fetch, ...options });
  onTestFinished(() => execution.abort());
  const latest = async () => (await settle(), responses.at(-1));
  return {
    execution,
    responses,
    async send(...payloads) {
      const text = payloads.map((payload) => `${JSON.stringify(payload)}\n`).join("");
      (await latest()).controller.enqueue(new TextEncoder().encode(text));
      await settle();
    },
    close: async () => (await latest()).controller.close(),
    isAborted: async () => (await latest()).signal.aborted,
  };
}

function throughJson(stream) {
  const transform = (value, controller) => controller.enqueue(JSON.parse(JSON.stringify(value)));
  return stream.pipeThrough(new TransformStream({ transform }));
}

const cross = (execution) => takeOver(throughJson(handOver(execution)));
const failureOf = (execution) => execution.final().catch((error) => error);
const states = ({ fragments }) => Object.fromEntries(fragments.map((f) => [f.label, f.state]));

test("the far side follows each step", async () => {
  const server = start();
  const far = cross(server.execution);
  const stock = far.ready("stock");
  expect(far.getSnapshot()).toEqual({ data: undefined, errors: [], hasNext: true });

  await server.send(START);
  const first = await far.first();
  expect(states(first)).toEqual({ stock: "pending", tags: "pending" });
  await expect(far.ready("typo")).rejects.toThrow("is not in the query");

  await server.send(STOCK);
  expect((await stock).data.stock).toBe(12);
  expect(states(await stock)).toEqual({ stock: "done", tags: "pending" });

  await server.send(tag(0), END);
  const final = await far.final();
  expect(final).toEqual(await server.execution.final());
  expect(final.data.shop).toBe(first.data.shop);
  expect(server.responses).toHaveLength(1);
});

test("the same stream gives the same execution", () => {
  const stream = handOver(start().execution);
  expect(takeOver(stream)).toBe(takeOver(stream));
});

test("the first value is the result so far, also after the end", async () => {
  const server = start();
  await server.send(START, STOCK);
  await server.send(tag(0));
  expect((await cross(server.execution).first()).data).toMatchObject({ stock: 12, tags: ["#0"] });

  await server.send(END);
  const final = await server.execution.final();
  expect(await Array.fromAsync(handOver(server.execution))).toHaveLength(1);
  expect(await Array.fromAsync(cross(server.execution))).toEqual([final]);
});

test("a slow reader of a query gets the first result and the last", async () => {
  const server = start();
  const stream = handOver(server.execution);
  for (const payload of [START, STOCK, tag(0), tag(1), END]) await server.send(payload);
  const values = await Array.fromAsync(stream);
  expect(values).toHaveLength(2);
  const far = takeOver(ReadableStream.from(values));
  expect((await far.first()).data).toEqual(START.data);
  expect(await far.final()).toEqual(await server.execution.final());
});

test("without a plan, `ready` goes by what the server said of each label", async () => {
  const errors = [{ message: "Out of order" }];
  const pending = ["good", "bad"].map((label) => ({ id: label, label, path: [] }));
  const completed = [{ id: "good" }, { id: "bad", errors }];
  const payloads = [
    { data: {}, pending, hasNext: true },
    { incremental: [{ id: "good", data: { a: 1 } }], completed, hasNext: false },
  ];
  const far = cross(readPayloads(ReadableStream.from(payloads)));
  expect((await far.ready("good")).data).toEqual({ a: 1 });
  await expect(far.ready("bad")).rejects.toMatchObject({ name: "FragmentError", errors });
});

test("a retry replaces the result, and equal subtrees keep their identity", async () => {
  const server = start({ retry: backoff({ delayMs: 0 }) });
  const far = cross(server.execution);
  await server.send({ ...START, errors: [{ message: "Slow", path: ["shop"] }] }, tag(0), tag(1));
  const { shop } = (await far.first()).data;
  const stock = far.ready("stock");
  await server.close();
  await vi.waitUntil(() => server.responses[1], { interval: 1 });
  await server.send(START, tag(0), STOCK, END);

  const final = await far.final();
  expect(final).toEqual({ data: { shop, tags: ["#0"], stock: 12 }, errors: [], hasNext: false });
  expect(final.data.shop).toBe(shop);
  expect((await stock).data.stock).toBe(12);
});

describe("a subscription", () => {
  const query = "subscription { count }";
  const events = [1, 1, 2, 3, 3].map((count) => ({ data: { count } }));

  test("keeps every event, however late the far side begins to read", async () => {
    const server = start({ query });
    const far = cross(server.execution);
    await server.send(...events);
    await server.close();
    await settle();
    expect(await Array.fromAsync(far, ({ data }) => ({ data }))).toEqual(events);
    expect(await far.final()).toMatchObject({ data: { count: 3 }, hasNext: false });
  });

  test("is held back while nobody reads the stream", async () => {
    const onPayload = vi.fn();
    const server = start({ query, onPayload });
    handOver(server.execution);
    await server.send(...events);
    expect(onPayload).toHaveBeenCalledTimes(2);
  });

  test("may end without an event", async () => {
    const server = start({ query });
    const far = cross(server.execution);
    await server.close();
    expect(await Array.fromAsync(far)).toEqual([]);
  });
});

describe("cancelling the stream", () => {
  test("closes the request", async () => {
    const server = start();
    const far = cross(server.execution);
    await server.send(START);
    far.abort("left");
    expect(await server.isAborted()).toBe(true);
    const error = await failureOf(far);
    expect(error).toMatchObject({ code: "ABORTED", reason: "left" });
    expect(states(error.partial)).toEqual({ stock: "failed", tags: "failed" });
  });

  test.each(
    Object.entries({
      "a listener": (execution) => execution.subscribe(() => {}),
      "a loop": (execution) => execution[Symbol.asyncIterator](),
      "another hand-over": handOver,
      first: (execution) => execution.first(),
      final: (execution) => execution.final(),
      ready: (execution) => execution.ready("stock"),
    }),
  )("leaves it open for %s", async (_name, follow) => {
    const server = start();
    const stream = handOver(server.execution);
    follow(server.execution);
    await stream.cancel();
    expect(await server.isAborted()).toBe(false);
  });
});

describe("a failure", () => {
  test("crosses with its code and `partial`", async () => {
    const server = start();
    const far = cross(server.execution);
    await server.send(START, STOCK);
    await server.close();
    const error = await failureOf(far);
    expect(isTransportError(error)).toBe(true);
    expect(error).toMatchObject({ name: "TruncatedError", code: "TRUNCATED" });
    expect(error.partial).toEqual((await failureOf(server.execution)).partial);
    expect(states(error.partial)).toEqual({ stock: "done", tags: "failed" });
    expect((await far.ready("stock")).data.stock).toBe(12);
    await expect(far.ready("tags")).rejects.toBe(error);
    expect(far.getSnapshot().error).toBe(error);
  });

  const answer = (body, status, type) => async () =>
    new Response(body, { status, headers: { "content-type": type, "set-cookie": "secret" } });

  test.each([
    [{ code: "HTTP", status: 502, bodyText: "" }, { fetch: answer("secret", 502, "text/html") }],
    [{ code: "MALFORMED", excerpt: "" }, { fetch: answer("secret", 200, "application/json") }],
    [{ code: "NETWORK" }, { fetch: (url) => Promise.reject(new Error(url)) }],
    [{ code: "ABORTED" }, { signal: AbortSignal.abort("secret") }],
    [{ code: "TOTAL_TIMEOUT", timeoutMs: 1 }, { totalTimeoutMs: 1 }],
  ])("keeps all but %j on the server", async (fields, options) => {
    const { execution } = start({ url: "/secret", ...options });
    const values = await Array.fromAsync(handOver(execution));
    expect(JSON.stringify(values)).not.toMatch(/secret|\.ts/);
    await expect(takeOver(ReadableStream.from(values)).first()).rejects.toMatchObject(fields);
  });

  test("of the caller's own is logged on the server, and crosses as a bare Error", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const thrown = new Error("secret");
    const { execution } = start({ headers: () => Promise.reject(thrown) });
    const values = await Array.fromAsync(handOver(execution));
    expect(JSON.stringify(values)).not.toContain("secret");
    const error = await failureOf(takeOver(ReadableStream.from(values)));
    expect(error).toBeInstanceOf(Error);
    expect(isTransportError(error)).toBe(false);
    expect(logged).toHaveBeenCalledExactlyOnceWith(thrown);
  });

  test("with a `digest` fails the stream itself, for Next.js to see", async () => {
    const thrown = Object.assign(new Error("redirect"), { digest: "NEXT_REDIRECT" });
    const { execution } = start({ headers: () => Promise.reject(thrown) });
    expect(await failureOf(cross(execution))).toBe(thrown);
  });
});

describe("a broken stream", () => {
  async function record() {
    const server = start({ coalesce: false });
    const values = Array.fromAsync(handOver(server.execution));
    await server.send(START, STOCK, END);
    return values;
  }

  test.each([0, 1, 2])("that stops after %i values is TRUNCATED", async (count) => {
    const values = (await record()).slice(0, count);
    const error = await failureOf(takeOver(ReadableStream.from(values)));
    expect(error).toMatchObject({ code: "TRUNCATED", partial: { hasNext: true } });
    expect(error.partial.data).toEqual(
      [undefined, START.data, { ...START.data, stock: 12 }][count],
    );
  });

  test("that throws is TRUNCATED, with the cause", async () => {
    const cause = new Error("Connection closed.");
    const [first] = await record();
    async function* values() {
      yield first;
      throw cause;
    }
    const error = await failureOf(takeOver(ReadableStream.from(values())));
    expect(error).toMatchObject({ code: "TRUNCATED", cause, partial: { data: START.data } });
    expect(states(error.partial)).toEqual({ stock: "failed", tags: "failed" });
  });

  test("that throws after the last result has lost nothing", async () => {
    const all = await record();
    async function* values() {
      yield* all;
      throw new Error("Connection closed.");
    }
    expect(await takeOver(ReadableStream.from(values())).final()).toMatchObject({
      data: { stock: 12 },
      hasNext: false,
    });
  });

  test.each([[null], [0], ["text"], [[1, 2]], [START], [{ failure: { code: "HTTP" } }]])(
    "with the value %j is MALFORMED, and is cancelled",
    async (value) => {
      const values = [(await record())[0], value];
      const cancel = vi.fn();
      const start = (controller) => values.forEach((each) => controller.enqueue(each));
      const error = await failureOf(takeOver(new ReadableStream({ start, cancel })));
      expect(error).toMatchObject({ code: "MALFORMED", partial: { data: START.data } });
      expect(cancel).toHaveBeenCalledOnce();
    },
  );
});

test("each side names a wrong argument", () => {
  const { execution } = start();
  expect(() => handOver(execution.final())).toThrow("handOver needs an execution");
  expect(() => takeOver(execution)).toThrow("takeOver needs a stream from handOver");
});

test("a promise of a result shows its outcome to React", async () => {
  const server = start();
  await server.send(START, STOCK);
  server.execution.abort();
  const { ready, first } = server.execution;
  expect(first()).toMatchObject({ status: "fulfilled", value: { data: START.data } });
  expect(ready("stock")).toMatchObject({ status: "fulfilled", value: { data: { stock: 12 } } });
  expect(ready("tags")).toMatchObject({ status: "rejected", reason: { code: "ABORTED" } });
});

describe("through a serializer that keeps only an object's own fields", () => {
  test("the chain gives every result, even after the stream has been read", async () => {
    const query = start();
    const stream = handOver(query.execution);
    const near = takeOver(stream);
    await query.send(START);
    await query.send(STOCK, tag(0), END);
    const far = takeOver({ ...stream });
    expect(await far.first()).toEqual(await near.first());
    expect(await far.final()).toEqual(await query.execution.final());
    expect((await far.ready("stock")).data.stock).toBe(12);
  });

  test("a chain that breaks is TRUNCATED", async () => {
    const query = start();
    const { chain } = handOver(query.execution);
    await query.send(START);
    const { value } = await chain;
    const broken = Promise.resolve({ value, next: Promise.reject(new Error("Timeout")) });
    await expect(takeOver({ chain: broken }).final()).rejects.toMatchObject({
      code: "TRUNCATED",
      partial: { data: START.data },
    });
  });

  test("a long stream lets go of its start", async () => {
    const payloads = [START, ...Array.from({ length: 1000 }, (_, at) => tag(at)), END];
    const stream = handOver(readPayloads(ReadableStream.from(payloads), { coalesce: false }));
    expect((await takeOver(stream).final()).data.tags).toHaveLength(1000);
    expect(stream.chain).toBeUndefined();
  });
});
