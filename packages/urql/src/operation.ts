import type { Operation } from "@urql/core";

/** Whether the answer is a series of whole results, rather than one result in pieces. */
export function isSeries({ kind, query }: Operation): boolean {
  if (kind === "subscription") return true;
  // urql runs the first operation of a document.
  const definition = query.definitions.find((node) => node.kind === "OperationDefinition");
  return definition?.directives?.some(({ name }) => name.value === "live") ?? false;
}
