import type { DocumentNode } from "@apollo/client/core";
import {
  findDefer,
  labelOf,
  mapSelections,
  type Selection,
  type SelectionSet,
} from "./documents.ts";
import { type Fields, isFields } from "./values.ts";

/**
 * Tells from the data alone whether a deferred fragment has arrived. Core knows better, but reports
 * a fragment by the label that the server saw, so it cannot say which unlabelled one it means.
 */
export function createArrivalCheck(query: DocumentNode) {
  const definitions = new Map<string, Body>();
  for (const node of query.definitions) {
    if (node.kind === "FragmentDefinition") definitions.set(node.name.value, node);
  }
  const deferred = new Map<string | undefined, Selection>();
  mapSelections(query, (selections) => {
    for (const node of selections) {
      const defer = findDefer(node);
      if (defer) deferred.set(labelOf(defer), node);
    }
    return selections;
  });

  const bodyOf = (node: Selection): Body | undefined =>
    node.kind === "FragmentSpread" ? definitions.get(node.name.value) : node;

  /** Whether a value has every field of a selection set that is sure to apply, and is not deferred. */
  function isWhole(body: Body | undefined, value: unknown): boolean {
    if (Array.isArray(value)) return value.every((item) => isWhole(body, item));
    if (!body?.selectionSet || !isFields(value)) return true;
    return listFields(body, (node) => !mayNotApply(node, value)).every(
      (field) => keyOf(field) in value && isWhole(field, value[keyOf(field)]),
    );
  }

  /** The fields selected on an object, through the fragments that `applies` accepts. */
  function listFields(body: Body | undefined, applies: (node: Selection) => boolean): Field[] {
    // A set grows as it is read, and takes a fragment that is spread twice only once.
    const nodes = new Set(body?.selectionSet?.selections);
    const fields: Field[] = [];
    for (const node of nodes) {
      if (findDefer(node) || !applies(node)) continue;
      if (node.kind !== "Field")
        bodyOf(node)?.selectionSet?.selections.forEach((inner) => nodes.add(inner));
      else if (keyOf(node) !== "__typename") fields.push(node);
    }
    return fields;
  }

  function mayNotApply(node: Selection, { __typename }: Fields): boolean {
    const type = bodyOf(node)?.typeCondition?.name.value ?? __typename;
    const isConditional = node.directives?.some(({ name }) => /^(skip|include)$/.test(name.value));
    return isConditional || type !== (__typename ?? type);
  }

  function hasArrived(label: string | undefined, object: unknown): boolean {
    const node = deferred.get(label);
    if (!node || !isFields(object)) return false;
    // If all of its fields may not apply, it is whole from the start. So one must have come too.
    const fields = listFields(bodyOf(node), () => true);
    const hasBegun = fields.length === 0 || fields.some((field) => keyOf(field) in object);
    return hasBegun && isWhole(bodyOf(node), object);
  }

  return { labels: [...deferred.keys()], hasArrived };
}

/** A field, an inline fragment or a fragment's definition. */
interface Body {
  readonly selectionSet?: SelectionSet | undefined;
  readonly typeCondition?: { readonly name: { readonly value: string } } | undefined;
}

type Field = Extract<Selection, { kind: "Field" }>;

function keyOf({ alias, name }: Field): string {
  return (alias ?? name).value;
}
