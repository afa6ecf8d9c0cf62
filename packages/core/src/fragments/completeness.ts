import { type CollectedField, collectSubfields, isSpreadTwice } from "../plan/collect-fields.ts";
import { getOrInsert } from "../util/maps.ts";
import type { Selection } from "../plan/selection.ts";
import { Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import { childOf, type Fields, isFields } from "../util/values.ts";
import { CERTAIN, type Conditions, UNCERTAIN, type Undecided } from "./conditions.ts";
import type { IncrementalRecord } from "./records.ts";

/** A value that has yet to be checked for what a fragment selects from it. */
export interface Check {
  slot: Slot;
  readonly field: CollectedField;
  readonly selections: { readonly selection: Selection; readonly undecided: Undecided }[];
  /** It lies in a field that only this fragment selects, so all that applies came with that field. */
  readonly isDelivered: boolean;
}

// Known servers send the fields of one object in lots. Each lot is a bit, so that a number is a set.
/** Only this fragment selects them, or they came with the field around them. */
const OWN = 1;
/** They are in a named fragment that several deferred fragments spread. */
const SPREAD = 2;
/** Other fragments select them too. These are no one lot: each may come by itself. */
const SHARED = 4;

/** `delivered` is the field around it, if that came with all that its fragments select. */
function lotOf(field: CollectedField, delivered: CollectedField | undefined): number {
  const { owners, mentions } = field;
  if (owners.size === 1) return OWN;
  if (delivered && (owners.size === delivered.owners.size || !isSpreadTwice(field))) return OWN;
  return mentions.every(([selection]) => selection === mentions[0]![0]) ? SPREAD : SHARED;
}

/** A child slot that is not kept in the tree, unless it is there already. Most are never waited at. */
const peekChild = (slot: Slot, key: string | number) => slot.children?.[key] ?? new Slot(slot, key);

const MAX_WAITERS_ON_OBJECT = 4;

/**
 * Waiting on a whole object is cheapest, but then each write to it wakes all that wait. So only the
 * first few fragments do that, and the others wait on their own fields.
 */
function awaitFields(slot: Slot, keys: readonly string[], waiter: () => void): void {
  if ((slot.waiters?.length ?? 0) < MAX_WAITERS_ON_OBJECT) slot.wait(waiter);
  else for (const key of keys) slot.child(key).wait(waiter);
}

/**
 * Returns the test of whether the data has all of a fragment's fields. Each call goes on from where
 * the last stopped. After a no, `onArrival` is called when a field that was missing is written.
 * `mayComeWithOther` is asked about an absent field that other fragments select too.
 */
export function createCompletenessTest(
  tree: Tree,
  conditions: Conditions,
  onArrival: (fragment: IncrementalRecord) => void,
  mayComeWithOther: (fragment: IncrementalRecord, field: CollectedField, slot: Slot) => boolean,
) {
  /**
   * @param serverIsDone The server has no more to send for it, so a field under an undecided type
   *   condition is absent because it does not apply.
   * @param areNullsFinal No null is a placeholder for a deferred field.
   */
  return (fragment: IncrementalRecord, serverIsDone: boolean, areNullsFinal: boolean): boolean => {
    const { slot, field, group, missingKey } = fragment;
    // The commonest case by far: a sibling's patch has woken it, and its own is still to come.
    if (missingKey && childOf(tree.valueAt(slot), missingKey) === undefined) {
      awaitFields(slot, [missingKey], () => onArrival(fragment));
      return false;
    }
    const checks = fragment.checks ?? [{ slot, field, selections: [fragment], isDelivered: false }];
    for (let check; (check = checks.pop());) {
      const value = tree.valueAt(check.slot);
      if (Array.isArray(value)) {
        for (const index of value.keys())
          checks.push({ ...check, slot: peekChild(check.slot, index) });
      } else if (isFields(value)) {
        const hasPlaceholders = !areNullsFinal && check.slot === slot && !group.isPatched;
        const awaited = checkObject(fragment, check, value, checks, serverIsDone, hasPlaceholders);
        if (!awaited) continue;
        if (check.slot !== slot) check.slot = tree.root.descendant(check.slot.path());
        awaitFields(check.slot, awaited, () => onArrival(fragment));
        // Most fragments wait at their first check, which is cheaper to make again than to keep.
        if (check.slot !== slot) (fragment.checks = checks).push(check);
        return false;
      }
    }
    return true;
  };

  /** Gives the keys to wait for in one object. If there are none, it adds checks for its subfields. */
  function checkObject(
    fragment: IncrementalRecord,
    { slot, field, selections, isDelivered }: Check,
    value: Fields,
    checks: Check[],
    serverIsDone: boolean,
    hasPlaceholders: boolean,
  ): string[] | undefined {
    const fields = collectSubfields(field);
    const object = { value, slot, fields };
    /** The named fragments visited, and whether each was certain to apply. */
    let visited: Map<Selection, boolean> | undefined;
    let subchecks: Map<string, Check> | undefined;
    /** A missing field that applies, and those that may. */
    let required: string | undefined;
    const possible: string[] = [];
    /** The lots of which some field is here, and those of which one is missing. */
    let arrived = 0;
    let missing = 0;

    function visitField(selection: Selection, key: string, isCertain: boolean): void {
      const subfield = fields.get(key)!;
      const { owners } = subfield;
      const lot = lotOf(subfield, isDelivered ? field : undefined);
      const child = childOf(value, key);
      const isPlaceholder =
        child === null &&
        hasPlaceholders &&
        !slot.children?.[key]?.error &&
        !owners.has(undefined) &&
        !owners.has(fragment.owner?.selection);
      if (child === undefined || isPlaceholder) {
        if (isCertain) required ??= key;
        else possible.push(key);
        if (isCertain && lot === OWN && slot === fragment.slot) fragment.missingKey = key;
        missing |= lot;
        return;
      }
      arrived |= lot;
      if (!child || !selection.selections[0]) return;
      getOrInsert((subchecks ??= new Map<string, Check>()), key, () => ({
        slot: peekChild(slot, key),
        field: subfield,
        selections: [],
        isDelivered: isDelivered || lot !== SHARED,
      })).selections.push({ selection, undecided: isCertain ? CERTAIN : UNCERTAIN });
    }

    function visit(from: Selection, outer: Undecided | undefined): void {
      if (!outer) return;
      const isCertain = outer.length === 0;
      if (from.parents.length > 1) {
        const wasCertain = visited?.get(from);
        if (wasCertain || wasCertain === isCertain) return;
        (visited ??= new Map()).set(from, isCertain);
      }
      for (const selection of from.selections) {
        if (selection.key) visitField(selection, selection.key, isCertain);
        else if (!selection.kind)
          visit(selection, conditions.narrow(outer, selection.type, object));
      }
    }

    for (const { selection, undecided: types } of selections) {
      // The conditions that were open when the fragment was found may be decided by now.
      let undecided: Undecided | undefined = CERTAIN;
      for (const type of types) undecided &&= conditions.narrow(undecided, type, object);
      visit(selection, undecided);
    }

    if (required) return [required];
    // Once one field of a lot is here, the others are absent because their type conditions do not apply.
    const awaited = missing & ~arrived;
    const awaitsOwn = !isDelivered && awaited & OWN;
    const awaitsOthers = awaited & SPREAD || missing & SHARED;
    // That guess is not needed while the server says that this very fragment has more to come.
    const isAnnounced = fragment.group.isAddressed && fragment.group.announced > 0;
    const mayBeComing = serverIsDone
      ? awaitsOthers && possible.some((key) => mayComeWithOther(fragment, fields.get(key)!, slot))
      : awaitsOwn || awaitsOthers || isAnnounced;
    if (possible.length > 0 && mayBeComing) return [...possible, "__typename"];
    subchecks?.forEach((subcheck) => checks.push(subcheck));
    return undefined;
  }
}
