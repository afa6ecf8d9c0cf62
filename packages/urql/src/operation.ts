import type { Operation } from "@urql/core";

/** urql runs the first operation of a document. A persisted document may hold none. */
export function definitionOf({ query }: Operation) {
  return query.definitions.find((node) => node.kind === "OperationDefinition");
}

/** Whether the answer is a series of whole results, rather than one result in pieces. */
export function isSeries(operation: Operation): boolean {
  if (operation.kind === "subscription") return true;
  return definitionOf(operation)?.directives?.some(({ name }) => name.value === "live") ?? false;
}

/** Whether `fetchExchange` would send the operation. It leaves subscriptions alone unless told. */
export function mayUseHttp({ kind, context }: Operation): boolean {
  return kind !== "subscription" || Boolean(context.fetchSubscriptions);
}
