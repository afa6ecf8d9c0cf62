import type { Execution, Result, UnknownData } from "@tranche/core";
import { startTransition, useEffect, useState, useSyncExternalStore } from "react";
import { fail, isRelease, open, read } from "./suspense.ts";
import { useIsServerRender } from "./use-is-server-render.ts";

/**
 * Suspends until the first result, and then renders again for each. A failure goes to the nearest
 * error boundary. On the server it gives the first result, which is what hydration starts from.
 */
export function useResult<TData = UnknownData>(execution: Execution<TData>): Result<TData> {
  const [showsFirst, setShowsFirst] = useState(useIsServerRender());
  const source = open(execution);
  const first = read(execution, source.first());
  const getResult = () => (showsFirst ? first : source.getSnapshot());
  const result = useSyncExternalStore(source.subscribe, getResult, getResult);

  useEffect(() => {
    if (!showsFirst) return undefined;
    // Only in a transition does React let the boundaries below finish hydrating before it updates them.
    function catchUp(): void {
      if (source.getSnapshot() !== first) startTransition(() => setShowsFirst(false));
    }
    catchUp();
    return source.subscribe(catchUp);
  }, [showsFirst, source, first]);

  if (result.error && !isRelease(result.error)) fail(execution, result.error);
  return result;
}
