import type { Refs } from "./internals.ts";

/** What makes two items the same: a record's id, or for an edge its node's. */
export type KeyOf = (ref: string | null) => string | null;

/** What others have done to a list, by item: `true` if they added it, `false` if they removed it. */
export type Edits = ReadonlyMap<string | null, boolean>;

/**
 * Joins a response's list with the edits made to the one in the store. Items that are there keep
 * their order, and a new one goes where it would be had it come before the edits.
 */
export function mergeLists(current: Refs, proposed: Refs, edits: Edits, keyOf: KeyOf): Refs {
  const present = new Set(current.map(keyOf));
  /** Each item that is there already, after the new ones that come just before it. */
  const runs = new Map<string | null, (string | null)[]>();
  let run: (string | null)[] = [];
  for (const ref of proposed) {
    const key = keyOf(ref);
    if (key !== null && edits.has(key)) continue;
    run.push(ref);
    if (key === null || !present.has(key)) continue;
    runs.set(key, [...(runs.get(key) ?? []), ...run]);
    run = [];
  }

  const merged: (string | null)[] = [];
  let end: number | undefined;
  for (const ref of current) {
    const key = keyOf(ref);
    if (edits.get(key)) merged.push(ref);
    for (const each of runs.get(key) ?? []) end = merged.push(each);
    runs.delete(key);
  }
  end ??= merged.length;
  return [...merged.slice(0, end), ...run, ...merged.slice(end)];
}

export const startsWith = (list: Refs, start: Refs, keyOf?: KeyOf): boolean =>
  list.length >= start.length &&
  start.every((ref, at) => ref === list[at] || (keyOf && keyOf(ref) === keyOf(list[at]!)));

/** Whether showing `list` in place of `shown` takes nothing away. */
export function covers(list: Refs, shown: Refs, keyOf: KeyOf): boolean {
  if (list.length < shown.length) return false;
  if (startsWith(list, shown)) return true;
  const keys = new Set(list.map(keyOf));
  return shown.every((ref) => ref === null || keys.has(keyOf(ref)));
}
