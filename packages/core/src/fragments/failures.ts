import { isPath } from "../dialects/patch.ts";
import { type CollectedField, collectSubfields } from "../plan/collect-fields.ts";
import type { GraphQLFormattedError } from "../result/result.ts";
import type { Tree } from "../store/tree.ts";
import { childOf } from "../util/values.ts";
import type { Group, IncrementalRecord, Records } from "./records.ts";

/**
 * The fragments in a group that errors have cost a field: they select it, it is absent, and no null
 * came to stand for it. That tells which unlabelled fragment failed, and finds the failures that
 * Yoga reports as data.
 */
export function findStruck(
  errors: readonly GraphQLFormattedError[],
  group: Group,
  records: Records,
  tree: Tree,
): IncrementalRecord[] {
  const { slot, path: base, field: start } = group.records[0]!;
  return errors.flatMap(({ path }) => {
    if (!isPath(path) || base.some((key, depth) => path[depth] !== key)) return [];
    let value = tree.valueAt(slot);
    let field: CollectedField | undefined = start;
    for (const key of path.slice(base.length)) {
      value &&= childOf(value, key);
      if (typeof key === "string") field &&= collectSubfields(field).get(key);
    }
    if (value !== undefined || !field) return [];
    return [...field.owners].flatMap((owner) => {
      const record = owner && records.recordsOf(owner).get(slot);
      return record?.group === group ? record : [];
    });
  });
}

/** The errors of a failed fragment around a record. */
export function inheritedErrors({
  owner,
  isShared,
}: IncrementalRecord): IncrementalRecord["errors"] {
  return owner && !isShared ? (owner.errors ?? inheritedErrors(owner)) : undefined;
}
