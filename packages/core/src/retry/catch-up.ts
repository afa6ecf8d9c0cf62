import { viewOf } from "../result/fragment-log.ts";
import { getOrInsert } from "../util/maps.ts";
import type { FragmentState, Path, Result } from "../result/result.ts";
import type { Merger } from "../store/merger.ts";
import { childOf, isFields } from "../util/values.ts";

type Counts = Record<FragmentState["state"], number>;

/** How many fragments or streams at one path are in each state. */
interface Tally {
  readonly all: Counts;
  /** Unlabelled fragments on one object cannot be told apart, so they count under `undefined`. */
  readonly byLabel: Map<string | undefined, Counts>;
}

/**
 * Walks an old result from the root down, and yields wherever a new response still lacks something
 * that it may yet bring. It goes on from there after the next payload, so the whole walk is linear.
 * What the new response cannot bring any more, because the data has changed, is not waited for.
 */
export function* catchUp(old: Result, next: Merger): Generator<void, void> {
  const oldTallyAt = tallyByPath(old);
  const begun = next.snapshot(true);
  const newTallyAt = tallyByPath(begun);
  const hasPlan = () => viewOf(begun).log[0]?.kind === "plan";
  const valueAt = (path: Path) => path.reduce<unknown>(childOf, next.peek());

  /** Whether fewer than `count` fragments with a label have settled, and more of them may. */
  function awaitsFragments(path: Path, label: string | undefined, count: number): boolean {
    const now = newTallyAt(path)?.byLabel.get(label);
    return now !== undefined && now.pending > 0 && now.done + now.failed < count;
  }

  /** Whether an absent item or field may yet come. Yoga sends pieces of a fragment before the rest. */
  function mayCome(was: object, path: Path): boolean {
    const now = valueAt(path);
    if (Array.isArray(was) ? !Array.isArray(now) : !isFields(now)) return false;
    if (!hasPlan()) return true;
    if (Array.isArray(now)) return Boolean(newTallyAt(path)?.all.pending);

    const [oldType, newType] = [childOf(was, "__typename"), childOf(now, "__typename")];
    const around = [...path, 0]
      .map((_, depth) => path.slice(0, depth))
      .filter((ancestor) => isFields(valueAt(ancestor)))
      .map((ancestor) => newTallyAt(ancestor)?.all);
    const isOtherType = oldType && newType && oldType !== newType;
    return !isOtherType && around.some((n) => n?.pending) && !around.some((n) => n?.failed);
  }

  /** Whether the new response lacks a value that the old one has under `key`, and may yet bring it. */
  function awaitsValue(was: object, path: Path, key: string): boolean {
    const now = valueAt([...path, key]);
    if (now === undefined) return mayCome(was, path);
    // A null may stand in for one of several deferred fields, which counting cannot tell apart.
    const mayBePlaceholder = now === null && childOf(was, key) !== null && isFields(was);
    return mayBePlaceholder && awaitsFragments(path, undefined, Infinity);
  }

  function* cover(was: unknown, path: Path): Generator<void, void> {
    if (typeof was !== "object" || !was || valueAt(path) == null) return;
    for (const [label, { done }] of (isFields(was) && oldTallyAt(path)?.byLabel) || []) {
      while (awaitsFragments(path, label, done)) yield;
    }
    for (const [key, child] of Object.entries(was)) {
      while (awaitsValue(was, path, key)) yield;
      yield* cover(child, [...path, key]);
    }
  }

  while (old.data && !next.peek()) yield;
  yield* cover(old.data, []);
}

/** Returns a look-up of the fragments or streams at a path, which keeps up with a growing log. */
function tallyByPath(result: Result): (path: Path) => Tally | undefined {
  const { log } = viewOf(result);
  const tallies = new Map<string, Tally>();
  const none = (): Counts => ({ pending: 0, done: 0, failed: 0 });
  let read = 0;

  return (path) => {
    for (; read < log.length; read++) {
      const entry = log[read]!;
      if (!("id" in entry)) continue;
      const { all, byLabel } = getOrInsert(tallies, entry.path.join(), () => ({
        all: none(),
        byLabel: new Map(),
      }));
      for (const counts of [all, getOrInsert(byLabel, entry.label, none)]) {
        counts[entry.state]++;
        if (entry.state !== "pending") counts.pending--;
      }
    }
    return tallies.get(path.join());
  };
}
