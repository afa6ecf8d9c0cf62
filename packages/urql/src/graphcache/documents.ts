// Variants of a query, by which a draft reads and writes Graphcache. No server sees them.

import type { Operation } from "@urql/core";
import { fragmentOf, type Selection } from "../selection.ts";

type Document = Operation["query"];

const named = (value: string) => ({ kind: "Name", value });
const TYPENAME = { kind: "Field", name: named("__typename") };
const DEFER = [{ kind: "Directive", name: named("defer") }];

const selectionsOf = (node: Selection | undefined) => node?.selectionSet?.selections ?? [];
const select = (node: Selection, selections: readonly Selection[]): Selection => ({
  ...node,
  selectionSet: { kind: "SelectionSet", selections },
});

const CONNECTION = /^(edges|nodes)$/;

const has = (node: Selection, directive: string) =>
  node.directives?.some(({ name }) => name!.value === directive) ?? false;

export function defersWithin(parent: Selection, query: Document): boolean {
  const nodes = selectionsOf(fragmentOf(parent, query));
  return nodes.some((node) => has(node, "defer") || defersWithin(node, query));
}

/** Whether a field is streamed, or may be a page whose items lack deferred fields. */
export const isList = (field: Selection, query: Document) =>
  has(field, "stream") || (Boolean(field.arguments?.length) && defersWithin(field, query));

/** Graphcache neither misses nor warns of an absent field that is directly in a deferred fragment. */
function deferAll(node: Selection, selections: readonly Selection[]): Selection {
  const fragment = select({ kind: "InlineFragment", directives: DEFER }, selections);
  if (node.kind === "OperationDefinition") return select(node, [fragment]);
  if (node.kind !== "Field") return select(node, selections);
  return select(node, selections[0] ? [TYPENAME, fragment] : [TYPENAME]);
}

/** A document with other definitions, which is made once for each query. */
function variant(define: (definitions: readonly Selection[], query: Document) => Selection[]) {
  const made = new WeakMap<Document, Document>();
  return (query: Document): Document => {
    if (!made.has(query)) {
      const definitions = define(query.definitions as readonly Selection[], query);
      made.set(query, { kind: "Document", definitions } as unknown as Document);
    }
    return made.get(query)!;
  };
}

function relax(node: Selection): Selection {
  return node.selectionSet ? deferAll(node, selectionsOf(node).map(relax)) : node;
}

/** The query with every field optional. It reads whatever the cache has, and writes whatever has come. */
export const lenient = variant((definitions) => definitions.map(relax));

function withoutDefer(node: Selection): Selection {
  const directives = node.directives?.filter(({ name }) => name!.value !== "defer");
  const plain = { ...node, directives };
  return node.selectionSet ? select(plain, selectionsOf(node).map(withoutDefer)) : plain;
}

/** The query as it would be without `@defer`. */
export const undeferred = variant((definitions) => definitions.map(withoutDefer));

/**
 * Only the ways to the query's lists that may be unfinished, and which items those hold. It has no fragments, since
 * Graphcache would guess their type conditions from the few fields that are left.
 */
export const listsOnly = variant((definitions, query) => {
  const fieldsOf = (parent: Selection | undefined): Selection[] =>
    selectionsOf(parent).flatMap((node) =>
      node.kind === "Field" ? node : fieldsOf(fragmentOf(node, query)),
    );
  const leadsToList = (field: Selection): boolean =>
    isList(field, query) || fieldsOf(field).some(leadsToList);
  const identifies = ({ alias, name }: Selection) => /^(_?id|node)$/.test((alias ?? name!).value);

  function prune(node: Selection): Selection {
    if (!node.selectionSet) return node;
    const fields = fieldsOf(node);
    const isPage = !has(node, "stream") && isList(node, query);
    const lists = fields.filter(
      (f) => leadsToList(f) || (isPage && CONNECTION.test(f.name!.value)),
    );
    const kept =
      lists[0] || (node.kind === "Field" && identifies(node))
        ? [...lists, ...fields.filter(identifies)]
        : [];
    return deferAll(node, kept.map(prune));
  }
  return definitions.filter(({ kind }) => kind === "OperationDefinition").map(prune);
});
