import type { Execution, Path, Result, UnknownData } from "@tranche/core";
import { useSyncExternalStore } from "react";
import { open, read } from "./suspense.ts";

/** After a retry, `latest` is the promise for the last response that has settled the fragment. */
type Ready<TData> = Promise<Result<TData>> & { latest?: Promise<Result<TData>> };

/**
 * Suspends until the fragment or stream with this label is whole: the one at `path`, or without a
 * path every one. Later results of that response do not render it again. If it failed, this throws.
 */
export function useReady<TData = UnknownData>(
  execution: Execution<TData>,
  label: string,
  path?: Path,
): Result<TData> {
  const source = open(execution);
  // It gives the same promise each time, until a subscription's next event.
  const getFirst = (): Ready<TData> => source.ready(label, path);

  function getLatest(): Promise<Result<TData>> {
    const ready = getFirst();
    return ready.latest ?? ready;
  }

  return read(execution, useSyncExternalStore(source.subscribe, getLatest, getFirst));
}
