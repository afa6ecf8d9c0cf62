import { type Fields, idOf, isFields, isSameObject } from "./values.ts";

/** Whether a list, under this key of its object, has more items to come. */
export type IsGrowing = (list: unknown[], key: string) => boolean;

/**
 * Fills in what an unfinished value still lacks from an older version of it, so that nothing vanishes
 * until it arrives again. If a merge function made the value, `arrived` is what it was given. A value
 * that lacks nothing is returned as it is.
 */
export function fill(
  value: unknown,
  older: unknown,
  isGrowing: IsGrowing,
  key: string,
  arrived = value,
): unknown {
  if (value === older) return value;
  if (Array.isArray(value) && Array.isArray(older)) {
    const olderOf = createFinder(older);
    const items = value.map((item, at) => fill(item, olderOf(item, at), isGrowing, key));
    const filled = isGrowing(value, key) ? pad(items, older, arrived) : items;
    const isSame = filled.length === value.length && filled.every((item, at) => item === value[at]);
    return isSame ? value : filled;
  }
  // An object without a type is a JSON scalar or a reference, and neither comes in parts.
  const hasParts = isFields(value) && value.__typename && isSameObject(value, older);
  return hasParts ? fillFields(value, older as Fields, isGrowing, arrived) : value;
}

/** {@link fill} for two versions of one object, such as a result's `data`, which has no type. */
export function fillFields(
  value: Fields,
  older: Fields,
  isGrowing: IsGrowing,
  arrived: unknown = value,
): Fields {
  let filled = value;
  for (const key in older) {
    const part = (arrived as Fields | null)?.[key];
    const field = key in value ? fill(value[key], older[key], isGrowing, key, part) : older[key];
    if (field !== value[key]) filled = { ...filled, [key]: field };
  }
  return filled;
}

/** Whether a result's data has every field and item that `shown` has. */
export function covers(data: Fields | null | undefined, shown: Fields): boolean {
  return !!data && fillFields(data, shown, () => true) === data;
}

/** Finds the older version of an item: by its id if it has moved, and otherwise by its place. */
function createFinder(older: unknown[]): (item: unknown, at: number) => unknown {
  let byId: Map<unknown, unknown> | undefined;
  return (item, at) => {
    const id = (item as Fields | null)?.__typename && idOf(item);
    if (!id || id === idOf(older[at])) return older[at];
    return (byId ??= new Map(older.map((each) => [idOf(each), each] as const).filter(Boolean))).get(
      id,
    );
  };
}

/** A list up to its last item that has arrived, and then the older items that it does not repeat. */
function pad(items: unknown[], older: unknown[], arrived: unknown): unknown[] {
  // With the holes that pagination by offset leaves, an index is an identity.
  if (older.includes(undefined)) return items.concat(older.slice(items.length));
  const awaited = new Set((Array.isArray(arrived) ? arrived : items).map(idOf));
  const last = items.findIndex((item) => awaited.delete(idOf(item)) && awaited.size === 0);
  const head = awaited.size > 0 || !older.every(idOf) ? items : items.slice(0, last + 1);
  const ids = new Set(head.map(idOf));
  // Each item without an id takes the place of the next older one that has none.
  let unnamed = head.filter((item) => !idOf(item)).length;
  return head.concat(older.filter((item) => (idOf(item) ? !ids.has(idOf(item)) : unnamed-- <= 0)));
}
