import {
  type ConnectedExecuteOptions,
  describeDocument,
  type ExecuteOptions,
  type Execution,
  type UnknownData,
} from "@tranche/core";
import { useEffect, useInsertionEffect, useMemo, useState } from "react";
import { findOrCreateRequest } from "./request.ts";
import { useIsServerRender } from "./use-is-server-render.ts";

/**
 * Runs an operation for as long as the component is mounted, and never suspends. Only a new
 * document, `variables` or `url` sends a new request, which aborts the one before.
 */
export function useExecution<TData = UnknownData, TVariables = Record<string, unknown>>(
  options: ExecuteOptions<TData, TVariables> | ConnectedExecuteOptions<TData, TVariables>,
): Execution<TData> {
  const key = keyOf(options as ExecuteOptions);
  const isServerRender = useIsServerRender();
  const [generation, setGeneration] = useState(0);
  const request = useMemo(
    () => findOrCreateRequest(key, options as ExecuteOptions, isServerRender),
    [key, generation],
  );

  // This runs before any effect of a child, which may ask the execution for a result.
  useInsertionEffect(() => void (request.isOnServer = false), [request]);

  // A component can outlive its request, as when an <Activity> hides it for a while.
  const replace = () => setGeneration(generation + 1);
  if (request.isReleased()) replace();
  useEffect(() => (request.isReleased() ? replace() : request.retain()), [request]);

  return request.execution as Execution<TData>;
}

function keyOf({ url, query, documentId, operationName, variables }: ExecuteOptions): string {
  return JSON.stringify(
    [url, documentId ?? (query && describeDocument(query)), operationName, variables ?? {}],
    sortKeys,
  );
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || !value || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
