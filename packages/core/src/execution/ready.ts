import { FragmentError } from "../errors/errors.ts";
import {
  continues,
  entriesSince,
  type FragmentChange,
  type LabelEntry,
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
  /** It settles once, so `latest` speaks for the last response to settle the fragment. `useReady` reads it. */
  readonly promise: Promise<Result> & { latest?: Promise<Result> };
  readonly label: string;
  readonly path: Path | undefined;
  /** The result that last settled it. A response that replaces that one is judged anew. */
  settledBy?: Result;
}

/** Names one label at one path, or without a path the label as a whole. */
const keyOf = (label: string, path?: Path) => JSON.stringify([label, path?.join()]);

const startsWith = (path: Path | undefined, start: Path) =>
  start.every((key, depth) => path?.[depth] === key);

/**
 * `Execution.ready`. It goes by the published results alone, so it works the same after a retry and
 * on the far side of a hand-over.
 */
export function createReadiness() {
  /** The promises that were asked for, by label and then by key. */
  const waits = new Map<string, Map<string, Wait>>();
  const waitsFor = (label: string) => [...(waits.get(label)?.values() ?? [])];
  const allWaits = () => [...waits.keys()].flatMap(waitsFor);
  /** The latest log entry for each key, as of `indexed`. */
  const entries = new Map<string, FragmentChange | LabelEntry>();
  let indexed: Result | undefined;
  /** The labels in the query; unknown without a plan. */
  let labels: Set<string> | undefined;

  function judge({ label, path }: Wait, result: Result): Verdict {
    const whole = entries.get(keyOf(label)) as LabelEntry | undefined;
    if (!path) return whole?.errors ?? !!whole;
    const own = entries.get(keyOf(label, path)) as FragmentChange | undefined;
    if (own) return own.errors ?? own.state === "done";
    return whole?.isClosed ? (judgeAbsence(path, result) ?? whole.errors ?? []) : false;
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
  function readLog(result: Result, isLast: boolean): void {
    if (!continues(indexed, result)) entries.clear();
    const concerned: (Wait | undefined)[][] = [];
    // The log of a last result may have grown since, if its plan came late.
    for (const entry of entriesSince(isLast && !labels ? undefined : indexed, result)) {
      if (entry.kind === "plan") {
        labels = new Set(entry.labels);
        concerned.push(allWaits());
      } else if (entry.kind !== "patch" && entry.label !== undefined) {
        const { label, path } = entry as { label: string; path?: Path };
        const key = keyOf(label, path);
        entries.set(key, entry);
        concerned.push(path ? [waits.get(label)?.get(key)] : waitsFor(label));
      }
    }
    indexed = result;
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
        readLog(result, isLast);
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
      readLog(result, isLast);
      if (isLast) for (const wait of allWaits()) review(wait, result, true);
    },
  };
}

/**
 * A path with no fragment has nothing to wait for: the directive is off, or the object is null. That
 * is a failure if an error nulled it. Gives `undefined` if the result has no such path.
 */
function judgeAbsence(path: Path, { data, errors }: Result): Verdict | undefined {
  let value: unknown = data;
  let depth = 0;
  while (value != null && depth < path.length) value = childOf(value, path[depth++]!);
  if (value === undefined) return undefined;
  const nulled = path.slice(0, depth);
  const cause = value === null && errors.find((error) => startsWith(error.path, nulled));
  return cause ? [cause] : true;
}

function judgeWithoutPlan({ label, path = [] }: Wait, result: Result): Verdict {
  if (!result.data) return result.errors;
  const patches = viewOf(result).log.filter((entry) => entry.kind === "patch");
  const own = patches.filter((patch) => patch.label === label);
  // A label that never came up may lie inside whatever failed.
  const suspects = own[0] ? own.filter((patch) => startsWith(patch.path, path)) : patches;
  return suspects.find((patch) => patch.errors)?.errors ?? true;
}
