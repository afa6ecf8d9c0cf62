import { useSyncExternalStore } from "react";

const subscribe = () => () => {};

/** Whether this render runs on a server, or hydrates what one rendered. */
export function useIsServerRender(): boolean {
  let isServerRender = false;
  // React asks for the server snapshot only then. The two are equal, or it would render again.
  useSyncExternalStore(
    subscribe,
    () => undefined,
    () => void (isServerRender = true),
  );
  return isServerRender;
}
