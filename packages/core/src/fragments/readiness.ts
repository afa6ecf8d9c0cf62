import { FragmentError } from "../errors.ts";
import type { GraphQLFormattedError, Path } from "../result.ts";
import type { Slot } from "../store/slot.ts";
import type { Settle } from "../store/tracking.ts";
import type { Tree } from "../store/tree.ts";
import type { Instance } from "./instance.ts";

/** How the instances of one label stand. */
interface Tally {
  pending: number;
  /** Pending fragments and streams, its own included, that may yet bring an instance. */
  sources: number;
  /** It has an instance, and can have no other: it stands once in the query, and in no list. */
  isSingle: boolean;
  /** The errors of the first instance that failed, or was lost with its object. */
  failure: readonly GraphQLFormattedError[] | undefined;
  /** Who is waiting for the instance at each slot, or under `undefined` for all of them. */
  readonly watchers: Map<Slot | undefined, Settle[]>;
}

/** Answers "is this label whole?", with constant work for each change of state. */
export function createReadiness(
  labels: ReadonlyMap<string, number>,
  tree: Tree,
  instancesAt: (slot: Slot) => readonly Instance[],
) {
  const tallies = new Map<string, Tally>();
  const changed = new Set<string>();
  let hasStarted = false;
  let isOver = false;

  function tallyOf(label: string): Tally {
    let tally = tallies.get(label);
    if (!tally) {
      tally = { pending: 0, sources: 0, isSingle: false, failure: undefined, watchers: new Map() };
      tallies.set(label, tally);
    }
    return tally;
  }

  /** The errors if it failed, `true` if it is whole, `false` while neither is known. */
  function judge(
    label: string,
    slot: Slot | undefined,
  ): readonly GraphQLFormattedError[] | boolean {
    const tally = tallyOf(label);
    const noMoreToCome = hasStarted && tally.sources === 0;
    if (!slot) return tally.failure ?? (noMoreToCome || (tally.isSingle && tally.pending === 0));

    const instance = instancesAt(slot).find(({ work }) => work.label === label);
    if (instance) return instance.errors ?? instance.state === "done";
    if (!noMoreToCome) return false;
    // With no instance here, the directive is off or its object is null: whole, unless by an error.
    let last = slot;
    while (last.parent && tree.valueAt(last.parent) === null) last = last.parent;
    const value = tree.valueAt(last);
    if (value === undefined) return tally.failure ?? [];
    return value === null && last.error ? [last.error] : true;
  }

  function review(label: string, slot: Slot | undefined): void {
    const { watchers } = tallyOf(label);
    const settles = watchers.get(slot);
    if (!settles) return;
    const verdict = judge(label, slot);
    if (!verdict && !isOver) return;
    watchers.delete(slot);
    for (const settle of settles) {
      if (verdict === true) settle();
      else if (!verdict) settle(undefined, true);
      else settle(new FragmentError(label, slot?.path(), verdict));
    }
  }

  function reviewAll(label: string): void {
    for (const slot of tallyOf(label).watchers.keys()) review(label, slot);
  }

  function fail(within: Iterable<string>, errors: readonly GraphQLFormattedError[]): void {
    for (const label of within) {
      tallyOf(label).failure ??= errors;
      changed.add(label);
    }
  }

  return {
    fail,

    opened({ work, slot }: Instance): void {
      for (const label of work.labels) tallyOf(label).sources++;
      if (work.label === undefined) return;
      const tally = tallyOf(work.label);

      tally.pending++;
      tally.isSingle =
        labels.get(work.label) === 1 && slot.path().every((key) => typeof key === "string");
    },

    settled({ work, slot, errors }: Instance): void {
      for (const label of work.labels) {
        const tally = tallyOf(label);
        tally.sources--;
        changed.add(label);
        if (!errors) continue;
        // A label within is lost with it, unless that label's only instance got here by itself.
        if (label === work.label || !tally.isSingle) tally.failure ??= errors;
      }
      if (work.label === undefined) return;
      tallyOf(work.label).pending--;
      review(work.label, slot);
    },

    /** The tracker has finished with a payload. */
    update(): void {
      if (!hasStarted && tree.valueAt(tree.root)) {
        hasStarted = true;
        for (const label of tallies.keys()) changed.add(label);
      }
      if (changed.size === 0) return;
      for (const label of changed) {
        if (tallyOf(label).sources === 0) reviewAll(label);
        else review(label, undefined);
      }
      changed.clear();
    },

    end(errors: readonly GraphQLFormattedError[], isCut: boolean): void {
      isOver = true;
      if (!isCut && !hasStarted) {
        hasStarted = true;
        fail(labels.keys(), errors);
      }
      for (const label of tallies.keys()) reviewAll(label);
    },

    watch(label: string, path: Path | undefined, settle: Settle): void {
      if (!labels.has(label))
        return settle(new FragmentError(label, path, [], "is not in the query"));
      const { watchers } = tallyOf(label);
      const slot = path && tree.root.descendant(path);
      watchers.set(slot, [...(watchers.get(slot) ?? []), settle]);
      review(label, slot);
    },
  };
}
