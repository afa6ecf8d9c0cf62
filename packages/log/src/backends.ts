import { type Level, LEVELS, rankOf } from "./levels.ts";
import type { Backend, LogRecord } from "./record.ts";

/** A backend that fails is reported, but is no reason to fail the work that it logs. */
export function deliver(backend: Backend, record: LogRecord): void {
  try {
    const returned = backend(record);
    if (returned instanceof Promise) returned.catch(console.error);
  } catch (error) {
    console.error(error);
  }
}

/** The default backend: one line of JSON a record. */
export function consoleBackend(record: LogRecord): void {
  // Not `console.trace`, which adds a stack.
  const method = closestLevel(record.level, ["error", "warn", "info", "debug"]);
  console[method](JSON.stringify(record));
}

/**
 * What a level method is called with. The method says the level, and loggers write theirs under
 * `level`, so the record's own is `eventLevel`.
 */
export type LogEntry<MessageKey extends string = "message"> = Omit<LogRecord, "level" | "message"> &
  Record<MessageKey, string> & { eventLevel: Level };

/**
 * A backend for any object with some level methods, such as a pino or winston logger. A level
 * without a method uses the next one on the way to `info`, or else the nearest. pino wants
 * `messageKey: "msg"`.
 */
export function createBackend<MessageKey extends string = "message">(
  methods: { readonly [L in Level]?: (entry: LogEntry<NoInfer<MessageKey>>) => unknown },
  { messageKey = "message" as MessageKey }: { messageKey?: MessageKey } = {},
): Backend {
  const available = LEVELS.filter((level) => typeof methods[level] === "function");
  if (available.length === 0) {
    throw new TypeError(`createBackend needs at least one of the methods ${LEVELS.join(", ")}.`);
  }
  const methodFor = new Map(LEVELS.map((level) => [level, closestLevel(level, available)]));

  // One object, because a separate message would be taken for a format string. The method is looked
  // up each time, because pino swaps its methods when its level changes.
  return ({ level, message, ...rest }) =>
    methods[methodFor.get(level)!]!({
      [messageKey]: message,
      eventLevel: level,
      ...rest,
    } as LogEntry<MessageKey>);
}

function closestLevel<L extends Level>(level: Level, available: readonly L[]): L {
  const [rank, info] = [rankOf(level), rankOf("info")];

  function cost(candidate: Level): number {
    const at = rankOf(candidate);
    // An audit trail is kept for its own records.
    const isOnTheWay = at === rank || (candidate !== "audit" && (at - rank) * (at - info) <= 0);
    return Math.abs(at - rank) + (isOnTheWay ? 0 : LEVELS.length * (candidate === "audit" ? 2 : 1));
  }

  return available.reduce((best, candidate) => (cost(candidate) < cost(best) ? candidate : best));
}

/** One destination of a router. */
export interface Route {
  backend: Backend;
  /** Default: every record. */
  filter?: (record: LogRecord) => boolean;
}

/** A backend that sends a record to every route whose filter matches, even if another one fails. */
export function createRouter(routes: readonly Route[]): Backend {
  const backends = routes.map(
    ({ backend, filter }): Backend =>
      (record) =>
        (!filter || filter(record)) && backend(record),
  );
  return (record) => backends.forEach((backend) => deliver(backend, record));
}
