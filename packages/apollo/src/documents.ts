import { type DocumentNode, DocumentTransform } from "@apollo/client/core";

type Definition = DocumentNode["definitions"][number];
export type SelectionSet = Extract<Definition, { selectionSet: unknown }>["selectionSet"];
export type Selection = SelectionSet["selections"][number];
type Directive = NonNullable<Selection["directives"]>[number];

const LOCAL_LABEL = "tranche:";

/** Whether a label is one that {@link addLocalLabels} made up. */
export function isLocalLabel(label: string | undefined): boolean {
  return label?.startsWith(LOCAL_LABEL) ?? false;
}

export function findDefer({ directives }: Selection): Directive | undefined {
  return directives?.find(({ name }) => name.value === "defer");
}

/** The label of a directive, or `undefined`. It is empty if a variable gives it. */
export function labelOf(directive: Directive): string | undefined {
  const value = directive.arguments?.find(({ name }) => name.value === "label")?.value;
  return value && ((value as { value?: string }).value ?? "");
}

/** Maps the selections of every selection set. What does not change keeps its identity. */
export function mapSelections(
  document: DocumentNode,
  map: (selections: readonly Selection[]) => readonly Selection[],
): DocumentNode {
  const isSame = <T>(a: readonly T[], b: readonly T[]) =>
    a.length === b.length && a.every((node, at) => node === b[at]);

  function mapNode<T extends Definition | Selection>(node: T): T {
    const { selectionSet } = node as { selectionSet?: SelectionSet };
    if (!selectionSet) return node;
    const selections = map(selectionSet.selections).map(mapNode);
    if (isSame(selections, selectionSet.selections)) return node;
    return { ...node, selectionSet: { ...selectionSet, selections } };
  }

  const definitions = document.definitions.map(mapNode);
  return isSame(definitions, document.definitions) ? document : { ...document, definitions };
}

/** Gives new arguments to each `@defer` for which `edit` returns some. */
function mapDefers(document: DocumentNode, edit: (defer: Directive) => unknown): DocumentNode {
  return mapSelections(document, (selections) =>
    selections.map((selection) => {
      const defer = findDefer(selection);
      const edited = defer && edit(defer);
      if (!edited) return selection;
      const directives = selection.directives!.map((directive) =>
        directive === defer ? ({ ...defer, arguments: edited } as Directive) : directive,
      );
      return { ...selection, directives };
    }),
  );
}

/** Apollo 4.3 asks about a fragment by its label, so each that has none gets one for the cache. */
export const addLocalLabels = /* @__PURE__ */ new DocumentTransform((document) => {
  let count = 0;
  return mapDefers(document, (defer) => {
    if (labelOf(defer) !== undefined) return undefined;
    const value = { kind: "StringValue", value: LOCAL_LABEL + count++ };
    const label = { kind: "Argument", name: { kind: "Name", value: "label" }, value };
    return [...(defer.arguments ?? []), label];
  });
});

/** Links and the server get the query as it was written, so that a persisted hash still holds. */
export const removeLocalLabels = /* @__PURE__ */ new DocumentTransform((document) =>
  mapDefers(
    document,
    (defer) =>
      isLocalLabel(labelOf(defer)) && defer.arguments!.filter(({ name }) => name.value !== "label"),
  ),
);

const planned = new WeakMap<DocumentNode, DocumentNode>();

/**
 * The document to plan. Apollo adds `__typename` to every selection but does without it, so a
 * fragment must not wait for one: Apollo 4.3 would hide its other fields.
 */
export function withoutTypenames(document: DocumentNode): DocumentNode {
  if (!planned.has(document)) {
    const isTypename = (node: Selection) =>
      node.kind === "Field" && !node.alias && node.name.value === "__typename";
    const others = (selections: readonly Selection[]) =>
      selections.every(isTypename) ? selections : selections.filter((node) => !isTypename(node));
    planned.set(document, mapSelections(document, others));
  }
  return planned.get(document)!;
}
