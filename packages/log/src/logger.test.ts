import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createLogger, defineCorrelation, defineGroup, LEVELS } from "./index.ts";

const { added } = defineGroup({
  key: "cart",
  description: "The basket.",
  events: {
    added: {
      level: "info",
      message: "item added",
      description: "An item went in.",
      fields: {
        sku: { type: "string" },
        count: { type: "number", optional: true },
        cause: { type: "error", optional: true },
      },
    },
  },
}).events;
const job = defineCorrelation({ key: "job", description: "A job.", idleTimeoutMs: 100 });

function setUp(options = {}) {
  const records = [];
  let ids = 0;
  const logger = createLogger({
    backend: (record) => records.push(record),
    generateId: () => `c${++ids}`,
    ...options,
  });
  const trail = () =>
    records.map(
      ({ correlationId = "-", forkId, eventKey }) => `${correlationId} ${forkId} ${eventKey}`,
    );
  return { logger, records, trail };
}

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

describe("records", () => {
  test("hold the declaration, the fields and the metadata", () => {
    const { logger, records } = setUp({ metadata: { service: "shop" } });
    logger.event(added, { sku: "k1", count: undefined });
    expect(records).toStrictEqual([
      {
        eventKey: "cart.added",
        level: "info",
        message: "item added",
        timestamp: "1970-01-01T00:00:00.000Z",
        forkId: "0",
        fields: { sku: "k1" },
        metadata: { service: "shop" },
      },
    ]);
  });

  test("wrong fields are flagged and kept", () => {
    const { logger, records } = setUp();
    logger.event(added, { count: "2", cause: null, toString: true });
    expect(records[0].fields).toEqual({ count: "2", cause: null, toString: true });
    expect(records[0].problems).toEqual([
      "sku is missing",
      "count must be of type number, not string",
      "cause must be of type error, not null",
      "toString is not declared",
    ]);
  });

  test("strict throws for wrong fields, at any minLevel", () => {
    const { logger } = setUp({ strict: true, minLevel: "fatal" });
    expect(() => logger.event(added, {})).toThrow("cart.added has wrong fields: sku is missing");
  });

  test("minLevel", () => {
    const { logger, records } = setUp({ minLevel: "audit" });
    for (const level of LEVELS) logger.log(level, "m");
    expect(records.map(({ level }) => level).join()).toBe("fatal,critical,alert,error,warn,audit");
    expect(() => createLogger({ minLevel: "warning" })).toThrow('"warning" is not a level');
  });

  test("every string is safe for one line, and any value can be logged", () => {
    const { logger, records } = setUp({ metadata: { "k\n": "\x1b[31mv\n" } });
    const circular = {};
    circular.self = circular;
    const error = new Error("no\nluck");
    logger.log("info", "a\nb", {
      error,
      nested: { a: ["\x9b0mb", 0, 2n] },
      circular,
      big: 1n,
      nan: NaN,
    });

    expect(records[0]).toMatchObject({
      eventKey: "log",
      message: "a\\nb",
      metadata: { "k\\n": "v\\n" },
    });
    expect(records[0].fields).toEqual({
      error: error.stack.replaceAll("\n", "\\n"),
      nested: '{"a":["b",0,"2"]}',
      circular: expect.stringContaining("not serializable"),
      big: "1",
      nan: "NaN",
    });
  });
});

