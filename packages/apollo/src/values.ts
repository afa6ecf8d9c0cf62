import type { Path } from "@tranche/core";

/** An object of a result, or of the cache's store. */
export type Fields = Record<string, unknown>;

/** Whether a value is an object, as opposed to a list or a built-in such as a `Date`. */
export function isFields(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The value at a path of a result, or `undefined` if the path leads nowhere. */
export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Fields | null | undefined)?.[key], data);
}

/** A path as a `Map` key. Response keys are GraphQL names, so they hold neither separator. */
export function keyOf(path: Path, label = ""): string {
  return `${path.join(".")}@${label}`;
}

/** What tells a list's item from the others, if anything does. An edge goes by its node. */
export function idOf(item: unknown): unknown {
  return isFields(item) ? (item.__ref ?? item.id ?? idOf(item.node)) : undefined;
}

/** Whether two values can be versions of one object: neither type nor id says otherwise. */
export function isSameObject(a: unknown, b: unknown): a is Fields {
  if (!isFields(a) || !isFields(b) || a.__typename !== b.__typename || a.__ref !== b.__ref) {
    return false;
  }
  return (idOf(a) ?? idOf(b)) === (idOf(b) ?? idOf(a));
}
