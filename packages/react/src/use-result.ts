import type { Execution, Result, UnknownData } from "@tranche/core";
import { startTransition, useEffect, useState, useSyncExternalStore } from "react";
import { useIsServerRender } from "./server.ts";
import { fail, open, read, requests, subscribeToNothing } from "./suspense.ts";

export interface UseResultOptions {
  /** After a failure that left some data, gives that result with its `error`, and does not throw. */
  keepPartial?: boolean;
}

/**
 * Suspends until the first result, and then renders again for each. A failure goes to the nearest
 * error boundary. On the server it gives the first result, which is what hydration starts from.
 */
export function useResult<TData = UnknownData>(
  execution: Execution<TData>,
  options?: UseResultOptions,
): Result<TData>;
/** For a skipped operation it gives `undefined`. */
export function useResult<TData = UnknownData>(
  execution: Execution<TData> | undefined,
  options?: UseResultOptions,
): Result<TData> | undefined;
export function useResult(execution: Execution | undefined, options?: UseResultOptions) {
  const [showsFirst, setShowsFirst] = useState(useIsServerRender());
  const source = execution && open(execution);
  const request = execution && requests.get(execution);
  const first = source && (request?.replaces ?? read(execution, source.first()));
  const getResult = () => (showsFirst ? first : (request?.onShow() ?? source?.getSnapshot()));
  const result = useSyncExternalStore(
    source?.subscribe ?? subscribeToNothing,
    getResult,
    getResult,
  );

  useEffect(() => {
    if (!showsFirst) return undefined;
    // Only in a transition does React let the boundaries below finish hydrating before it updates them.
    function catchUp(): void {
      if (source?.getSnapshot() !== first) startTransition(() => setShowsFirst(false));
    }
    catchUp();
    return source?.subscribe(catchUp);
  }, [showsFirst, source, first]);

  if (result?.error && !(options?.keepPartial && result.data)) fail(execution!, result.error);
  return result;
}
