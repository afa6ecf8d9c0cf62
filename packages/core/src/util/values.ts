/** A JSON object. */
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A container's own entry, so that `constructor` and `__proto__` are keys like any other. */
export function childOf(container: unknown, key: string | number): unknown {
  return typeof container === "object" && container !== null && Object.hasOwn(container, key)
    ? (container as Fields)[key]
    : undefined;
}

/** The key of an async iterable. Hermes before V1 lacks the symbol, and Babel then uses this name. */
export const ASYNC_ITERATOR: typeof Symbol.asyncIterator =
  Symbol.asyncIterator ?? "@@asyncIterator";
