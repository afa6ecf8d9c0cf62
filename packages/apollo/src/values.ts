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

/** Whether a stored value has parts of its own: it is a list, or an object that is no reference. */
export function isContainer(value: unknown): boolean {
  return Array.isArray(value) || (isFields(value) && !value.__ref);
}

const hasParts = (value: unknown): value is Fields =>
  typeof value === "object" &&
  value !== null &&
  (Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value)));

const copyOne = (value: Fields) => (Array.isArray(value) ? [...value] : { ...value }) as Fields;

/** A deep copy of the lists and plain objects in a value. */
export function copy<T>(value: T): T {
  if (!hasParts(value)) return value;
  if (Array.isArray(value)) return value.map(copy) as T;
  const copied: Fields = { ...value };
  for (const key in copied) if (typeof copied[key] === "object") copied[key] = copy(copied[key]);
  return copied as T;
}

/** A value in which each part that equals the one in `older` is that one. */
export function share<T>(value: T, older: unknown): T {
  if (value === older || !hasParts(value) || !hasParts(older)) return value;
  const keys = Object.keys(value);
  let isSame =
    Array.isArray(value) === Array.isArray(older) && keys.length === Object.keys(older).length;
  const parts = keys.map((key) => share(value[key], older[key]));
  isSame &&= parts.every((part, at) => part === older[keys[at]!] && keys[at]! in older);
  if (isSame) return older as T;
  const shared = copyOne(value);
  keys.forEach((key, at) => (shared[key] = parts[at]));
  return shared as T;
}

/** A stored list, or an object with lists, in which no id comes twice. */
export function withoutDuplicates(value: unknown): unknown {
  if (isFields(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, v]) => [key, withoutDuplicates(v)]));
  }
  if (!Array.isArray(value) || value.includes(undefined)) return value;
  const ids = new Set<unknown>();
  return value.filter((item) => !idOf(item) || (!ids.has(idOf(item)) && ids.add(idOf(item))));
}

/** The path of each object in a result. */
export function mapPaths(value: unknown, path: Path = [], paths = new Map<unknown, Path>()) {
  if (!hasParts(value)) return paths;
  paths.set(value, path);
  for (const key in value) mapPaths(value[key], [...path, key], paths);
  return paths;
}
