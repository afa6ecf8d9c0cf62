// Two variants of a query, by which a draft reads and writes Graphcache. No server sees them.

import type { Operation } from "@urql/core";
import { fragmentOf, type Selection } from "../selection.ts";

type Document = Operation["query"];

const named = (value: string) => ({ kind: "Name", value });
const TYPENAME = { kind: "Field", name: named("__typename") };
const DEFER = [{ kind: "Directive", name: named("defer") }];

/** Graphcache neither misses nor warns of an absent field that is directly in a deferred fragment. */
function deferAll(node: Selection, selections: readonly Selection[]): Selection {
  const selectionSet = { kind: "SelectionSet", selections };
  if (node.kind !== "Field" && node.kind !== "OperationDefinition")
    return { ...node, selectionSet };
  const fragment = { kind: "InlineFragment", directives: DEFER, selectionSet };
  const outer = node.kind === "Field" ? [TYPENAME] : [];
  return {
    ...node,
    selectionSet: { ...selectionSet, selections: selections[0] ? [...outer, fragment] : outer },
  };
}

const selectionsOf = (node: Selection | undefined) => node?.selectionSet?.selections ?? [];

/** A document with each definition changed. It is made once for each query. */
function variant(change: (node: Selection, query: Document) => Selection) {
  const made = new WeakMap<Document, Document>();
  return (query: Document): Document => {
    if (!made.has(query)) {
      const definitions = query.definitions.map((node) => change(node as Selection, query));
      made.set(query, { kind: "Document", definitions } as unknown as Document);
    }
    return made.get(query)!;
  };
}

/** The query with every field optional. It reads whatever the cache has, and writes whatever has come. */
export const lenient = variant(function relax(node): Selection {
  return node.selectionSet ? deferAll(node, selectionsOf(node).map(relax)) : node;
});

/** Only the ways to the query's streamed lists, and which items those hold. */
export const listsOnly = variant((definition, query) => {
  const isStreamed = (node: Selection) =>
    node.directives?.some(({ name }) => name!.value === "stream") ?? false;
  const hasStream = (node: Selection): boolean =>
    isStreamed(node) || selectionsOf(fragmentOf(node, query)).some(hasStream);

  function prune(node: Selection): Selection {
    if (!node.selectionSet) return node;
    const kept = selectionsOf(node).filter(hasStream).map(prune);
    return deferAll(node, kept[0] || node.kind === "Field" ? kept : [TYPENAME]);
  }
  return prune(definition);
});
