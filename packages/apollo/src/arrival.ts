import type { DocumentNode } from "@apollo/client/core";
import { findDefer, labelOf, mapSelections, type Selection } from "./documents.ts";
import { type Body, createFieldFinder, responseKeyOf } from "./fields.ts";
import { type Fields, isFields } from "./values.ts";

/**
 * Tells from the data alone whether a deferred fragment has arrived. Core knows better, but reports
 * a fragment by the label that the server saw, so it cannot say which unlabelled one it means.
 */
export function createArrivalCheck(query: DocumentNode) {
  const { bodyOf, listFields } = createFieldFinder(query);
  const deferred = new Map<string | undefined, Selection>();
  mapSelections(query, (selections) => {
    for (const node of selections) {
      const defer = findDefer(node);
      if (defer) deferred.set(labelOf(defer), node);
    }
    return selections;
  });

  /** Whether a value has every field of a selection set that is sure to apply, and is not deferred. */
  function isWhole(body: Body | undefined, value: unknown): boolean {
    if (Array.isArray(value)) return value.every((item) => isWhole(body, item));
    if (!body?.selectionSet || !isFields(value)) return true;
    return listFields(body, (node) => !findDefer(node) && !mayNotApply(node, value)).every(
      (field) => responseKeyOf(field) in value && isWhole(field, value[responseKeyOf(field)]),
    );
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
    const fields = listFields(bodyOf(node), (inner) => !findDefer(inner));
    const hasBegun = fields.length === 0 || fields.some((field) => responseKeyOf(field) in object);
    return hasBegun && isWhole(bodyOf(node), object);
  }

  return { labels: [...deferred.keys()], hasArrived };
}
