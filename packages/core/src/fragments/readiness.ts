import type { LabelEntry, LogEntry } from "../fragment-log.ts";
import type { GraphQLFormattedError } from "../result.ts";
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
  logged?: LabelEntry;
}

/** Logs when each label is whole or has failed, with constant work for each change of state. */
export function createReadiness(labels: ReadonlyMap<string, number>, tree: Tree, log: LogEntry[]) {
  const tallies = new Map<string, Tally>();
  const changed = new Set<string>();
  let hasStarted = false;

  function tallyOf(label: string): Tally {
    let tally = tallies.get(label);
    if (!tally) {
      tally = { pending: 0, sources: 0, isSingle: false, failure: undefined };
      tallies.set(label, tally);
    }
    return tally;
  }

  function fail(within: Iterable<string>, errors: readonly GraphQLFormattedError[]): void {
    for (const label of within) {
      tallyOf(label).failure ??= errors;
      changed.add(label);
    }
  }

  /** The tracker has finished with a payload. */
  function update(): void {
    if (!hasStarted && tree.valueAt(tree.root)) {
      hasStarted = true;
      for (const label of labels.keys()) changed.add(label);
    }
    if (changed.size === 0) return;
    for (const label of changed) {
      const tally = tallyOf(label);
      const { failure: errors, logged } = tally;
      const isClosed = hasStarted && tally.sources === 0;
      const isSettled = errors ?? (isClosed || (tally.isSingle && tally.pending === 0));
      if (!isSettled || (logged?.isClosed === isClosed && logged.errors === errors)) continue;
      log.push((tally.logged = { kind: "label", label, errors, isClosed }));
    }
    changed.clear();
  }

  log.push({ kind: "plan", labels: [...labels.keys()] });

  return {
    fail,
    update,

    opened({ work, slot }: Instance): void {
      for (const label of work.labels) tallyOf(label).sources++;
      if (work.label === undefined) return;
      const tally = tallyOf(work.label);

      tally.pending++;
      tally.isSingle =
        labels.get(work.label) === 1 && slot.path().every((key) => typeof key === "string");
    },

    settled({ work, errors }: Instance): void {
      for (const label of work.labels) {
        const tally = tallyOf(label);
        tally.sources--;
        changed.add(label);
        if (!errors) continue;
        // A label within is lost with it, unless that label's only instance got here by itself.
        if (label === work.label || !tally.isSingle) tally.failure ??= errors;
      }
      if (work.label !== undefined) tallyOf(work.label).pending--;
    },

    /** The response is whole. If it had no data, every label has failed with its errors. */
    end(errors: readonly GraphQLFormattedError[]): void {
      if (!hasStarted) fail(labels.keys(), errors);
      hasStarted = true;
      update();
    },
  };
}
