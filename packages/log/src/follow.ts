import type { TransportEvent } from "@tranche/core";

/** The members of the union whose `type` fits a pattern. */
export type EventOf<Type extends string> = Extract<TransportEvent, { type: Type }>;

/** An event of a fragment or a stream. */
export type FragmentEvent = EventOf<`${"fragment" | "stream"}.${string}`>;

/** Takes the events of one operation that come after its start. */
export type Follower = (event: Exclude<TransportEvent, { type: "operation.start" }>) => void;

/**
 * Makes one `onEvent` listener that gives each operation a follower of its own. That is dropped
 * when the operation ends, or sooner if it calls `forget`.
 */
export function followOperations(
  start: (event: EventOf<"operation.start">, forget: () => void) => Follower,
): (event: TransportEvent) => void {
  const followers = new Map<number, Follower>();

  return (event) => {
    const { operationId } = event;
    const forget = () => void followers.delete(operationId);
    if (event.type === "operation.start") {
      followers.set(operationId, failAbandoned(start(event, forget)));
      return;
    }
    const follower = followers.get(operationId);
    if ("durationMs" in event) forget();
    follower?.(event);
  };
}

/**
 * Core says no more of the pending fragments of a response that it has given up, after a retry or
 * a socket's own reconnection. This reports them as failed, so that every fork and span is closed.
 */
function failAbandoned(follower: Follower): Follower {
  const pending = new Map<number, FragmentEvent>();

  return (event) => {
    const opens = "id" in event && event.type.endsWith("pending");
    // Ids count from 1 in each response.
    if ((opens && event.id === 1) || event.type.startsWith("operation.")) {
      for (const opened of pending.values()) {
        const type = opened.type === "stream.pending" ? "stream.failed" : "fragment.failed";
        follower({ ...opened, type, elapsedMs: event.elapsedMs });
      }
      pending.clear();
    }
    if (opens) pending.set(event.id, event);
    else if ("id" in event) pending.delete(event.id);
    follower(event);
  };
}