describe("context", () => {
  test("flows to later records and to forks, and never back", () => {
    const { logger, records } = setUp({ metadata: { a: 1 } });
    const fork = logger.fork({ b: 2 });
    fork.log("info", "m");
    logger.addContext({ b: 3, c: 4 });
    fork.log("info", "m");
    logger.log("info", "m");
    expect(records.map(({ metadata }) => metadata)).toEqual([
      { a: 1, b: 2 },
      { a: 1, b: 2, c: 4 },
      { a: 1, b: 3, c: 4 },
    ]);
  });

  test("a key keeps its first value", () => {
    const { logger, records } = setUp({ metadata: { a: 1, b: 1 } });
    logger.fork({ a: 2, b: 1 }).log("info", "m");
    expect(records).toMatchObject([
      { eventKey: "logger.conflict", fields: { key: "a" } },
      { metadata: { a: 1 } },
    ]);
  });

  test("is capped", () => {
    const { logger, records } = setUp({ metadata: { a: 1 }, limits: { maxContextKeys: 2 } });
    logger.addContext({ b: 2, c: 3, d: 4 });
    expect(records).toMatchObject([{ fields: { limit: "maxContextKeys", max: 2 } }]);
    expect(records[0].metadata).toEqual({ a: 1, b: 2 });
  });
});

describe("correlations", () => {
  test("end once, with their duration", () => {
    const { logger, records, trail } = setUp();
    const [first, second] = [logger.correlate(job), logger.correlate(job)];
    vi.advanceTimersByTime(40);
    first.complete();
    first.fail();
    second.fail({ error: new Error("broke") });
    expect(vi.getTimerCount()).toBe(0);
    expect(trail()).toEqual([
      "c1 0 job.start",
      "c2 0 job.start",
      "c1 0 job.complete",
      "c2 0 job.fail",
    ]);
    expect(records[3].fields).toEqual({ durationMs: 40, error: expect.stringContaining("broke") });
  });

  test("number their forks, down to a limit", () => {
    const { logger, trail } = setUp({ limits: { maxForkDepth: 2 } });
    const work = logger.correlate(job);
    const [one, two] = [work.fork(), work.fork()];
    for (const fork of [one, two, two.fork(), two.fork().fork()]) fork.log("info", "m");
    expect(trail().slice(1)).toEqual([
      "c1 2.2 logger.limit",
      "c1 1 log",
      "c1 2 log",
      "c1 2.1 log",
      "c1 2.2 log",
    ]);
  });

  test("time out when idle; work in a fork or an inner correlation counts, logged or not", () => {
    const { logger, records, trail } = setUp({ minLevel: "info" });
    const work = logger.correlate(job);
    vi.advanceTimersByTime(90);
    work.fork().log("trace", "m");
    vi.advanceTimersByTime(90);
    work.correlate(job).complete();
    vi.advanceTimersByTime(100);
    work.complete();
    expect(trail()).toEqual([
      "c1 0 job.start",
      "c2 0 job.start",
      "c2 0 job.complete",
      "c1 0 job.timeout",
    ]);
    expect(records[1].parentCorrelationId).toBe("c1");
    expect(records[3].fields).toEqual({ durationMs: 280, idleMs: 100 });
  });

  test("the oldest gives way when too many are open", async () => {
    const { logger, trail } = setUp({ limits: { maxOpenCorrelations: 2 } });
    const [oldest] = [1, 2, 3].map(() => logger.correlate(job));
    await oldest.ended;
    expect(trail().slice(2)).toEqual(["c1 0 job.timeout", "c1 0 logger.limit", "c3 0 job.start"]);
    expect(vi.getTimerCount()).toBe(2);
  });

  test("under strict, a refused call changes nothing and a timer never throws", () => {
    const fields = { n: { type: "number" } };
    const picky = defineCorrelation({
      ...job,
      events: {},
      fields: { start: fields, complete: fields, timeout: fields },
    });
    const { logger, trail } = setUp({ strict: true });
    expect(() => logger.correlate(picky)).toThrow("n is missing");
    expect(logger.correlate(picky, { n: 1 }).complete).toThrow("n is missing");
    vi.runAllTimers();
    expect(trail()).toEqual(["c1 0 job.start", "c1 0 job.timeout"]);
  });

  test("have random ids by default", () => {
    const { logger } = setUp({ generateId: undefined });
    const ids = Array.from({ length: 100 }, () => logger.correlate(job).id);
    expect(new Set(ids).size).toBe(100);
  });
});
