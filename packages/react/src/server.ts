import { useSyncExternalStore } from "react";
import { subscribeToNothing } from "./suspense.ts";

/** Whether this render runs on a server, or hydrates what one rendered. */
export function useIsServerRender(): boolean {
  let isServerRender = false;
  // React asks for the server snapshot only then. The two are equal, or it would render again.
  useSyncExternalStore(
    subscribeToNothing,
    () => undefined,
    () => void (isServerRender = true),
  );
  return isServerRender;
}

/**
 * When this is thrown, React leaves the nearest boundary to the browser. Two marks say that it is no
 * crash: Next.js reads the digest, and React 19.3 the symbol. `use(browser())` throws an error with
 * that symbol, but would tie this package to react-dom. Any other React reports the message.
 */
export function createBrowserOnlyError(): Error {
  const reason = "useExecution sends nothing on the server. Use handOver and takeOver there.";
  return Object.assign(new Error(reason), {
    reason,
    digest: "BAILOUT_TO_CLIENT_SIDE_RENDERING",
    [Symbol.for("react.recoverable")]: true,
  });
}
