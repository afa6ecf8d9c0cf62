import { type CollectedField, collectSubfields } from "../plan/collect-fields.ts";
import type { Operation } from "../plan/compile.ts";
import { getOrInsert } from "../util/maps.ts";
import { labelsWithin, type Selection } from "../plan/selection.ts";
import type { Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import { isFields } from "../util/values.ts";
import { CERTAIN, type Conditions, type ResponseObject, UNCERTAIN } from "./conditions.ts";
import type { Labels } from "./labels.ts";
import type { Context, Records } from "./records.ts";

/**
 * Opens a record for each deferred fragment and stream when the object that it belongs to arrives.
 * It waits at each position that is still empty, so a patch costs only what it brings. Returns the
 * function that searches all that has arrived since its last call.
 */
export function createDiscovery(
  { root, rootField }: Operation,
  tree: Tree,
  conditions: Conditions,
  records: Records,
  labels: Labels,
): () => void {
  const resumed: (() => void)[] = [];
  const resumeAt = (slot: Slot, resume: () => void) => slot.wait(() => resumed.push(resume));
  /** The objects on which each named fragment has been searched, for each context. */
  const visited = new Map<string, Set<Slot>>();

  function visitObject(
    from: Selection,
    field: CollectedField,
    object: ResponseObject,
    context: Context,
  ): void {
    const { slot } = object;
    for (const selection of from.selections) {
      if (!selection.isIncremental) continue;
      let { parent, owner, undecided: outer } = context;
      if (selection.key) {
        const subfield = object.fields.get(selection.key)!;
        // If the field implies the open conditions, then its arrival will prove them.
        const isProof = outer.every((type) => subfield.implies.includes(type));
        const inner = { parent, owner, undecided: isProof ? CERTAIN : UNCERTAIN };
        visitValue(selection, subfield, slot.child(selection.key), inner);
        continue;
      }

      if (selection.parents.length > 1) {
        // The ways to a named fragment can double at each level, so few of them are told apart.
        if (outer.length > 1) outer = UNCERTAIN;
        const way = `${selection.id} ${owner?.selection.id} ${outer[0]}`;
        const slots = getOrInsert(visited, way, () => new Set());
        if (slots.has(slot)) continue;
        slots.add(slot);
      }
      const undecided = conditions.narrow(outer, selection.type, object);
      if (!undecided) continue;
      if (selection.kind) {
        parent = owner = records.open(selection, slot, field, { parent, owner, undecided });
      }
      visitObject(selection, field, object, { parent, owner, undecided });
    }
  }

  /** Searches the value of a field, or an item of that value. */
  function visitValue(selection: Selection, field: CollectedField, slot: Slot, context: Context) {
    const value = tree.valueAt(slot);
    const isItem = typeof slot.key === "number";
    if (isFields(value)) {
      conditions.learn(value);
      visitObject(selection, field, { value, slot, fields: collectSubfields(field) }, context);
    } else if (Array.isArray(value)) {
      const isStream = selection.kind && !isItem;
      const parent = isStream ? records.open(selection, slot, field, context) : context.parent;
      if (selection.selections.some(({ isIncremental }) => isIncremental)) {
        visitItems(selection, field, slot, { ...context, parent }, 0);
      }
    } else if (value === null && slot.error) {
      // A stream goes on after a null item, so only the labels within the item are lost.
      const lost = isItem ? selection.selections : [selection];
      labels.fail(lost.flatMap(labelsWithin), [slot.error]);
    } else if (value == null) resumeAt(slot, () => visitValue(selection, field, slot, context));
  }

  function visitItems(
    selection: Selection,
    field: CollectedField,
    slot: Slot,
    context: Context,
    from: number,
  ): void {
    const { length } = tree.valueAt(slot) as unknown[];
    for (let index = from; index < length; index++) {
      visitValue(selection, field, slot.child(index), context);
    }
    resumeAt(slot, () => visitItems(selection, field, slot, context, length));
  }

  const outside = { parent: undefined, owner: undefined, undecided: CERTAIN };
  if (root.isIncremental) resumed.push(() => visitValue(root, rootField, tree.root, outside));

  return () => {
    if (resumed.length > 0) for (const resume of resumed.splice(0)) resume();
  };
}
