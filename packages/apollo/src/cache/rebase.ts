import { equal } from "@wry/equality";
import { type Fields, idOf, isSameObject } from "../values.ts";

type Rebase = (current: unknown, before: unknown, after: unknown) => unknown;

/**
 * A three-way merge of one stored value. The response has changed it from `before` to `after`, and
 * `current` is `before` with whatever others have done to it since. Both changes are kept. If they
 * conflict, the response wins, unless the edit is the later of the two.
 */
export function rebase(
  current: unknown,
  before: unknown,
  after: unknown,
  isEditLater = false,
): unknown {
  const rebasePart: Rebase = (...versions) => rebase(...versions, isEditLater);
  if (equal(before, after)) return current;
  if (equal(before, current)) return after;

  if (Array.isArray(before) && Array.isArray(after)) {
    if (!Array.isArray(current)) return current;
    // Pagination by offset leaves holes for the pages to come, so there an index is an identity.
    if (current.includes(undefined)) return rebaseByIndex(current, before, after, rebasePart);
    return rebaseList(current, before.filter(isPresent), after.filter(isPresent), rebasePart);
  }
  if (!isSameObject(before, after)) return isEditLater ? current : after;
  if (!isSameObject(current, before)) return current;
  const merged = { ...current };
  for (const key of Object.keys({ ...before, ...(after as Fields) })) {
    merged[key] = rebasePart(current[key], before[key], (after as Fields)[key]);
    if (merged[key] === undefined) delete merged[key];
  }
  return merged;
}

const isPresent = (item: unknown): boolean => item !== undefined;

function rebaseByIndex(
  current: unknown[],
  before: unknown[],
  after: unknown[],
  rebasePart: Rebase,
): unknown[] {
  const merged: unknown[] = [];
  // `Object.keys` skips the holes, of which a far page leaves many.
  for (const at of new Set([...Object.keys(current), ...Object.keys(after)].map(Number))) {
    const item = rebasePart(current[at], before[at], after[at]);
    if (isPresent(item)) merged[at] = item;
  }
  return merged;
}

/** An item of the merged list, and where it goes: an index of `after`, or beside one. */
interface Ranked {
  item: unknown;
  rank: number;
}

/** Gives the items of `after`, with the removals, moves and additions that `current` shows. */
function rebaseList(
  current: unknown[],
  before: unknown[],
  after: unknown[],
  rebasePart: Rebase,
): unknown[] {
  const origins = findOrigins(current, before);
  const afterOrigins = findOrigins(after, before);
  const targets = new Map(afterOrigins.map((origin, at) => [origin, at]));
  const kept: Ranked[] = [];
  const added: { item: unknown; follows: number }[] = [];
  current.forEach((item, at) => {
    const origin = origins[at];
    const rank = targets.get(origin);
    if (origin === undefined) added.push({ item, follows: kept.length });
    else if (rank !== undefined)
      kept.push({ item: rebasePart(item, before[origin], after[rank]), rank });
  });

  // After a move, the kept items take the same places as in `after`, but in their own order.
  const order = origins.filter((origin) => origin !== undefined);
  if (order.some((origin, at) => origin < order[at - 1]!)) {
    const ranks = kept.map(({ rank }) => rank).sort((a, b) => a - b);
    kept.forEach((entry, at) => (entry.rank = ranks[at]!));
  }

  const arrived = after
    .map((item, rank) => ({ item, rank }))
    .filter(({ rank }) => afterOrigins[rank] === undefined);
  // Another query may already have written an item that arrives only now.
  const twins = findOrigins(added.map(itemOf), arrived.map(itemOf));
  const local = added
    .map(({ item, follows }) => {
      const isLast = follows > 0 && follows === kept.length;
      return { item, rank: isLast ? after.length : (kept[follows - 1]?.rank ?? -1) };
    })
    .filter((_, at) => twins[at] === undefined);

  return [...kept, ...arrived, ...local].sort((a, b) => a.rank - b.rank).map(itemOf);
}

function itemOf({ item }: { item: unknown }): unknown {
  return item;
}

/** For each item, the index of the one in `earlier` that it is a version of. None is used twice. */
function findOrigins(items: unknown[], earlier: unknown[]): (number | undefined)[] {
  const groupOf = (item: unknown) => (typeof item === "object" ? idOf(item) : item);
  const groups = new Map<unknown, Set<number>>();
  earlier.forEach((item, at) => {
    const group = groupOf(item);
    groups.set(group, (groups.get(group) ?? new Set<number>()).add(at));
  });

  function take(item: unknown, matches: (a: unknown, b: unknown) => boolean): number | undefined {
    const candidates = groups.get(groupOf(item)) ?? new Set();
    for (const at of candidates) {
      if (matches(earlier[at], item) && candidates.delete(at)) return at;
    }
    return undefined;
  }

  const unchanged = items.map((item) => take(item, equal));
  return unchanged.map((origin, at) => origin ?? take(items[at], resembles));
}

/** Without an id, an item is known by having kept at least half of its fields. */
function resembles(earlier: unknown, item: unknown): boolean {
  if (Array.isArray(earlier)) return Array.isArray(item);
  if (!isSameObject(earlier, item)) return false;
  const keys = Object.keys(earlier);
  const same = keys.filter((key) => equal(earlier[key], (item as Fields)[key]));
  return idOf(item) !== undefined || same.length * 2 >= keys.length;
}
