import type { DocumentNode, Operation } from "@apollo/client/core";
import { createPlan, type Plan } from "@tranche/core";

/** Any node of a document, as far as its selections go. */
interface Node {
  readonly kind: string;
  readonly name?: { readonly value: string } | undefined;
  readonly alias?: unknown;
  readonly selectionSet?: { readonly selections: readonly Node[] } | undefined;
}

const planned = new WeakMap<DocumentNode, DocumentNode>();

/**
 * The plan of an operation. Apollo adds `__typename` to every selection but does without it, so a
 * fragment must not wait for one: Apollo 4.3 would hide its other fields.
 */
export function planOf({ query, variables, operationName }: Operation): Plan | undefined {
  let document = planned.get(query);
  if (!document) {
    document = { ...query, definitions: query.definitions.map(withoutTypenames) };
    planned.set(query, document);
  }
  return createPlan(document, { variables, operationName });
}

function withoutTypenames<T extends Node>(node: T): T {
  if (!node.selectionSet) return node;
  const selections = node.selectionSet.selections
    .filter(({ kind, name, alias }) => kind !== "Field" || alias || name?.value !== "__typename")
    .map(withoutTypenames);
  return selections[0] ? { ...node, selectionSet: { ...node.selectionSet, selections } } : node;
}
