import { isContainer } from "./values.ts";

/** A list that is this many items longer than the one on show has caught up, whatever it lacks. */
const CLEAR_LEAD = 10;

/** What tells an object from the others of its list, if anything does. An edge goes by its node. */
export function idOf(value: unknown): string | undefined {
  if (!isContainer(value)) return undefined;
  const id = value.id ?? value._id;
  return id == null ? idOf(value.node) : `${id as string}`;
}

/** Whether `next` has every field and every item that `shown` has, whatever their values. */
export function covers(next: unknown, shown: unknown): boolean {
  if (next === undefined || !isContainer(next) || !isContainer(shown)) return next !== undefined;
  if (Array.isArray(shown) && Array.isArray(next)) {
    if (next.length >= shown.length + CLEAR_LEAD) return true;
    const items = indexItems(next);
    return shown.every((item, index) => covers(items.get(idOf(item) ?? index), item));
  }
  return Object.keys(shown).every((key) => key === "__typename" || covers(next[key], shown[key]));
}

/** The items of a list by id, or by position if they have none. */
export function indexItems(list: readonly unknown[]): Map<string | number, unknown> {
  return new Map(list.map((item, index) => [idOf(item) ?? index, item]));
}

/** Calls `visit` with `value`, and with each list, object and scalar in it. */
export function forEachValue(value: unknown, visit: (value: unknown) => void): void {
  visit(value);
  if (isContainer(value)) for (const key in value) forEachValue(value[key], visit);
}

export function typenamesIn(data: unknown): Set<unknown> {
  const typenames = new Set();
  forEachValue(data, (value) => isContainer(value) && typenames.add(value.__typename));
  typenames.delete(undefined);
  return typenames;
}
