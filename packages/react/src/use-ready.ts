import {
  type Execution,
  isTransportError,
  type Path,
  type Result,
  type UnknownData,
} from "@tranche/core";
import { useEffect, useRef, useSyncExternalStore } from "react";
import { open, type Outcome, read, requests, subscribeToNothing } from "./suspense.ts";

/** After a retry, `latest` is the promise for the last response that has settled the fragment. */
type Ready = Promise<Result> & Outcome<Result> & { latest?: Ready };

/**
 * Suspends until the fragment or stream with this label is whole: the one at `path`, or without a
 * path every one. Later results of that response do not render it again. If it failed, this throws.
 */
export function useReady<TData = UnknownData>(
  execution: Execution<TData>,
  label: string,
  path?: Path,
): Result<TData>;
/** For a skipped operation it gives `undefined`. */
export function useReady<TData = UnknownData>(
  execution: Execution<TData> | undefined,
  label: string,
  path?: Path,
): Result<TData> | undefined;
export function useReady(execution: Execution | undefined, label: string, path?: Path) {
  const source = execution && open(execution);
  const query = execution && requests.get(execution)?.query;
  const fragment = JSON.stringify([label, path]);
  const onShow = useRef<{ query: unknown; fragment: string; ready: Ready | undefined }>(undefined);
  // It gives the same promise each time, until a subscription's next event.
  const getFirst = (): Ready | undefined => source?.ready(label, path);

  function getLatest(): Ready | undefined {
    const first = getFirst();
    const ready = first?.latest ?? first;
    const shown = onShow.current;
    const isRefetched = query && shown?.query === query && shown.fragment === fragment;
    // What is on show stays until a refetch brings the fragment again, or the server fails it.
    const hasNoVerdict =
      (ready?.status ?? "pending") === "pending" || isTransportError(ready?.reason);
    return isRefetched && hasNoVerdict && query.request.replaces ? shown.ready : ready;
  }

  const ready = useSyncExternalStore(source?.subscribe ?? subscribeToNothing, getLatest, getFirst);
  useEffect(() => void (onShow.current = { query, fragment, ready }));
  return execution && read(execution, ready!);
}
