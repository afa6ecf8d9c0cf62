import {
  continues,
  type Execution,
  FragmentError,
  type Path,
  type Result,
  type UnknownData,
} from "@tranche/core";
import { useMemo, useSyncExternalStore } from "react";
import { fail, open, read } from "./suspense.ts";
import { useIsServerRender } from "./use-is-server-render.ts";

/**
 * Suspends until the fragment or stream with this label is whole: the one at `path`, or without a
 * path every one. Later results of that response do not render it again. If it failed, this throws.
 */
export function useReady<TData = UnknownData>(
  execution: Execution<TData>,
  label: string,
  path?: Path,
): Result<TData> {
  const source = open(execution, useIsServerRender()) as Execution;
  const whole = read(execution, source.ready(label, path));
  const getResult = useMemo(() => followReplacements(source, whole), [source, whole]);
  const result = useSyncExternalStore(source.subscribe, getResult, () => whole);

  // A retry's response is shown once it has settled the fragment, which it may have failed.
  if (result !== whole && hasFailed(result, label, path)) {
    const error = new FragmentError(label, path, result.errors);
    fail(execution, Object.assign(error, { partial: result }));
  }
  return result as Result<TData>;
}

/** Gives a getter of `shown`, which moves on only to a retry's response or a subscription's next event. */
function followReplacements({ getSnapshot }: Execution, shown: Result): () => Result {
  return () => (continues(shown, getSnapshot()) ? shown : (shown = getSnapshot()));
}

function hasFailed({ fragments }: Result, label: string, path: Path | undefined): boolean {
  return fragments.some(
    (each) =>
      each.state === "failed" &&
      each.label === label &&
      (!path || each.path.join() === path.join()),
  );
}
