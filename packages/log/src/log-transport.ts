import type { TransportEvent } from "@tranche/core";
import { type EventOf, type Follower, followOperations, type FragmentEvent } from "./follow.ts";
import { roundMs } from "./lifetime.ts";
import { fragmentEvents, operationEvents, patchEvents, streamEvents } from "./transport-events.ts";
import type { Correlation, Logger } from "./types.ts";

/** The options of {@link logTransport}. */
export interface LogTransportOptions {
  /** Gets each operation's logger, to add context or to log other events in its correlation. */
  onOperation?: (operation: Logger, event: EventOf<"operation.start">) => void;
}

type Operation = Correlation<NonNullable<typeof operationEvents.fields>>;

/**
 * An `onEvent` listener that opens a correlation for each operation, and a fork for each fragment
 * and stream. One listener can serve any number of operations at once.
 */
export function logTransport(
  logger: Logger,
  { onOperation }: LogTransportOptions = {},
): (event: TransportEvent) => void {
  return followOperations((event, forget) => {
    const { operationName, operationType, url } = event;
    const operation = logger.correlate(operationEvents, { operationName, operationType, url });
    // It ends early if the logger has too many open.
    void operation.ended.then(forget);
    try {
      onOperation?.(operation, event);
    } catch (error) {
      // Thrown on, it would cost the operation the rest of its trace.
      console.error(error);
    }
    return logOperation(operation, operationName);
  });
}

function logOperation(operation: Operation, operationName: string | undefined): Follower {
  const logWork = createWorkLogger(operation);
  let heardAtMs = 0;

  const ending = ({ durationMs, bytes }: { durationMs: number; bytes: number }) => ({
    operationName,
    durationMs: roundMs(durationMs),
    bytes,
  });
  const failure = (event: EventOf<"operation.fail" | "operation.timeout">) => ({
    ...ending(event),
    code: event.code,
    idleMs: roundMs(Math.max(event.elapsedMs - heardAtMs, 0)),
  });

  return (event) => {
    switch (event.type) {
      case "response": {
        const { status, framing } = event;
        heardAtMs = event.elapsedMs;
        return operation.event(operationEvents.events.response, { status, framing });
      }
      case "payload": {
        const { dialect, bytes } = event;
        heardAtMs = event.elapsedMs;
        return operation.event(operationEvents.events.payload, { dialect, bytes });
      }
      case "patch.held":
      case "patch.dropped": {
        const { held, dropped } = patchEvents.events;
        const position = { label: event.label, path: event.path.join(".") };
        return operation.event(event.type === "patch.held" ? held : dropped, position);
      }
      case "operation.retry": {
        const { attempt, delayMs, code, status } = event;
        // The wait is ours, and no silence of the server's.
        heardAtMs = event.elapsedMs + delayMs;
        const fields = { operationName, attempt, delayMs, code, ...(status && { status }) };
        return operation.event(operationEvents.events.retry, fields);
      }
      case "operation.complete":
        return operation.complete({ ...ending(event), errorCount: event.errorCount });
      case "operation.fail": {
        const { isException } = event;
        return operation.fail({ ...failure(event), ...(isException && { isException }) });
      }
      case "operation.timeout":
        return operation.timeout(failure(event));
      default:
        return logWork(event);
    }
  };
}

function createWorkLogger(operation: Logger) {
  /** Kept after they settle, since a fragment's own fragments may open later. */
  const forks = new Map<number | undefined, { logger: Logger; openedAtMs: number }>();

  return (event: FragmentEvent): void => {
    const { type, id, parentId, elapsedMs } = event;
    const { events } = type.startsWith("stream") ? streamEvents : fragmentEvents;
    const position = { label: event.label, path: event.path.join(".") };
    if (type.endsWith("pending")) {
      const logger = (forks.get(parentId)?.logger ?? operation).fork();
      forks.set(id, { logger, openedAtMs: elapsedMs });
      logger.event(events.pending, position);
      return;
    }
    const fork = forks.get(id);
    fork?.logger.event(type.endsWith("done") ? events.done : events.failed, {
      ...position,
      durationMs: roundMs(elapsedMs - fork.openedAtMs),
    });
  };
}
