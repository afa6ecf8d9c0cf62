import { type DocumentNode, DocumentTransform } from "@apollo/client/core";

type Definition = DocumentNode["definitions"][number];
export type SelectionSet = Extract<Definition, { selectionSet: unknown }>["selectionSet"];
export type Selection = SelectionSet["selections"][number];
type Directive = NonNullable<Selection["directives"]>[number];

const LOCAL_LABEL = "tranche:";

/** Whether a label is one that {@link toCacheDocument} made up. */
export function isLocalLabel(label: string | undefined): boolean {
  return label?.startsWith(LOCAL_LABEL) ?? false;
}

export function findDefer({ directives }: Selection): Directive | undefined {
  return directives?.find(({ name }) => name.value === "defer");
}

/** The label of a directive, or `undefined`. It is empty if a variable gives it. */
export function labelOf(directive: Directive): string | undefined {
  return argumentOf(directive, "label");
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

/** Marks the `@defer` of a fragment that stands in for a deferred field, with its place among the field's directives. */
const ON_FIELD = "trancheField";

function mapDeferred(
  document: DocumentNode,
  map: (node: Selection, defer: Directive) => Selection,
) {
  return mapSelections(document, (selections) =>
    selections.map((node) => {
      const defer = findDefer(node);
      return defer ? map(node, defer) : node;
    }),
  );
}

function replaceDefer<T extends Selection>(node: T, ...replacement: Directive[]): T {
  const defer = findDefer(node);
  const directives = node.directives!.flatMap((each) => (each === defer ? replacement : each));
  return { ...node, directives };
}

function withArgument(directive: Directive, name: string, value: string): Directive {
  const argument = {
    kind: "Argument",
    name: { kind: "Name", value: name },
    value: { kind: "StringValue", value },
  };
  return { ...directive, arguments: [...(directive.arguments ?? []), argument] } as Directive;
}

function argumentOf(directive: Directive, wanted: string): string | undefined {
  const value = directive.arguments?.find(({ name }) => name.value === wanted)?.value;
  return value && ((value as { value?: string }).value ?? "");
}

/**
 * The document for the cache. Apollo 4.3 asks about a fragment by its label, so each that has none
 * gets one. It would store a deferred field under a key with the directive in it, so that field
 * becomes a fragment.
 */
export const toCacheDocument = /* @__PURE__ */ new DocumentTransform((document) => {
  let count = 0;
  return mapDeferred(document, (node, defer) => {
    const hasLabel = labelOf(defer) !== undefined;
    const labelled = hasLabel ? defer : withArgument(defer, "label", LOCAL_LABEL + count++);
    if (node.kind !== "Field") return hasLabel ? node : replaceDefer(node, labelled);
    return {
      kind: "InlineFragment",
      directives: [withArgument(labelled, ON_FIELD, `${node.directives!.indexOf(defer)}`)],
      selectionSet: { kind: "SelectionSet", selections: [replaceDefer(node)] },
    } as Selection;
  });
});

/** Links and the server get the query as it was written, so that a persisted hash still holds. */
export const toWrittenDocument = /* @__PURE__ */ new DocumentTransform((document) =>
  mapDeferred(document, (node, defer) => {
    const position = argumentOf(defer, ON_FIELD);
    const isLocal = isLocalLabel(labelOf(defer));
    if (!isLocal && !position) return node;
    const isOurs = (name: string) => name === ON_FIELD || (isLocal && name === "label");
    const written = {
      ...defer,
      arguments: defer.arguments!.filter(({ name }) => !isOurs(name.value)),
    };
    if (!position) return replaceDefer(node, written);

    const [field] = (node as { selectionSet: SelectionSet }).selectionSet.selections;
    const directives = [...(field!.directives ?? [])];
    directives.splice(Number(position), 0, written);
    return { ...field!, directives };
  }),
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

/** Whether any selection of a document has one of these directives. */
export function hasDirective({ definitions }: DocumentNode, names: readonly string[]): boolean {
  const has = ({
    directives,
    selectionSet,
  }: Partial<Selection & { selectionSet: SelectionSet }>): boolean =>
    !!(
      directives?.some(({ name }) => names.includes(name.value)) ||
      selectionSet?.selections.some(has as never)
    );
  return definitions.some(has as never);
}
