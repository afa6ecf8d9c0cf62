import { consoleBackend, deliver } from "./backends.ts";
import { type ContextChain, readContext } from "./context.ts";
import { checkFields, type Fields } from "./fields.ts";
import { type Level, rankOf } from "./levels.ts";
import type { Lifetime } from "./lifetime.ts";
import { type LogRecord, toLogEntries } from "./record.ts";
import { sanitize } from "./sanitize.ts";
import type { LoggerOptions } from "./types.ts";

/** Where in the work a logger stands. */
export interface Scope {
  readonly ids: Pick<LogRecord, "correlationId" | "parentCorrelationId">;
  /** Empty for a correlation itself, `[2, 1]` for its fork `2.1`. */
  readonly forkPath: readonly number[];
  readonly context: ContextChain;
  readonly lifetime: Lifetime | undefined;
}

/** Without `fields`, any values will do. */
export interface Loggable {
  key: string;
  level: Level;
  message: string;
  fields?: Fields;
}

/** Checks events, turns them into records and hands those to the backend. */
export function createWriter(options: LoggerOptions) {
  const { backend = consoleBackend, minLevel = "trace", strict } = options;
  const lastRank = rankOf(minLevel);

  function check({ key, fields }: Loggable, values: object): string[] {
    const problems = fields ? checkFields(fields, values) : [];
    if (strict && problems.length > 0) {
      throw new TypeError(`The event ${key} has wrong fields: ${problems.join("; ")}.`);
    }
    return problems;
  }

  function write(scope: Scope, event: Loggable, values: object = {}): void {
    scope.lifetime?.touch();
    const isWanted = rankOf(event.level) <= lastRank;
    // Whether strict code throws must not depend on the level.
    const problems = isWanted || strict ? check(event, values) : [];
    if (!isWanted) return;
    deliver(backend, {
      eventKey: sanitize(event.key),
      level: event.level,
      message: sanitize(String(event.message as unknown)),
      timestamp: new Date().toISOString(),
      ...scope.ids,
      forkId: scope.forkPath.join(".") || "0",
      fields: Object.fromEntries(toLogEntries(values)),
      metadata: Object.fromEntries(readContext(scope.context)),
      ...(problems.length > 0 && { problems }),
    });
  }

  return {
    write,
    /** Throws now what `write` would, for a caller that is about to change its state. */
    assertFields(event: Loggable, values: object): void {
      if (strict) check(event, values);
    },
  };
}
