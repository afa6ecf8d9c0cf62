import type { DocumentNode } from "@apollo/client/core";
import type { Path } from "@tranche/core";
import type { Selection, SelectionSet } from "./documents.ts";

/** An operation, a field, an inline fragment or a fragment's definition. */
export interface Body {
  readonly selectionSet?: SelectionSet | undefined;
  readonly typeCondition?: { readonly name: { readonly value: string } } | undefined;
}

export type Field = Extract<Selection, { kind: "Field" }>;

export function responseKeyOf({ alias, name }: Field): string {
  return (alias ?? name).value;
}

/** Finds what a query selects on an object, through its fragments. */
export function createFieldFinder({ definitions }: DocumentNode) {
  const fragments = new Map<string, Body>();
  for (const node of definitions) {
    if (node.kind === "FragmentDefinition") fragments.set(node.name.value, node);
  }

  const bodyOf = (node: Selection): Body | undefined =>
    node.kind === "FragmentSpread" ? fragments.get(node.name.value) : node;

  /** The fields that `applies` accepts, within the fragments that it accepts. */
  function listFields(body: Body | undefined, applies: (node: Selection) => boolean): Field[] {
    // A set grows as it is read, and takes a fragment that is spread twice only once.
    const nodes = new Set(body?.selectionSet?.selections);
    const fields: Field[] = [];
    for (const node of nodes) {
      if (!applies(node)) continue;
      if (node.kind !== "Field")
        bodyOf(node)?.selectionSet?.selections.forEach((inner) => nodes.add(inner));
      else if (responseKeyOf(node) !== "__typename") fields.push(node);
    }
    return fields;
  }

  /** All that may select from the object at a path. */
  function bodiesAt(path: Path): Body[] {
    let bodies: Body[] = definitions.filter((node) => node.kind === "OperationDefinition");
    for (const key of path) {
      if (typeof key === "number") continue;
      const fields = new Set(bodies.flatMap((body) => listFields(body, () => true)));
      bodies = [...fields].filter((field) => responseKeyOf(field) === key);
    }
    return bodies;
  }

  return { bodyOf, listFields, bodiesAt };
}
