import { defineCorrelation, defineGroup, type EventGroup } from "./define.ts";
import { loggerEvents } from "./logger-events.ts";

const operationName = {
  type: "string",
  optional: true,
  description: "The operation's name, if it has one.",
} as const;
const ending = {
  operationName,
  bytes: { type: "number", description: "Bytes read in all attempts, after decompression." },
} as const;
const position = {
  label: { type: "string", optional: true, description: "The directive's `label`." },
  path: { type: "string", description: "Such as `product.reviews.0`. Empty for the root." },
} as const;
const settled = {
  ...position,
  durationMs: { type: "number", description: "How long it was pending." },
} as const;

/** The correlation that `logTransport` opens for each operation. */
export const operationEvents = /* @__PURE__ */ defineCorrelation({
  key: "operation",
  description: "One query, mutation or subscription. Its own records have the fork id `0`.",
  // The transport has timeouts of its own, and knows that a subscription may be quiet.
  idleTimeoutMs: Infinity,
  fields: {
    start: {
      operationName,
      operationType: {
        type: "string",
        optional: true,
        description: "`query`, `mutation` or `subscription`.",
      },
      url: { type: "string", optional: true, description: "Without credentials or query string." },
    },
    complete: {
      ...ending,
      errorCount: { type: "number", description: "How many GraphQL errors the result has." },
    },
    fail: {
      ...ending,
      code: { type: "string", description: "The error's code, such as `TRUNCATED` or `ABORTED`." },
      idleMs: { type: "number", description: "Time since the last payload, or else the headers." },
      isException: {
        type: "boolean",
        optional: true,
        description: "Beside `ABORTED`: the client's own code threw, as a `headers` function may.",
      },
    },
    timeout: {
      ...ending,
      code: { type: "string", description: "`IDLE_TIMEOUT` or `TOTAL_TIMEOUT`." },
    },
  },
  events: {
    response: {
      level: "debug",
      message: "response received",
      description: "The status and headers are in. An operation over `connect` has none.",
      fields: {
        status: { type: "number", description: "The HTTP status." },
        framing: { type: "string", description: "`multipart`, `sse`, `jsonl` or `json`." },
      },
    },
    payload: {
      level: "trace",
      message: "payload received",
      description: "One payload has been read.",
      fields: {
        dialect: {
          type: "string",
          description: "`plain`, `flat`, `2022`, `id`, `envelope` or `heartbeat`.",
        },
        bytes: { type: "number", description: "The size of its JSON." },
      },
    },
    retry: {
      level: "warn",
      message: "operation will be retried",
      description: "An attempt has failed or been overtaken, and another follows.",
      fields: {
        operationName,
        attempt: { type: "number", description: "The attempt that is about to be made, from 2." },
        delayMs: { type: "number", description: "How long it waits first." },
        code: {
          type: "string",
          description: "Why the last attempt failed, or `ABORTED` if a write overtook it.",
        },
        status: {
          type: "number",
          optional: true,
          description: "The status, if the code is `HTTP`.",
        },
      },
    },
  },
});

function defineWork(key: string, description: string, whenDone: string) {
  return defineGroup({
    key,
    description,
    events: {
      pending: {
        level: "debug",
        message: `${key} pending`,
        description: `The result has a place for the ${key}, which opens a fork.`,
        fields: position,
      },
      done: { level: "debug", message: `${key} done`, description: whenDone, fields: settled },
      failed: {
        level: "warn",
        message: `${key} failed`,
        description: "The server gave it up, or the response ended without it.",
        fields: settled,
      },
    },
  });
}

export const fragmentEvents = /* @__PURE__ */ defineWork(
  "fragment",
  "One `@defer` fragment on one object.",
  "All its fields have arrived.",
);

export const streamEvents = /* @__PURE__ */ defineWork(
  "stream",
  "One `@stream` list.",
  "Its last item has arrived.",
);

export const patchEvents = /* @__PURE__ */ defineGroup({
  key: "patch",
  description: "Data that could not be merged when it arrived.",
  events: {
    held: {
      level: "debug",
      message: "patch held",
      description: "It came before its parent, or before an earlier item, and waits for it.",
      fields: position,
    },
    dropped: {
      level: "warn",
      message: "patch dropped",
      description: "Its place in the result was nulled by an error, or never came.",
      fields: position,
    },
  },
});

/** Every event that this package logs. */
export const catalogue: readonly EventGroup[] = [
  operationEvents,
  fragmentEvents,
  streamEvents,
  patchEvents,
  loggerEvents,
];
