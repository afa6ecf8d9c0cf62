import type { RequestWrapper, TransportEvent } from "./transport-event.ts";

type Listener = (event: TransportEvent) => void;

/**
 * Gives an operation's start event its `wrapRequests`. Returns the listener to use in place of
 * `onEvent`, and a function that runs a step inside whatever wrapper `onEvent` has asked for.
 */
export function offerWrapping(
  onEvent: Listener | undefined,
): [Listener | undefined, RequestWrapper] {
  let wrap: RequestWrapper = (step) => step();
  const value = (wrapper: RequestWrapper) => void (wrap = wrapper);

  function listen(event: TransportEvent): void {
    if (event.type === "operation.start") Object.defineProperty(event, "wrapRequests", { value });
    return onEvent!(event);
  }

  return [onEvent && listen, (step) => wrap(step)];
}
