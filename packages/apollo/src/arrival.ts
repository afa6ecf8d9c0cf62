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

  /** `undefined` if nothing tells: all fields are deferred further, or may not apply. */
  function hasFields(body: Body | undefined, value: unknown): boolean | undefined {
    if (Array.isArray(value)) return value.every((item) => hasFields(body, item) !== false);
    if (!body?.selectionSet || !isFields(value)) return true;

    let verdict: boolean | undefined;
    let isUnsure = false;
    for (const node of body.selectionSet.selections) {
      if (findDefer(node)) continue;
      const has = node.kind === "Field" ? hasField(node, value) : hasFields(bodyOf(node), value);
      if (has) verdict = true;
      else if (has === false && mayNotApply(node, value)) isUnsure = true;
      else if (has === false) return false;
    }
    // Fields that may not apply are no proof either way, so it takes another field that has come.
    return verdict ?? (isUnsure ? false : undefined);
  }

  function hasField(node: Selection & { kind: "Field" }, object: Fields): boolean | undefined {
    const key = (node.alias ?? node.name).value;
    if (key === "__typename") return undefined;
    return object[key] !== undefined && hasFields(node, object[key]) !== false;
  }

  function mayNotApply(node: Selection, { __typename }: Fields): boolean {
    const type = bodyOf(node)?.typeCondition?.name.value ?? __typename;
    const isConditional = node.directives?.some(({ name }) => /^(skip|include)$/.test(name.value));
    return isConditional || type !== (__typename ?? type);
  }

  return {
    labels: [...deferred.keys()],
    hasArrived(label: string | undefined, object: unknown): boolean {
      const node = deferred.get(label);
      return node !== undefined && hasFields(bodyOf(node), object) !== false;
    },
  };
}

/** A field, an inline fragment or a fragment's definition. */
interface Body {
  readonly selectionSet?: SelectionSet | undefined;
  readonly typeCondition?: { readonly name: { readonly value: string } } | undefined;
}
