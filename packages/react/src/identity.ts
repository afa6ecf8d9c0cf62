import { describeDocument, type ExecuteOptions } from "@tranche/core";

/** The options that decide who answers a request, and for whom. */
export const ROUTE = ["fetch", "connect", "headers", "fetchOptions", "extensions"] as const;

/** Equal for options that name the same document and `url`, whatever their variables. */
export function operationOf({ url, query, documentId, operationName }: ExecuteOptions): string {
  return JSON.stringify([url, documentId ?? (query && describeDocument(query)), operationName]);
}

/** Equal for options that need no new request. */
export function keyOf(options: ExecuteOptions): string {
  return operationOf(options) + JSON.stringify(options.variables ?? {}, sortKeys);
}

/** Compares two values of an option. JSON alone would make all instances of `Headers` equal. */
export function isSameValue(one: unknown, other: unknown): boolean {
  const text = (option: unknown) =>
    JSON.stringify(option, (_key, value?: Headers) => (value?.forEach ? [...value] : value));
  return typeof one === "object" ? text(one) === text(other) : one === other;
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || !value || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
