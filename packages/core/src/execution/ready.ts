import { FragmentError } from "../errors/errors.ts";
import {
  continues,
  type FragmentChange,
  type LabelEntry,
  type LogEntry,
  type Outline,
  type PatchEntry,
  readLog,
  viewOf,
} from "../result/fragment-log.ts";
import { getOrInsert } from "../util/maps.ts";
import type { GraphQLFormattedError, Path, Result } from "../result/result.ts";
import { childOf } from "../util/values.ts";
import { createDeferred, type Deferred } from "../util/deferred.ts";

/** `true` if a fragment is whole, its errors if it failed, and `false` while neither is known. */
type Verdict = boolean | readonly GraphQLFormattedError[];

/** The promise of one call of `ready`. */
interface Wait extends Deferred<Result> {
  /** A promise settles once, so `latest` has the newest response's verdict. `useReady` reads it. */
  readonly promise: Promise<Result> & { latest?: Promise<Result> };
  readonly label: string;
  readonly path: Path | undefined;
  /** The result that last settled it. A response that replaces that one is judged anew. */
  settledBy?: Result;
}

/** Names one label at one path, or without a path the label as a whole. */
const keyOf = (label: string, path?: Path) => JSON.stringify([label, path?.join()]);

/** How many of the waits whose object has yet to come are looked at again with each result. */
const RECHECKS_PER_RESULT = 100;

/** Returns a search of a growing list for its first item at or beneath a path, in constant time. */
function createPathSearch() {
  const firstByPrefix = new Map<string, unknown>();
  /** How many items have been indexed, for each length of prefix. */
  const counts: number[] = [];
  return <T extends { readonly path?: Path }>(items: readonly T[], start: Path) => {
    const { length } = start;
    for (const item of items.slice(counts[length])) {
      const prefix = Array.isArray(item.path) ? item.path.slice(0, length) : [];
      getOrInsert(firstByPrefix, prefix.join(), () => item);
    }
    counts[length] = items.length;
    return firstByPrefix.get(start.join()) as T | undefined;
  };
}

/** What has been read of one response's log. */
const createIndex = () => ({
  count: 0,
  /** The latest entry for each key. */
  entries: new Map<string, LogEntry>(),
  /** Without a plan: the failures, each with its label in front of its path. */
  failures: [] as Pick<PatchEntry, "path" | "errors">[],
  findFailure: createPathSearch(),
  findError: createPathSearch(),
});

/**
 * `Execution.ready`. It goes by the published results alone, so it works the same after a retry and
 * on the far side of a hand-over.
 */
