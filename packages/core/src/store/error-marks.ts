import { isPath } from "../dialects/patch.ts";
import type { GraphQLFormattedError } from "../result/result.ts";
import { childOf } from "../util/values.ts";
import type { Tree } from "./tree.ts";

/**
 * Sets `Slot.error` along an error's path. It stops where the data does, and goes on if more data
 * arrives there, so a long path into nothing takes one slot and not one for each step. Returns whether
 * the field is absent, with no null to stand for it.
 */
export function markError(tree: Tree, error: GraphQLFormattedError): boolean {
  let slot = tree.root;
  let value = tree.valueAt(slot);
  slot.error ??= error;
  for (const key of isPath(error.path) ? error.path : []) {
    if (value === undefined) slot.wait(() => markError(tree, error));
    if (value == null) break;
    value = childOf(value, key);
    slot = slot.child(key);
    slot.error ??= error;
  }
  return value === undefined;
}
