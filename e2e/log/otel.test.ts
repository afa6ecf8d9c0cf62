import { context, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { traceTransport } from "@tranche/log/otel";
import { beforeEach, expect, test } from "vitest";
import { runWholeAndCut } from "./shop.ts";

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
