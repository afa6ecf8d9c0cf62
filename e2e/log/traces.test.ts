import { setImmediate as nextTurn } from "node:timers/promises";
import { createPlan, executeQuery, readResults } from "@tranche/core";
import { loadCaptures, loadOddResponses, replay } from "@tranche/e2e-support";
import { catalogue, createLogger, defineGroup, logTransport } from "@tranche/log";
import { expect, onTestFinished, test, vi } from "vitest";
import { runRetried, runWholeAndCut, startShop, STOCK } from "./shop.ts";

function record(options = {}) {
  const records = [];
  return {
    records,
    logger: createLogger({ backend: (r) => records.push(r), strict: true, ...options }),
  };
}

test("two concurrent operations, one of them cut, give two complete and separate traces", async () => {
  const { logger, records } = record({ metadata: { service: "shop" } });
  const { url } = await runWholeAndCut(logTransport(logger));

  const traces = [...Map.groupBy(records, ({ correlationId }) => correlationId).values()];
  const forksOf = (trace) =>
    Object.fromEntries(
      [
        ...Map.groupBy(
          trace.filter(({ eventKey }) => eventKey !== "operation.payload"),
          ({ forkId }) => forkId,
        ),
      ].map(([id, own]) => [
        id,
        [
          own[0].fields.label ?? own[0].fields.operationName,
          ...own.map(({ eventKey }) => eventKey),
        ].join(" "),
      ]),
    );
  const expected = (name, ending, stock) => ({
    0: `${name} operation.start operation.response operation.${ending}`,
    1: "reviews stream.pending stream.done",
    2: "related fragment.pending fragment.done",
    2.1: `stock fragment.pending fragment.${stock}`,
    2.2: `stock fragment.pending fragment.${stock}`,
    2.3: `stock fragment.pending fragment.${stock}`,
  });
  expect(traces.map(forksOf)).toEqual([
    expected("Whole", "complete", "done"),
    expected("Cut", "fail", "failed"),
  ]);
  expect(traces[0][0].fields).toEqual({ operationName: "Whole", operationType: "query", url });
  expect(traces[1].at(-1)).toMatchObject({
    level: "error",
    fields: { operationName: "Cut", code: "TRUNCATED" },
    metadata: { service: "shop" },
  });
  expect(JSON.stringify(records)).not.toMatch(/secret|kettle|dripper/i);
});

test("each retry is a record, and every fork of every attempt is closed", async () => {
  const { logger, records } = record({ minLevel: "debug" });
  await runRetried(logTransport(logger));

  expect(new Set(records.map(({ correlationId }) => correlationId)).size).toBe(1);
  expect(records.map(({ forkId, eventKey }) => `${forkId} ${eventKey}`)).toEqual([
    "0 operation.start",
    "0 operation.response",
    "1 fragment.pending",
    "1 fragment.failed",
    "0 operation.retry",
    "0 operation.response",
    "0 operation.retry",
    "0 operation.response",
    "2 fragment.pending",
    "2 fragment.done",
    "0 operation.complete",
  ]);
  expect(records.filter(({ eventKey }) => eventKey === "operation.retry")).toMatchObject([
    { level: "warn", fields: { operationName: "Stock", attempt: 2, code: "TRUNCATED" } },
    { fields: { attempt: 3, delayMs: 0, code: "HTTP", status: 503 } },
  ]);
});

test("a socket that starts again by itself leaves no fork open", async () => {
  const { logger, records } = record({ minLevel: "debug" });
  const first = { data: { product: { name: "Kettle" } }, hasNext: true };
  const stock = { label: "stock", path: ["product"], data: { stock: { available: 1 } } };
  const connect = () =>
    ReadableStream.from([first, first, { incremental: [stock], hasNext: false }]);
  await executeQuery({ query: STOCK, connect, onEvent: logTransport(logger) }).final();

  expect(records.map(({ forkId, eventKey }) => `${forkId} ${eventKey}`)).toEqual([
    "0 operation.start",
    "1 fragment.pending",
    "1 fragment.failed",
    "2 fragment.pending",
    "2 fragment.done",
    "0 operation.complete",
  ]);
});

