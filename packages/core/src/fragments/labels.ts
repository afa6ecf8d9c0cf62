import type { LogEntry } from "../result/fragment-log.ts";
import type { Operation } from "../plan/compile.ts";
import { isReachedOnce } from "../plan/selection.ts";
import type { GraphQLFormattedError } from "../result/result.ts";
import type { IncrementalRecord } from "./records.ts";

type Errors = readonly GraphQLFormattedError[];

/** How the records with one label stand. */
interface Tally {
  /** How many pending records have the label, or may yet bring a record that has it. */
  pending: number;
  /** Its record, if it can have no other: the label stands once in the query, and in no list. */
  only?: IncrementalRecord;
  /** The errors of the first record that failed, or was lost with its object. */
  errors?: Errors;
}

export type Labels = ReturnType<typeof createLabels>;

/** Logs when all records with a label are done or one has failed, which `ready(label)` waits for. */
export function createLabels({ labels }: Operation, log: LogEntry[]) {
  const names = [...labels.keys()];
  const tallies = new Map<string, Tally>(names.map((label) => [label, { pending: 0 }]));
  const changed = new Set(names);
  log.push({ kind: "plan", labels: names });

  function fail(lost: readonly string[], errors: Errors): void {
    for (const label of lost) {
      const tally = tallies.get(label)!;
      if (!tally.errors) changed.add(label);
      tally.errors ??= errors;
    }
  }

  return {
    fail,

    /** The response ended without any data. */
    failAll: (errors: Errors): void => fail(names, errors),

    opened(record: IncrementalRecord): void {
      const { selection, path } = record;
      for (const label of record.labels) tallies.get(label)!.pending++;
      const { label } = selection;
      const isOnly =
        path.every((key) => typeof key === "string") &&
        labels.get(label!)?.length === 1 &&
        isReachedOnce(selection);
      if (isOnly) tallies.get(label!)!.only = record;
    },

    settled(record: IncrementalRecord): void {
      for (const label of record.labels) {
        const tally = tallies.get(label)!;
        if (--tally.pending === 0 || tally.only) changed.add(label);
        // A label within is lost with a failed record, unless its only record exists and can tell.
        if (record.errors && (tally.only ?? record) === record) fail([label], record.errors);
      }
    },

    /** Logs what has changed. Until the response has data, no count means anything. */
    flush(): void {
      if (changed.size === 0) return;
      for (const label of changed) {
        const { pending, only, errors } = tallies.get(label)!;
        const isClosed = pending === 0;
        if (errors || isClosed || only?.state === "done") {
          log.push({ kind: "label", label, errors, isClosed });
        }
      }
      changed.clear();
    },
  };
}
