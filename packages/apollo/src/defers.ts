import type { DocumentNode } from "@apollo/client/core";
import type { FragmentChange, Path } from "@tranche/core";
import { createArrivalCheck } from "./arrival.ts";
import { findDefer, isLocalLabel, labelOf, type Selection } from "./documents.ts";
import { keyOf, valueAt } from "./values.ts";

export type Defers = ReturnType<typeof createDefers>;

/** Answers Apollo's question whether a deferred fragment has yet to arrive. A failed one never does. */
export function createDefers(query: DocumentNode) {
  const { labels, hasArrived } = createArrivalCheck(query);
  /** By path and label, which the unlabelled fragments on one object share. */
  const pending = new Map<string, { path: Path; count: number }>();
  const delivered = new Set<string>();
  /** False if a link has rebuilt the chunks, and so dropped their fragment states. */
  let hasStates = false;
  let hasNext = true;
  let data: unknown;

  function isPendingAt(path: Path, label: string | undefined): boolean {
    const isLocal = isLocalLabel(label);
    const key = keyOf(path, isLocal ? undefined : label);
    if (hasStates) {
      if (!pending.has(key)) return false;
      if (!delivered.has(key)) return true;
      // It is both pending and delivered. With a label of its own, an earlier attempt delivered it.
      if (!isLocal) return !label;
    }
    // Either there are no states, or only some of the unlabelled fragments here have arrived.
    return !hasArrived(label, valueAt(data, path));
  }

  return {
    /** Begins another response. What the earlier one delivered stays shown, unless it is replaced. */
    restart(replaces: boolean): void {
      pending.clear();
      if (replaces) delivered.clear();
    },

    show(result: { data?: unknown; hasNext?: boolean }): void {
      ({ data, hasNext = false } = result);
    },

    update(changes: readonly FragmentChange[]): void {
      hasStates ||= changes.length > 0;
      for (const { kind, path, label, state } of changes) {
        if (kind !== "fragment" || state === "failed") continue;
        const key = keyOf(path, label);
        const count = (pending.get(key)?.count ?? 0) + (state === "pending" ? 1 : -1);
        if (count > 0) pending.set(key, { path, count });
        else pending.delete(key);
        if (state === "done") delivered.add(key);
      }
    },

    /** Without a path: whether any fragment is pending. */
    isPending(path?: Path, label?: string): boolean {
      if (path) return isPendingAt(path, label);
      return hasStates ? pending.size > 0 : hasNext && labels.length > 0;
    },

    /** Whether a selection is deferred, and surely has yet to arrive for the object at `path`. */
    isUntouched: (path: Path, node: Selection): boolean => {
      const defer = findDefer(node);
      if (!defer) return false;
      const label = labelOf(defer);
      const isUnlabelled = !label || isLocalLabel(label);
      const key = keyOf(path, isUnlabelled ? undefined : label);
      // With `if` it may not be deferred at all, and the pending one may be a sibling.
      const mayBeOff = isUnlabelled && defer.arguments?.some(({ name }) => name.value === "if");
      return pending.has(key) && !(isUnlabelled && delivered.has(key)) && !mayBeOff;
    },

    listPending: () =>
      [...pending.values()].flatMap(({ path }) =>
        labels
          .filter((label) => isPendingAt(path, label))
          .map((label) => ({ type: "defer", delivered: false, path, label })),
      ),
  };
}
