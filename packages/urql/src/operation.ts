import type { Operation, OperationResult } from "@urql/core";
import { isContainer } from "./values.ts";

/** urql runs the first operation of a document. A persisted document may hold none. */
export function definitionOf({ query }: Pick<Operation, "query">) {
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

const directivesByDocument = new WeakMap<object, boolean>();

/** Whether the answer may come in pieces. It may for a persisted document, whose text is unknown. */
export function mayBeIncremental({ query }: Operation): boolean {
  let found = directivesByDocument.get(query);
  if (found === undefined) {
    found = query.definitions.length === 0 || query.definitions.some(hasDirective);
    directivesByDocument.set(query, found);
  }
  return found;
}

function hasDirective({ directives, selectionSet }: Node): boolean {
  return Boolean(
    directives?.some(({ name }) => name.value === "defer" || name.value === "stream") ||
    selectionSet?.selections.some(hasDirective),
  );
}

/** A node of a document, as far as the search for directives looks. */
interface Node {
  readonly kind: string;
  readonly directives?: readonly { readonly name: { readonly value: string } }[] | undefined;
  readonly selectionSet?: { readonly selections: readonly Node[] } | undefined;
}

/** Whether a response ended without all that was asked for: it was cut, or a fragment or stream failed. */
export function isBroken({ data, error }: OperationResult): boolean {
  if (!error || error.networkError) return error !== undefined;
  return error.graphQLErrors.some(({ path }) => {
    // A field's own error leaves a null on its path. That of a fragment or a stream leaves none.
    let value: unknown = data;
    for (const key of path ?? []) value = isContainer(value) ? value[key] : value;
    return value !== null && (!path || value === undefined || isContainer(value));
  });
}
