import type { ApolloCache, InMemoryCache, StoreObject } from "@apollo/client/core";
import type { Shape } from "./shape.ts";

/** The cache's id for a value of a result, or `undefined` if it is no normalized entity. */
export type Identify = (value: unknown, shape: Shape | undefined) => string | undefined;

/** Identifies objects as `cache` does, each only once. */
export function createIdentify(cache: ApolloCache | undefined): Identify {
  const ids = new WeakMap<object, string | undefined>();

  function identify(object: StoreObject): string | undefined {
    const { policies } = (cache ?? {}) as Partial<InMemoryCache>;
    if (!policies) return cache?.identify(object);
    try {
      return policies.identify(object)[0];
    } catch {
      // A key field is not selected here. `cache.identify` would warn, and the write does anyway.
      return undefined;
    }
  }

  return (value, shape) => {
    if (!shape || !isObject(value)) return undefined;
    if (!ids.has(value)) ids.set(value, identify(withoutAliases(value, shape)));
    return ids.get(value);
  };
}

/** Whether a value is an object other than a list. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function withoutAliases(object: Record<string, unknown>, shape: Shape): StoreObject {
  const fields: Record<string, unknown> = { __typename: object.__typename };
  for (const [key, { name }] of shape) fields[name] ??= object[key];
  return fields as StoreObject;
}
