import type { DocumentNode } from "@apollo/client/core";

type Definition = DocumentNode["definitions"][number];
type SelectionSet = Extract<Definition, { selectionSet: unknown }>["selectionSet"];

/** The fields that a query may select on one object, by response key, whatever its type. */
export type Shape = Map<string, SelectedField>;

/** One field of a {@link Shape}. */
export interface SelectedField {
  /** Its name in the schema, as opposed to its alias. */
  readonly name: string;
  /** Absent for a scalar, even one whose value is an object. */
  shape?: Shape;
}

const shapes = new WeakMap<DocumentNode, Shape>();

/** The shape of an operation's `data`. */
export function shapeOf(document: DocumentNode): Shape {
  const known = shapes.get(document);
  if (known) return known;

  const root: Shape = new Map();
  const fragments = new Map<string, SelectionSet>();
  for (const node of document.definitions) {
    if (node.kind === "FragmentDefinition") fragments.set(node.name.value, node.selectionSet);
  }

  const collected = new Map<Shape, Set<SelectionSet>>();

  function collect(selectionSet: SelectionSet | undefined, shape: Shape): void {
    // Fragments that spread each other twice over would otherwise multiply.
    const done = collected.get(shape) ?? new Set();
    if (!selectionSet || done.has(selectionSet)) return;
    collected.set(shape, done.add(selectionSet));

    for (const node of selectionSet.selections) {
      if (node.kind === "InlineFragment") collect(node.selectionSet, shape);
      else if (node.kind === "FragmentSpread") collect(fragments.get(node.name.value), shape);
      else {
        const key = (node.alias ?? node.name).value;
        const field = shape.get(key) ?? { name: node.name.value };
        shape.set(key, field);
        if (node.selectionSet) collect(node.selectionSet, (field.shape ??= new Map()));
      }
    }
  }

  for (const node of document.definitions) {
    if (node.kind === "OperationDefinition") collect(node.selectionSet, root);
  }
  shapes.set(document, root);
  return root;
}
