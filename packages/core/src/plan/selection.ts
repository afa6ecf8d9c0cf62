/**
 * One node of a compiled operation: a field, a fragment, or the operation itself. Variables are
 * applied, and what `@skip` or `@include` leaves out is gone. A named fragment is one node however
 * often it is spread, so the nodes form a graph, which for an invalid query may have a cycle.
 */
export interface Selection {
  readonly id: number;
  /** The response key, if it is a field. */
  key?: string | undefined;
  /** The type condition, if it is a fragment that has one. */
  type?: string | undefined;
  /** Set if `@defer` or `@stream` is in effect. Each `@defer` is a fragment around what it is on. */
  kind?: "fragment" | "stream" | undefined;
  /** The label of that directive, in effect or not. */
  label?: string | undefined;
  /** If it is the fragment that wraps a deferred field, that field's response key. */
  deferredKey?: string | undefined;
  readonly selections: Selection[];
  /** More than one only for a named fragment. */
  readonly parents: Selection[];
  /** Whether a `@defer` or `@stream` is in effect on it or anywhere within. */
  isIncremental?: true;
  /** The cache of {@link labelsWithin}. */
  labels?: readonly string[] | undefined;
}

/** The labels on a selection and anywhere within it. */
export function labelsWithin(selection: Selection): readonly string[] {
  if (selection.labels) return selection.labels;
  const labels = [];
  const reached = new Set([selection]);
  for (const { label, selections } of reached) {
    if (label !== undefined) labels.push(label);
    for (const child of selections) reached.add(child);
  }
  return (selection.labels = labels);
}
