import { context, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { backoff, createPlan, executeQuery, observeOperation } from "@tranche/core";
import { traceTransport } from "@tranche/log/otel";
import { beforeEach, expect, test } from "vitest";
import { runRetried, runWholeAndCut, startShop, STOCK } from "./shop.ts";

const exporter = new InMemorySpanExporter();
const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
trace.setGlobalTracerProvider(provider);
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

beforeEach(() => exporter.reset());

function outline(spans, parentId?, indent = "") {
  return spans
    .filter(({ parentSpanContext }) => parentSpanContext?.spanId === parentId)
    .flatMap((span) => [
      [
        indent + span.name,
        span.attributes["tranche.path"],
        span.status.code === SpanStatusCode.ERROR && "ERROR",
      ]
        .filter(Boolean)
        .join(" "),
      ...outline(spans, span.spanContext().spanId, `${indent}  `),
    ]);
}

test("two concurrent operations, one of them cut, give two complete and separate traces", async () => {
  const { url } = await runWholeAndCut(traceTransport());
  await provider.forceFlush();
  const spans = exporter.getFinishedSpans();
  const roots = ["query Whole", "query Cut"].map((name) =>
    spans.find((span) => span.name === name),
  );
  const traceOf = (root) =>
    spans.filter((span) => span.spanContext().traceId === root.spanContext().traceId);

  const expected = (name, status) => [
    `query ${name}${status}`,
    "  @stream reviews product.reviews",
    "  @defer related product",
    ...[0, 1, 2].map((index) => `    @defer stock product.related.${index}${status}`),
  ];
  expect(roots.map((root) => outline(traceOf(root)).sort())).toEqual([
    expected("Whole", "").sort(),
    expected("Cut", " ERROR").sort(),
  ]);
  expect(roots[1]).toMatchObject({
    kind: SpanKind.CLIENT,
    events: [{ name: "first payload" }],
    attributes: {
      "graphql.operation.name": "Cut",
      "graphql.operation.type": "query",
      "url.full": url,
      "server.address": new URL(url).hostname,
      "server.port": Number(new URL(url).port),
      "http.response.status_code": 200,
      "tranche.framing": "multipart",
      "tranche.dialect": "id",
      "error.type": "TRUNCATED",
    },
  });
});

test("an operation goes under the span that was active when it started, with the tracer given", async () => {
  const tracer = provider.getTracer("mine");
  const pages = [];
  await runWholeAndCut(traceTransport({ tracer }), (start) =>
    tracer.startActiveSpan("page", (page) => {
      pages.push(page.spanContext().spanId);
      return start();
    }),
  );
  await provider.forceFlush();
  const operations = exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.CLIENT);
  expect(operations).toMatchObject([
    {
      name: "query Cut",
      parentSpanContext: { spanId: pages[1] },
      instrumentationScope: { name: "mine" },
    },
    { name: "query Whole", parentSpanContext: { spanId: pages[0] } },
  ]);
});

async function finishedSpans() {
  await provider.forceFlush();
  return exporter.getFinishedSpans();
}

async function traceOne(options, drive = (execution) => execution.final()) {
  const execution = executeQuery({ url: "/", query: STOCK, onEvent: traceTransport(), ...options });
  await Promise.allSettled([drive(execution)]);
  return finishedSpans();
}

const abortAfterFirst = (execution) => execution.first().then(() => execution.abort());

test("the caller's own abort is no error, of the operation or of a pending fragment", async () => {
  const spans = await traceOne({ url: (await startShop("stock")).url }, abortAfterFirst);
  expect(outline(spans)).toEqual(["query Stock", "  @defer stock product"]);
  expect(spans.at(-1).attributes).not.toHaveProperty(["error.type"]);
});

test("a fragment that the server failed is an error, though an abort follows", async () => {
  const failure = { label: "stock", path: ["product"], data: null, errors: [{ message: "No." }] };
  async function* connect() {
    yield { data: { product: { name: "Kettle" } }, incremental: [failure], hasNext: true };
    await new Promise(() => {});
  }
  const spans = await traceOne({ connect }, abortAfterFirst);
  expect(outline(spans)).toEqual(["query Stock", "  @defer stock product ERROR"]);
  expect(spans.at(-1).attributes).not.toHaveProperty(["http.response.status_code"]);
});

const answer = (status) => async () => Response.json({ errors: [{ message: "No." }] }, { status });

test.each([
  ["GraphQL errors with status 200", { fetch: answer(200) }, undefined],
  ["GraphQL errors with status 400", { fetch: answer(400) }, "400"],
  ["GraphQL errors with status 500", { fetch: answer(500) }, "500"],
  ["a proxy's page", { fetch: async () => new Response("Down", { status: 502 }) }, "HTTP"],
  ["the caller's own error", { headers: () => Promise.reject(new Error("No token.")) }, "_OTHER"],
])("the status after %s", async (_name, options, errorType) => {
  const [{ status, attributes }] = await traceOne(options);
  expect(status.code).toBe(errorType ? SpanStatusCode.ERROR : SpanStatusCode.UNSET);
  expect(attributes["error.type"]).toBe(errorType);
});

test("each retry is a span event, and each attempt's fragments have spans of their own", async () => {
  await runRetried(traceTransport());
  const spans = await finishedSpans();

  expect(outline(spans)).toEqual([
    "query Stock",
    "  @defer stock product ERROR",
    "  @defer stock product",
  ]);
  expect(spans.at(-1)).toMatchObject({
    attributes: { "http.response.status_code": 200, "tranche.attempts": 3 },
    events: [
      { name: "first payload" },
      { name: "operation.retry", attributes: { "tranche.attempt": 2, "error.type": "TRUNCATED" } },
      { name: "operation.retry", attributes: { "http.response.status_code": 503 } },
    ],
  });
});

test("the operation's span is active in `connect`, `headers` and `fetch`, in every attempt", async () => {
  const active = [];
  const note = () => void active.push(trace.getActiveSpan()?.spanContext().spanId);
  const statuses = [503, 200];
  const spans = await traceOne({
    connect: note,
    headers: async () => note(),
    fetch: () => (note(), answer(statuses.shift())()),
    retry: backoff({ delayMs: 0 }),
  });
  expect(active).toEqual(Array(6).fill(spans.at(-1).spanContext().spanId));
});

test.each([
  ["https://user:secret@example.com/graphql", "example.com", 443],
  ["http://[::1]:4000/graphql", "::1", 4000],
  ["/graphql", undefined, undefined],
])("the server of %s", async (url, address, port) => {
  const [{ attributes }] = await traceOne({ url, fetch: answer(200) });
  expect([attributes["server.address"], attributes["server.port"]]).toEqual([address, port]);
});

test("a response that is dropped to ask again is no error", async () => {
  let attempts = 0;
  async function* connect() {
    yield { data: { product: { name: "Kettle" } }, hasNext: true };
    if (++attempts === 1) await new Promise(() => {});
    const data = { stock: { available: 1 } };
    yield { incremental: [{ label: "stock", path: ["product"], data }], hasNext: false };
  }
  await new Promise((end) => {
    let hasAsked = false;
    const observation = observeOperation(
      { operationType: "query", request: () => ({ query: STOCK }) },
      { connect, plan: createPlan(STOCK), onEvent: traceTransport() },
      { next: () => hasAsked || ((hasAsked = true), setTimeout(observation.askAgain)), end },
    );
  });
  expect(outline(await finishedSpans())).toEqual([
    "query Stock",
    "  @defer stock product",
    "  @defer stock product",
  ]);
});
