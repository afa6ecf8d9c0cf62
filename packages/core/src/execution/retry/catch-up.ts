import { type FragmentChange, viewOf } from "../../fragment-log.ts";
import type { Path, Result } from "../../result.ts";
import type { Merger } from "../../store/merger.ts";
import { childOf, isFields } from "../../values.ts";

/**
 * Walks an old result from the root down, and yields wherever a new response still lacks something
 * that it may yet bring. It goes on from there after the next payload, so the whole walk is linear.
 * What the new response cannot bring any more, because the data has changed, is not waited for.
 */
export function* catchUp(old: Result, next: Merger): Generator<void, void> {
  const oldStatesAt = indexByPath(old);
  const begun = next.snapshot(true);
  const newStatesAt = indexByPath(begun);
  const hasPlan = () => viewOf(begun).log[0]?.kind === "plan";
  const valueAt = (path: Path) => path.reduce<unknown>(childOf, next.peek());

  /** Unlabelled fragments on one object cannot be told apart, so each label's are counted. */
  function awaitsFragment(path: Path): boolean {
    const owed = new Map<string | undefined, number>();
    const add = (label: string | undefined, count: number) =>
      owed.set(label, (owed.get(label) ?? 0) + count);
    for (const { kind, label, state } of oldStatesAt(path)) {
      if (kind === "fragment" && state === "done") add(label, 1);
    }
    const now = newStatesAt(path);
    for (const { label, state } of now) if (state !== "pending") add(label, -1);
    return now.some(({ label, state }) => state === "pending" && owed.get(label)! > 0);
  }

  /** Whether an absent item or field may yet come. Yoga sends pieces of a fragment before the rest. */
  function mayCome(was: object, path: Path): boolean {
    const now = valueAt(path);
    if (Array.isArray(was) ? !Array.isArray(now) : !isFields(now)) return false;
    if (!hasPlan()) return true;
    if (Array.isArray(now)) return newStatesAt(path).some(({ state }) => state === "pending");

    const [oldType, newType] = [childOf(was, "__typename"), childOf(now, "__typename")];
    const around = [...path, 0]
      .flatMap((_, depth) => newStatesAt(path.slice(0, depth)))
      .filter(({ kind }) => kind === "fragment")
      .map(({ state }) => state);
    const isOtherType = oldType && newType && oldType !== newType;
    return !isOtherType && around.includes("pending") && !around.includes("failed");
  }

  function* cover(was: unknown, path: Path): Generator<void, void> {
    if (typeof was !== "object" || !was || valueAt(path) == null) return;
    while (awaitsFragment(path)) yield;
    for (const [key, child] of Object.entries(was)) {
      const childPath = [...path, key];
      while (valueAt(childPath) === undefined && mayCome(was, path)) yield;
      yield* cover(child, childPath);
    }
  }

  while (old.data && !next.peek()) yield;
  yield* cover(old.data, []);
}

/** Returns a look-up of the fragments and streams at a path, which keeps up with a growing log. */
function indexByPath(result: Result): (path: Path) => FragmentChange[] {
  const { log } = viewOf(result);
  const byPath = new Map<string, Map<number, FragmentChange>>();
  let read = 0;

  return (path) => {
    for (; read < log.length; read++) {
      const entry = log[read]!;
      if (!("id" in entry)) continue;
      const key = entry.path.join();
      byPath.set(key, (byPath.get(key) ?? new Map()).set(entry.id, entry));
    }
    return [...(byPath.get(path.join())?.values() ?? [])];
  };
}
