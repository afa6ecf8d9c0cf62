import { extendContext, readContext } from "./context.ts";
import type { CorrelationGroup } from "./define.ts";
import { startLifetime } from "./lifetime.ts";
import { loggerEvents } from "./logger-events.ts";
import { toLogEntries } from "./record.ts";
import { sanitize } from "./sanitize.ts";
import type { Context, Correlation, Logger, LoggerOptions, LogLimits } from "./types.ts";
import { createWriter, type Loggable, type Scope } from "./writer.ts";

const DEFAULT_IDLE_TIMEOUT_MS = 300_000;

/** Creates a logger. All its forks and correlations share its options. */
export function createLogger(options: LoggerOptions = {}): Logger {
  const { generateId = randomId } = options;
  const {
    maxContextKeys = 100,
    maxForkDepth = 10,
    maxOpenCorrelations = 10_000,
  } = options.limits ?? {};
  const writer = createWriter(options);
  const { write } = writer;
  /** What makes each open correlation give way, the oldest first. */
  const open = new Set<() => void>();

  function reportLimit(scope: Scope, limit: keyof LogLimits, max: number): void {
    write(scope, loggerEvents.events.limit, { limit, max });
  }

  function addContext(scope: Scope, context: Context): void {
    const known = readContext(scope.context);
    let isFull = false;
    for (const [key, value] of toLogEntries(context)) {
      if (known.has(key)) {
        if (known.get(key) !== value) write(scope, loggerEvents.events.conflict, { key });
      } else if (known.size < maxContextKeys) {
        known.set(key, value);
        scope.context.own.set(key, value);
      } else isFull = true;
    }
    if (isFull) reportLimit(scope, "maxContextKeys", maxContextKeys);
  }

  function createScopedLogger(scope: Scope, firstContext?: Context): Logger {
    let forks = 0;
    if (firstContext) addContext(scope, firstContext);

    function fork(context?: Context): Logger {
      const isTooDeep = scope.forkPath.length >= maxForkDepth;
      if (isTooDeep) reportLimit(scope, "maxForkDepth", maxForkDepth);
      const forkPath = isTooDeep ? scope.forkPath : [...scope.forkPath, ++forks];
      const forked = { ...scope, forkPath, context: extendContext(scope.context) };
      return createScopedLogger(forked, context);
    }

    return {
      event: (event, ...[fields]) => write(scope, event, fields),
      log: (level, message, fields) => write(scope, { key: "log", level, message }, fields),
      addContext: (context) => addContext(scope, context),
      fork,
      correlate: (group, ...[fields]) => correlate(scope, group, fields) as never,
    };
  }

  function correlate(outer: Scope, group: CorrelationGroup, startFields: object = {}): Correlation {
    const { events, idleTimeoutMs = DEFAULT_IDLE_TIMEOUT_MS } = group;
    writer.assertFields(events.start, startFields);
    if (open.size >= maxOpenCorrelations) open.values().next().value?.();

    const id = sanitize(String(generateId() as unknown));
    const parentCorrelationId = outer.ids.correlationId;
    const lifetime = startLifetime(idleTimeoutMs, expire, outer.lifetime);
    const scope: Scope = {
      ids: { correlationId: id, ...(parentCorrelationId && { parentCorrelationId }) },
      forkPath: [],
      context: extendContext(outer.context),
      lifetime,
    };
    let markEnded: () => void;
    const ended = new Promise<void>((resolve) => (markEnded = resolve));

    function end(event: Loggable, fields: object | undefined): void {
      if (!open.has(giveWay)) return;
      const values = { durationMs: lifetime.durationMs(), ...fields };
      writer.assertFields(event, values);
      open.delete(giveWay);
      lifetime.stop();
      markEnded();
      write(scope, event, values);
    }

    /** Nobody is there to give the group's own fields, so they are not asked for. */
    function expire(): void {
      const { key, level, message } = events.timeout;
      end({ key, level, message }, { idleMs: lifetime.idleMs() });
    }

    function giveWay(): void {
      expire();
      reportLimit(scope, "maxOpenCorrelations", maxOpenCorrelations);
    }

    open.add(giveWay);
    write(scope, events.start, startFields);
    return {
      ...createScopedLogger(scope),
      id,
      ended,
      complete: (fields) => end(events.complete, fields),
      fail: (fields) => end(events.fail, fields),
      timeout: (fields) => end(events.timeout, { idleMs: lifetime.idleMs(), ...fields }),
    };
  }

  const root = { ids: {}, forkPath: [], context: extendContext(), lifetime: undefined };
  return createScopedLogger(root, options.metadata);
}

// Ids only have to differ, and React Native has no `crypto`.
function randomId(): string {
  return Array.from({ length: 16 }, () => Math.floor(Math.random() * 16).toString(16)).join("");
}
