import { enforce } from "../errors/limits.ts";
import { type CollectedField, collectSubfields } from "../plan/collect-fields.ts";
import type { Operation } from "../plan/compile.ts";
import { labelsWithin, type Selection } from "../plan/selection.ts";
import type { Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import { getOrInsert } from "../util/maps.ts";
import { isFields } from "../util/values.ts";
import {
  CERTAIN,
  type Conditions,
  type ResponseObject,
  UNCERTAIN,
  type Undecided,
} from "./conditions.ts";
import type { Labels } from "./labels.ts";
import type { IncrementalRecord, Nested, Records } from "./records.ts";

/** A field that a deferred fragment has yet to bring, with labels inside that wait for it. */
export interface Gap extends Nested {
  readonly slot: Slot;
  /** Emptied once the field has come, or will not. */
  readonly labels: string[];
}

/** What encloses a selection on one object. */
interface Context {
  /** The id of the innermost deferred fragment or stream around it. */
  readonly parentId: number | undefined;
  /** The innermost deferred fragment around it. */
  readonly owner: IncrementalRecord | undefined;
  readonly undecided: Undecided;
}

/**
 * Opens a record for each deferred fragment and stream when the object that it belongs to arrives.
 * It waits at each position that is still empty, so a patch costs only what it brings. Returns the
 * function that searches all that has arrived since its last call, and gives what it has opened.
 */
export function createDiscovery(
  { root, rootField }: Operation,
  tree: Tree,
  conditions: Conditions,
  records: Records,
  labels: Labels,
  maxFragments: number,
): () => (IncrementalRecord | Gap)[] {
  const resumed: (() => void)[] = [];
  const resumeAt = (slot: Slot, resume: () => void) => slot.wait(() => resumed.push(resume));
  let opened: (IncrementalRecord | Gap)[] = [];
  let recordCount = 0;
  /** A gap takes as much memory as the record that it waits for, so it counts as one meanwhile. */
  let gapCount = 0;
  // All ways to one position are followed in the same search, so these last only that long.
  /** The objects on which each named fragment has been searched, for each context. */
  const visited = new Map<string, Set<Slot>>();
  const gaps = new Map<string, Map<Slot, Gap>>();

  function nest(inner: Nested, owner: IncrementalRecord | undefined): void {
    if (owner?.isFinished) inner.ownerErrors ??= owner.ownerErrors;
    else if (owner) {
      inner.openOwners++;
      (owner.nested ??= []).push(inner);
    }
  }

  /** The record of a `@defer` or `@stream` at a slot. The operation may reach it in many ways. */
  function open(selection: Selection, slot: Slot, field: CollectedField, context: Context) {
    const { parentId, owner, undecided } = context;
    let record = records.find(selection, slot);
    if (record) {
      if (record.parentId !== parentId) (record.otherParentIds ??= []).push(parentId ?? 0);
      if (record.undecided.join() !== undecided.join()) {
        record.undecided = record.undecided[0] && undecided[0] ? UNCERTAIN : CERTAIN;
      }
    } else {
      enforce("maxFragments", maxFragments, ++recordCount + gapCount);
      const group = records.groupFor(selection, slot);
      record = {
        openOwners: 0,
        ownerErrors: undefined,
        isQueued: false,
        id: recordCount,
        selection,
        slot,
        path: slot.path(),
        field,
        group,
        parentId,
        otherParentIds: undefined,
        owner,
        undecided,
        logIndex: 0,
        state: "pending",
        errors: undefined,
        checks: undefined,
        missingKey: undefined,
        sharers: undefined,
        nested: undefined,
        isFinished: false,
      };
      // `push` would reserve room for many more, and most groups never get a second record.
      if (group.pending++ > 0) group.records.push(record);
      else group.records = [record];
      opened.push(record);
    }
    nest(record, owner);
    return record;
  }

  function openGap(label: string, slot: Slot): Gap {
    const bySlot = getOrInsert(gaps, label, () => new Map());
    return getOrInsert(bySlot, slot, () => {
      enforce("maxFragments", maxFragments, recordCount + ++gapCount);
      const gap = { openOwners: 0, ownerErrors: undefined, isQueued: false, slot, labels: [label] };
      labels.count(gap.labels, 1);
      opened.push(gap);
      resumeAt(slot, () => {
        gapCount--;
        labels.count(gap.labels.splice(0), -1);
      });
      return gap;
    });
  }

  function visitObject(
    from: Selection,
    field: CollectedField,
    object: ResponseObject,
    context: Context,
  ): void {
    const { slot } = object;
    for (const selection of from.selections) {
      if (!selection.isIncremental) continue;
      let { parentId, owner, undecided: outer } = context;
      if (selection.key) {
        const subfield = object.fields.get(selection.key)!;
        // If the field implies the open conditions, then its arrival will prove them.
        const isProof = outer.every((type) => subfield.implies.includes(type));
        const inner = { parentId, owner, undecided: isProof ? CERTAIN : UNCERTAIN };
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
        owner = open(selection, slot, field, { parentId, owner, undecided });
        parentId = owner.id;
      }
      visitObject(selection, field, object, { parentId, owner, undecided });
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
      const parentId = isStream ? open(selection, slot, field, context).id : context.parentId;
      if (selection.selections.some(({ isIncremental }) => isIncremental)) {
        visitItems(selection, field, slot, { ...context, parentId }, 0);
      }
    } else if (value === null && slot.error) {
      // A stream goes on after a null item, so only the labels within the item are lost.
      const lost = isItem ? selection.selections : [selection];
      labels.count(lost.flatMap(labelsWithin), 0, [slot.error]);
    } else if (value === undefined || (value === null && context.owner && !isItem)) {
      // A null may be a placeholder only in a deferred field. To wait at the others would cost memory.
      const mayCome = value === undefined || !field.owners.has(undefined);
      if (context.owner && mayCome) {
        for (const label of labelsWithin(selection)) nest(openGap(label, slot), context.owner);
      }
      resumeAt(slot, () => visitValue(selection, field, slot, context));
    }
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

  const outside = { parentId: undefined, owner: undefined, undecided: CERTAIN };
  if (root.isIncremental) resumed.push(() => visitValue(root, rootField, tree.root, outside));

  return () => {
    opened = [];
    if (resumed.length > 0) for (const resume of resumed.splice(0)) resume();
    if (visited.size > 0) visited.clear();
    if (gaps.size > 0) gaps.clear();
    return opened;
  };
}
