import type { Path } from "../result/result.ts";
import { childOf, type Fields, isFields } from "../util/values.ts";
import { check } from "./check.ts";

/** Fields for the object at a path, or items for a list from the index that ends the path. */
export type Addition = Fields | unknown[];

/** Whether additions can turn `before` into `after`: it has kept its kind, and all of its keys. */
function hasGrown(before: unknown, after: unknown): boolean {
  if (Array.isArray(before)) return Array.isArray(after) && after.length >= before.length;
  return (
    isFields(before) &&
    isFields(after) &&
    Object.keys(before).every((key) => Object.hasOwn(after, key))
  );
}

/** Reports what `after` has and `before` lacks. It never looks into a subtree that they share. */
export function findAdditions(
  before: unknown,
  after: unknown,
  path: Path,
  report: (path: Path, addition: Addition) => void,
): void {
  /** Whether a child must be sent whole. One that has only grown reports its own additions. */
  function isReplaced(key: string | number, old: unknown, child: unknown): boolean {
    if (old === child) return false;
    if (!hasGrown(old, child)) return true;
    findAdditions(old, child, [...path, key], report);
    return false;
  }

  if (Array.isArray(after)) {
    const old = before as unknown[];
    for (let at = 0; at < old.length; at++) {
      if (isReplaced(at, old[at], after[at])) report([...path, at], [after[at]]);
    }
    if (after.length > old.length) report([...path, old.length], after.slice(old.length));
  } else {
    const fields = Object.entries(after as Fields).filter(([key, child]) =>
      isReplaced(key, childOf(before, key), child),
    );
    if (fields.length > 0) report(path, Object.fromEntries(fields));
  }
}

/**
 * Gives `value` with an addition made, and copies only the containers on the way to it. `copies`
 * holds those that nobody else has seen yet, which change in place. Throws if the path is not there.
 */
export function applyAddition(
  value: unknown,
  [key, ...rest]: Path,
  addition: Addition,
  copies: Set<unknown>,
): Fields {
  check(typeof value === "object" && value !== null);
  if (key === undefined) return { ...value, ...(addition as Fields) };

  const copy = copies.has(value) ? value : Array.isArray(value) ? [...value] : { ...value };
  copies.add(copy);
  if (rest.length === 0 && Array.isArray(addition)) {
    check((key as number) <= (copy as unknown[]).length);
    for (const item of addition) (copy as unknown[])[(key as number)++] = item;
  } else {
    // The key is the copy's own, or this throws first. So even `__proto__` is safe to assign.
    (copy as Fields)[key] = applyAddition(childOf(copy, key), rest, addition, copies);
  }
  return copy as Fields;
}
