import type { ConnectedExecuteOptions, ExecuteOptions, UnknownData } from "@tranche/core";
import { useEffect, useInsertionEffect, useMemo, useReducer, useState } from "react";
import { useSteadyKey } from "./changing-variables.ts";
import { createQuery } from "./query.ts";
import type { RefetchableExecution } from "./request.ts";
import { useIsServerRender } from "./server.ts";
import { findWaiting } from "./waiting/wait.ts";

type Options<TData, TVariables> =
  | ExecuteOptions<TData, TVariables>
  | ConnectedExecuteOptions<TData, TVariables>;

/**
 * Runs an operation for as long as the component is mounted, and never suspends. Only a new
 * document, `variables` or `url` sends a new request, which aborts the one before.
 */
export function useExecution<TData = UnknownData, TVariables = Record<string, unknown>>(
  options: Options<TData, TVariables>,
): RefetchableExecution<TData>;
/** Without options it skips the operation, and gives `undefined`. */
export function useExecution<TData = UnknownData, TVariables = Record<string, unknown>>(
  options: Options<TData, TVariables> | null | undefined,
): RefetchableExecution<TData> | undefined;
export function useExecution(given: object | null | undefined): RefetchableExecution | undefined {
  const options = given as ExecuteOptions;
  const wanted = useSteadyKey(options);
  const isServerRender = useIsServerRender();
  const [owner] = useState({ isMounted: false, isShown: false, key: wanted });
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  // Inside a hidden <Activity>, new options wait until the component is on show again.
  const key = owner.isMounted && !owner.isShown ? owner.key : wanted;
  const isCurrent = key === wanted;
  const query = useMemo(
    () =>
      key === undefined
        ? undefined
        : (findWaiting(key, options, owner) ?? createQuery(key, options, owner, isServerRender)),
    [key],
  );

  // These run before any effect of a child, which may use the execution, and also while hidden.
  useInsertionEffect(() => query?.mount(), [query]);
  useInsertionEffect(() => {
    Object.assign(owner, { isMounted: true, key });
    if (query && isCurrent) query.options = options;
  });

  useEffect(() => {
    owner.isShown = true;
    return () => void (owner.isShown = false);
  }, []);
  useEffect(() => (isCurrent ? query?.show(renderAgain) : renderAgain()), [query, isCurrent]);

  return query?.request.execution;
}