test("an error of the caller's own is told from an abort", async () => {
  const { logger, records } = record({ minLevel: "error" });
  const headers = () => Promise.reject(new Error("No token."));
  const execution = executeQuery({
    url: "/",
    query: STOCK,
    headers,
    onEvent: logTransport(logger),
  });
  await expect(execution.final()).rejects.toThrow("No token.");
  expect(records).toMatchObject([{ eventKey: "operation.fail", fields: { isException: true } }]);
});

test("at level warn, a stall says which operation, on which fragment, and for how long", async () => {
  const { url } = await startShop("stock");
  const { logger, records } = record({ minLevel: "warn" });
  // On a real clock, a busy machine could time out before the first part.
  vi.useFakeTimers({ toFake: ["performance", "setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const execution = executeQuery({
    url,
    query: STOCK,
    idleTimeoutMs: 400,
    onEvent: logTransport(logger),
  });
  await execution.first();
  await nextTurn();
  vi.advanceTimersByTime(400);
  await expect(execution.final()).rejects.toMatchObject({ code: "IDLE_TIMEOUT" });

  expect(records).toMatchObject([
    { eventKey: "fragment.failed", forkId: "1", fields: { label: "stock", path: "product" } },
    {
      eventKey: "operation.timeout",
      forkId: "0",
      fields: { operationName: "Stock", code: "IDLE_TIMEOUT" },
    },
  ]);
  expect(records[0].fields.durationMs).toBe(400);
  expect(records[1].fields.idleMs).toBe(400);
});

test("an application adds context and its own events to an operation's correlation", async () => {
  const { url } = await startShop();
  const { events } = defineGroup({
    key: "page",
    description: "d",
    events: { painted: { level: "info", message: "m", description: "d" } },
  });
  const { logger, records } = record({ minLevel: "info" });
  let log;
  const onOperation = (operation) => (log = operation).addContext({ user: "u1" });
  await executeQuery({ url, query: STOCK, onEvent: logTransport(logger, { onOperation }) }).final();
  log.event(events.painted);

  const shared = { correlationId: records[0].correlationId, metadata: { user: "u1" } };
  expect(records.slice(1)).toMatchObject([
    { eventKey: "operation.complete", ...shared },
    { eventKey: "page.painted", ...shared },
  ]);
});

test("an operation that had to give way logs nothing more, and still runs", async () => {
  const { url } = await startShop();
  const { logger, records } = record({ limits: { maxOpenCorrelations: 1 } });
  const onEvent = logTransport(logger);
  await Promise.all([1, 2].map(() => executeQuery({ url, query: STOCK, onEvent }).final()));

  const first = records.filter(({ correlationId }) => correlationId === records[0].correlationId);
  expect(first.map(({ eventKey }) => eventKey)).toEqual([
    "operation.start",
    "operation.timeout",
    "logger.limit",
  ]);
  expect(records.at(-1).eventKey).toBe("operation.complete");
});

test("every recorded response gives a closed trace of declared events", async () => {
  const seen = new Set();
  const reported = vi.spyOn(console, "error");
  for (const recording of [...loadCaptures(), ...loadOddResponses()]) {
    const { logger, records } = record({ strict: false });
    const plan = recording.query && createPlan(recording.query, { variables: recording.variables });
    await Promise.allSettled([
      readResults(replay(recording), { plan, onEvent: logTransport(logger) }).final(),
    ]);

    const forks = (pattern) =>
      records
        .filter(({ eventKey }) => pattern.test(eventKey))
        .map(({ forkId }) => forkId)
        .sort((a, b) => a.localeCompare(b));
    expect(forks(/done|fail|complete/), recording.name).toEqual(forks(/pending|start/));
    expect(
      records.flatMap(({ problems = [] }) => problems),
      recording.name,
    ).toEqual([]);
    for (const { eventKey } of records) seen.add(eventKey);
  }
  const declared = catalogue.flatMap(({ events }) => Object.values(events).map(({ key }) => key));
  expect(declared.filter((key) => !seen.has(key))).toEqual([
    "operation.retry",
    "operation.timeout",
    "logger.conflict",
    "logger.limit",
  ]);
  expect(reported).not.toHaveBeenCalled();
});