export function createReadiness() {
  /** The promises that were asked for, by label and then by key. */
  const waits = new Map<string, Map<string, Wait>>();
  const waitsFor = (label: string) => [...(waits.get(label)?.values() ?? [])];
  const allWaits = () => [...waits.keys()].flatMap(waitsFor);
  /** The open waits with a path that has no fragment, of which the log may never speak. */
  const unplaced: Wait[] = [];
  let index = createIndex();
  let indexed: Result | undefined;
  /** The labels in the query; unknown without a plan. */
  let labels: Set<string> | undefined;
  let outline: Outline | undefined;

  function judge(wait: Wait, result: Result): Verdict {
    const { label, path } = wait;
    const whole = index.entries.get(keyOf(label)) as LabelEntry | undefined;
    if (!path) return whole?.errors ?? !!whole;
    const own = index.entries.get(keyOf(label, path)) as FragmentChange | undefined;
    if (own) return own.errors ?? own.state === "done";

    // A path with no fragment has nothing to wait for: the directive is off, the type differs, or the
    // object is null. That is a failure if an error nulled it.
    let value: unknown = result.data;
    let depth = 0;
    while (value != null && depth < path.length) value = childOf(value, path[depth++]!);
    const isClosed = !!whole?.isClosed;
    if (value === null && (depth > 0 || isClosed)) {
      const nulled = path.slice(0, depth);
      const cause = index.findError(result.errors, nulled);
      return cause ? [cause] : isClosed || !!outline?.isFinalNull(nulled);
    }
    if (value != null) {
      const isOff = outline?.switchedOff.has(label);
      // The fields of a directive that is off come with the fragment around it, which may have failed.
      if (isOff && whole?.errors && index.findError(result.errors, path)) return whole.errors;
      // Any other path, such as that of a list whose rows have the fragment, waits for the whole label.
      const isOwnObject = !Array.isArray(value) && !!outline?.isSpreadAt(label, path);
      return isClosed || (isOwnObject && !isOff && !result.error);
    }
    if (isClosed) return whole.errors ?? [];
    unplaced.push(wait);
    return false;
  }

  function judgeWithoutPlan({ label, path = [] }: Wait, result: Result): Verdict {
    if (!result.data) return result.errors;
    // A label that never came up may lie inside whatever failed.
    const start = index.entries.has(keyOf(label)) ? [label, ...path] : [];
    return index.findFailure(index.failures, start)?.errors ?? true;
  }

  function review(wait: Wait | undefined, result: Result, isLast: boolean): void {
    if (!wait || continues(wait.settledBy, result)) return;
    const { label, path, settledBy } = wait;
    const isUnknown = labels?.has(label) === false;
    // Servers split and drop fragments, so without a plan only a clean end proves one whole.
    const verdict = labels
      ? judge(wait, result)
      : isLast && !result.error && judgeWithoutPlan(wait, result);
    const isOpen = !verdict && !isUnknown;
    if (isOpen && !isLast) return;

    wait.settledBy = result;
    // After a cut, what an earlier response delivered stays.
    if (isOpen && result.error) return wait.reject(result.error);
    const { promise, resolve, reject } = settledBy ? createDeferred<Result>() : wait;
    wait.promise.latest = promise;
    if (verdict === true) return resolve(result);
    const problem = isUnknown ? "is not in the query" : undefined;
    reject(
      Object.assign(new FragmentError(label, path, verdict || [], problem), { partial: result }),
    );
  }

  /** Reads what is new in the log, and settles the promises that it concerns. */
  function followLog(result: Result, isLast: boolean): void {
    if (!continues(indexed, result)) index = createIndex();
    indexed = result;
    const concerned: (Wait | undefined)[][] = [];
    for (const entry of readLog(viewOf(result), index.count)) {
      index.count++;
      if (entry.kind === "plan") {
        labels = new Set(entry.labels);
        ({ outline } = entry);
        concerned.push(allWaits());
      } else if (entry.kind === "patch") {
        const { label, path, errors } = entry;
        index.entries.set(keyOf(label!), entry);
        if (errors) index.failures.push({ path: [label!, ...path], errors });
      } else if (entry.label !== undefined) {
        const { label, path } = entry as { label: string; path?: Path };
        const key = keyOf(label, path);
        index.entries.set(key, entry);
        concerned.push(path ? [waits.get(label)?.get(key)] : waitsFor(label));
      }
    }
    for (const wait of concerned.flat()) review(wait, result, isLast);
  }

  return {
    /** Gives the same promise for the same label and path. `result` is the one on show. */
    ready(label: string, path: Path | undefined, result: Result, isLast: boolean): Promise<Result> {
      const key = keyOf(label, path);
      const byKey = getOrInsert(waits, label, () => new Map());
      let wait = byKey.get(key);
      if (!wait) {
        byKey.set(key, (wait = { ...createDeferred(), label, path }));
        followLog(result, isLast);
        review(wait, result, isLast);
      }
      return wait.promise;
    },

    /** A result has been published. */
    update(result: Result, isLast: boolean, isSubscription: boolean): void {
      if (waits.size === 0) return;
      if (isSubscription && !continues(indexed, result)) {
        // Each event has fragments of its own, for which the promises of the last do not speak.
        for (const byKey of waits.values()) {
          for (const [key, wait] of byKey) if (wait.settledBy) byKey.delete(key);
        }
      }
      followLog(result, isLast);
      // The unplaced waits take turns, so that a result's cost does not grow with their number.
      const due = isLast ? allWaits() : unplaced.splice(0, RECHECKS_PER_RESULT);
      for (const wait of due) review(wait, result, isLast);
    },
  };
}
