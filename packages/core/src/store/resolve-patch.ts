// Some patches of the path-based dialects can mean two things. What the data has in their place, the
// "occupant", decides which.
import type { Patch } from "../dialects/patch.ts";
import type { Path } from "../result/result.ts";
import { isFields } from "../util/values.ts";
import type { Plan } from "./tracking.ts";

/** Decides whether a flat patch that ends in an index is an item, or a fragment on one. */
export function resolveEntry(patch: Patch, list: unknown[], plan: Plan | undefined): Patch {
  const { value, index, label } = patch;
  const occupant = list[index!];
  const path = positionOf(patch);
  const isFragment =
    (label !== undefined && plan?.isDeferLabel?.(label)) ||
    (value == null ? isFields(occupant) : isFields(value) && occupant !== undefined);
  if (isFragment) return { ...patch, kind: value == null ? "failed" : "data", path };
  return { ...patch, kind: value === undefined ? "failed" : "items", value: [value] };
}

/**
 * If a patch holds the value of a field with `@defer` on it, as GraphQL-Ruby and Lighthouse send it,
 * restates it as a patch to the field's object. A scalar or a list can be nothing else. An object
 * or a null may be from a fragment that came ahead of its object, so it counts only if `isExpected`.
 */
export function resolveField(
  patch: Patch,
  field: string,
  occupant: unknown,
  isExpected: boolean | undefined,
): Patch | undefined {
  const { value, index, announcement } = patch;
  if (announcement || index !== undefined || value === undefined) return undefined;
  const isFieldValue =
    value === null || isFields(value)
      ? occupant == null && isExpected
      : occupant == null || Array.isArray(occupant) === Array.isArray(value);
  if (!isFieldValue) return undefined;

  const path = patch.path.slice(0, -1);
  // Lighthouse also attaches the errors of other fields, which would make their placeholders final.
  const errors = patch.errors.filter((error) => !error.path || error.path[path.length] === field);
  return { ...patch, kind: "data", path, errors, value: { [field]: value }, field };
}

/** A patch's path as the server wrote it. */
export function positionOf({ path, index, announcement }: Patch): Path {
  return index === undefined || announcement ? path : [...path, index];
}
