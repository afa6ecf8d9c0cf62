import type { TransportEvent } from "@tranche/core";

/** The members of the union whose `type` fits a pattern. */
export type EventOf<Type extends string> = Extract<TransportEvent, { type: Type }>;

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
      followers.set(operationId, start(event, forget));
      return;
    }
    const follower = followers.get(operationId);
    if (event.type.startsWith("operation.")) forget();
    follower?.(event);
  };
}
