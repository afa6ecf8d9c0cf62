import type { Errors } from "../dialects/patch.ts";
import { fieldAt } from "../plan/collect-fields.ts";
import type { Operation } from "../plan/compile.ts";
import { labelsWithin } from "../plan/selection.ts";
import type { StoredEntry } from "../result/fragment-log.ts";
import type { Path } from "../result/result.ts";
import { getOrInsert } from "../util/maps.ts";
import type { IncrementalRecord } from "./records.ts";

/** How the records with one label stand. */
interface Tally {
  /** How many records with the label are pending, plus the places where more may yet turn up. */
  open: number;
  /** The errors of the first record that failed, or was lost with its object. */
  errors?: Errors;
}

export type Labels = ReturnType<typeof createLabels>;

/** Logs when all records with a label are done or one has failed, which `ready(label)` waits for. */
export function createLabels({ labels, rootField }: Operation, log: StoredEntry[]) {
  const names = [...labels.keys()];
  const tallies = new Map<string, Tally>(names.map((label) => [label, { open: 0 }]));
  const changed = new Set(names);
  const switchedOff = new Set(names.filter((label) => labels.get(label)!.some((s) => !s.kind)));
  const heldLabels = new Map<object, readonly string[]>();

  /** Only a field that is deferred apart from its object can have a placeholder. */
  function isFinalNull(path: Path): boolean {
    if (typeof path[path.length - 1] === "number") return true;
    const around = fieldAt(rootField, path.slice(0, -1))?.owners;
    return [...(fieldAt(rootField, path)?.owners ?? [])].some((o) => !o || around!.has(o));
  }

  function isSpreadAt(label: string, path: Path): boolean {
    const reached = new Set(fieldAt(rootField, path)?.mentions.map(([selection]) => selection));
    for (const { selections } of reached) {
      for (const child of selections) {
        if (child.key) continue;
        if (child.label === label) return true;
        reached.add(child);
      }
    }
    return false;
  }

  const outline = { rootField, switchedOff, isFinalNull, isSpreadAt };
  log.push({ kind: "plan", labels: names, outline });

  /** Counts `change` more or fewer reasons to wait for each label. With `errors`, they have failed. */
  function count(held: readonly string[], change: number, errors?: Errors): void {
    for (const label of held) {
      const tally = tallies.get(label)!;
      if ((tally.open += change) === 0 || (errors && !tally.errors)) changed.add(label);
      if (errors) tally.errors ??= errors;
    }
  }

  /** Logs what has changed. Until the response has data, no count means anything. */
  function flush(): void {
    if (changed.size === 0) return;
    for (const label of changed) {
      const { open, errors } = tallies.get(label)!;
      if (errors || !open) log.push({ kind: "label", label, errors, isClosed: !open });
    }
    changed.clear();
  }

  return {
    count,
    flush,

    /**
     * The labels that wait for a pending record. A stream may bring any label in its items. A fragment
     * brings the fields of the directives in it that are off, which have no records of their own.
     */
    heldBy: ({ selection, field }: IncrementalRecord): readonly string[] =>
      selection.key
        ? getOrInsert(heldLabels, field, () => field.mentions.flatMap(([m]) => labelsWithin(m)))
        : getOrInsert(heldLabels, selection, () =>
            labelsWithin(selection).filter((l) => l === selection.label || switchedOff.has(l)),
          ),

    /** The response has ended. `errors` are given if it had no data. */
    close(errors: Errors | undefined): void {
      for (const [label, { open }] of tallies) if (open || errors) count([label], -open, errors);
      flush();
    },
  };
}
