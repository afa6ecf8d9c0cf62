import { continues, type Execution, type Path, type Result, type UnknownData } from "@tranche/core";
import { useCallback, useSyncExternalStore } from "react";
import { open, read } from "./suspense.ts";
import { useIsServerRender } from "./use-is-server-render.ts";

/**
 * Suspends until the fragment or stream with this label is whole: the one at `path`, or without a
 * path every one. Later results do not render it again. If it failed, this throws.
 */
export function useReady<TData = UnknownData>(
  execution: Execution<TData>,
  label: string,
  path?: Path,
): Result<TData> {
  const source = open(execution, useIsServerRender());
  const subscribe = useCallback(
    (listener: () => void) => subscribeToEvents(source as Execution, listener),
    [source],
  );
  const getPromise = () => source.ready(label, path);
  return read(execution, useSyncExternalStore(subscribe, getPromise, getPromise));
}

/** Only a subscription's next event changes what `ready` gives, so other results are passed over. */
function subscribeToEvents({ subscribe, getSnapshot }: Execution, listener: () => void) {
  let previous = getSnapshot();
  return subscribe(() => {
    if (!continues(previous, (previous = getSnapshot()))) listener();
  });
}
