import { Writable } from "node:stream";
import { createBackend, createLogger, LEVELS, logTransport } from "@tranche/log";
import pino from "pino";
import { describe, expect, test } from "vitest";
import winston from "winston";
import { runWholeAndCut } from "./shop.ts";

const LOGGERS = [
  {
    name: "pino",
    messageKey: "msg",
    levels: "fatal error error error warn info info debug trace",
    connect: (stream) => {
      const formatters = { level: (level) => ({ level }) };
      return createBackend(pino({ level: "trace", formatters }, stream), { messageKey: "msg" });
    },
  },
  {
    name: "winston",
    messageKey: "message",
    levels: "error error error error warn info info debug debug",
    connect: (stream) => {
      const transports = new winston.transports.Stream({ stream });
      return createBackend(winston.createLogger({ level: "debug", transports }));
    },
  },
];

describe.each(LOGGERS)("$name", ({ messageKey, levels, connect }) => {
  function setUp() {
    const lines = [];
    const stream = new Writable({
      write(line, _, done) {
        lines.push(JSON.parse(line));
        done();
      },
    });
    return { lines, logger: createLogger({ backend: connect(stream) }) };
  }

  test("gets all nine levels, and takes no message for a format string", () => {
    const { lines, logger } = setUp();
    for (const level of LEVELS) logger.log(level, "100%s %d", { n: 1 });
    expect(lines.map(({ level }) => level).join(" ")).toBe(levels);
    expect(lines).toMatchObject(
      LEVELS.map((eventLevel) => ({ eventLevel, [messageKey]: "100%s %d", fields: { n: 1 } })),
    );
  });

  test("writes the traces of two operations", async () => {
    const { lines, logger } = setUp();
    await runWholeAndCut(logTransport(logger));
    const [whole, cut] = lines.map(({ correlationId }) => correlationId);
    expect(lines.slice(2).filter(({ fields }) => fields.operationName)).toMatchObject([
      { level: "error", [messageKey]: "operation failed", correlationId: cut, forkId: "0" },
      { level: "info", [messageKey]: "operation completed", correlationId: whole, forkId: "0" },
    ]);
  });
});
