import type { Path } from "../result.ts";
import type { Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import { childOf, type Fields, isFields } from "../values.ts";
import type { Conditions } from "./conditions.ts";
import type { Instance, Need } from "./instance.ts";
import type { Field, Scope } from "../plan/scope.ts";

/** What the response as a whole has shown. */
export interface Evidence {
  /** The server has no more to send for this fragment, so what is absent does not apply. */
  readonly isExhausted: boolean;
  /** No null is a placeholder, as gqlgen's are for deferred fields. */
  readonly trustsNulls: boolean;
}

/**
 * Checks a fragment's needs against the data, from where the last check stopped. Returns the
 * object that it is waiting for, or `undefined` once it is whole.
 */
export function findMissing(
  fragment: Instance,
  tree: Tree,
  conditions: Conditions,
  evidence: Evidence,
): Slot | undefined {
  const { defer, slot, isCertain } = fragment;
  fragment.need ??= { scope: defer!.scope, slot, isCertain, isDelivered: false, next: undefined };
  for (let need; (need = fragment.need);) {
    const value = tree.valueAt(need.slot);
    fragment.need = need.next;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        fragment.need = { ...need, slot: need.slot.child(index), next: fragment.need };
      }
    } else if (isFields(value) && !isMet(need, value, fragment, conditions, evidence)) {
      fragment.need = need;
      return need.slot;
    }
  }
  return undefined;
}

/** Checks one object's own fields, and adds a need for each that has selections of its own. */
function isMet(
  need: Need,
  object: Fields,
  fragment: Instance,
  conditions: Conditions,
  { isExhausted, trustsNulls }: Evidence,
): boolean {
  const { slot } = need;
  const mayHavePlaceholders = !trustsNulls && slot === fragment.slot && !fragment.isPatched;
  // Every server sends together the fields of an object that only one fragment selects.
  let hasOwnField = false;
  let lacksOwnField = false;
  let lacksSharedField = false;

  const isPlaceholder = ({ key, owners }: Field): boolean =>
    mayHavePlaceholders &&
    !slot.children?.[key]?.error &&
    !owners.has(undefined) &&
    !owners.has(fragment.defer!.parent);

  function hasCertainFields(scope: Scope, isCertain: boolean): boolean {
    for (const { field, scope: inner } of scope.fields) {
      const value = childOf(object, field.key);
      const isOwn = field.owners.size === 1;
      if (value === undefined || (value === null && isPlaceholder(field))) {
        if (isCertain) return false;
        if (isOwn) lacksOwnField = true;
        else lacksSharedField = true;
        continue;
      }
      hasOwnField ||= isOwn;
      if (!inner || !value) continue;
      const isDelivered = need.isDelivered || isOwn;
      const next = fragment.need;
      fragment.need = { scope: inner, slot: slot.child(field.key), isCertain, isDelivered, next };
    }
    return scope.branches.every((branch) => {
      const applies = conditions.applies(branch, object, slot);
      return applies === false || hasCertainFields(branch.scope, applies === true && isCertain);
    });
  }

  if (!hasCertainFields(need.scope, need.isCertain)) return false;
  if (isExhausted || need.isDelivered) return true;
  return !lacksSharedField && (!lacksOwnField || hasOwnField);
}

/** Whether a scope itself, not a fragment deferred within it, selects the field at `path`. */
export function selects(scope: Scope, path: Path): boolean {
  const [key, ...rest] = path.filter((step) => typeof step === "string");
  return (
    scope.branches.some((branch) => selects(branch.scope, path)) ||
    scope.fields.some(
      (use) =>
        use.field.key === key && (!use.scope || rest.length === 0 || selects(use.scope, rest)),
    )
  );
}
