import type { Errors, Patch } from "../dialects/patch.ts";
import { type CollectedField, fieldAt } from "../plan/collect-fields.ts";
import type { Selection } from "../plan/selection.ts";
import type { FragmentState, Path } from "../result/result.ts";
import type { Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import { getOrInsert } from "../util/maps.ts";
import type { Check } from "./completeness.ts";
import type { Undecided } from "./conditions.ts";

/**
 * Something inside deferred fragments, its owners. A server sends or announces it by the time it has
 * finished with those, so only then does its absence mean anything.
 */
export interface Nested {
  /** How many of its owners the server has yet to finish. A named fragment can have several. */
  openOwners: number;
  /** The errors of a failed fragment around it, or of one that was to bring a field of it. */
  ownerErrors: Errors | undefined;
  /** Whether it is in the tracker's queue for review. */
  isQueued: boolean;
}

/** One deferred fragment on one object, or one streamed list. */
export interface IncrementalRecord extends Nested {
  readonly id: number;
  readonly selection: Selection;
  /** The object or the list, and what the operation selects there. */
  readonly slot: Slot;
  readonly path: Path;
  readonly field: CollectedField;
  readonly group: Group;
  /** The innermost fragment or stream around it, and the same on any other ways to it (0 for none). */
  readonly parentId: number | undefined;
  otherParentIds: number[] | undefined;
  /** The innermost deferred fragment around it, on the first way to it. */
  readonly owner: IncrementalRecord | undefined;
  undecided: Undecided;
  /** Where the log has its first entry. */
  logIndex: number;
  state: FragmentState["state"];
  /** Set if the server failed it. A transport failure leaves none. */
  errors: Errors | undefined;
  /** For a fragment, the objects that remain to be checked for its fields. */
  checks: Check[] | undefined;
  /** A field that it alone selects on its object, and was last seen to lack. */
  missingKey: string | undefined;
  /** The fragments that wait to see whether it brings a field that they share with it. */
  sharers: IncrementalRecord[] | undefined;
  /** What it is an owner of. */
  nested: Nested[] | undefined;
  /** It has settled, and the server has announced all that it ever will of what lies inside. */
  isFinished: boolean;
}

/**
 * The records that a patch's path and label cannot tell apart: the unlabelled fragments of one
 * object, or any other record alone. What the server says is noted here once, not on each of them.
 */
export interface Group {
  records: IncrementalRecord[];
  /** How many of them are pending. */
  pending: number;
  /** How many `pending` entries that may be about them have not been `completed`. */
  announced: number;
  /** A patch has come for their object, so the nulls in it are no placeholders. */
  isPatched: boolean;
  /** The server has sent the group's only record, or has announced it by its label. */
  isAddressed: boolean;
}

/** A patch finds a stream or a deferred field by its path alone, so these stand in for a label. */
const STREAM = 0;
const DEFERRED_FIELD = 1;

export type Records = ReturnType<typeof createRecords>;

/** Finds the groups that still have a pending record. The others are let go, to save memory. */
export function createRecords(tree: Tree, rootField: CollectedField) {
  const groups = new Map<string | number | undefined, Map<Slot, Group>>();

  const groupsLike = ({ key, deferredKey, label }: Selection) =>
    getOrInsert(groups, key ? STREAM : deferredKey ? DEFERRED_FIELD : label, () => new Map());
  const homeOf = ({ deferredKey }: Selection, slot: Slot) =>
    deferredKey ? slot.child(deferredKey) : slot;

  /** An object has one record for each label or unlabelled `@defer`, and a list has one in all. */
  function find(selection: Selection, slot: Slot): IncrementalRecord | undefined {
    const records = groupsLike(selection).get(homeOf(selection, slot))?.records;
    const isAlone = selection.key || selection.label !== undefined;
    return isAlone ? records?.[0] : records?.find((record) => record.selection === selection);
  }

  return {
    find,

    groupFor(selection: Selection, slot: Slot): Group {
      return getOrInsert(groupsLike(selection), homeOf(selection, slot), () => ({
        records: [],
        pending: 0,
        announced: 0,
        isPatched: false,
        isAddressed: false,
      }));
    },

    settled({ group, selection, slot }: IncrementalRecord): void {
      if (--group.pending === 0) groupsLike(selection).delete(homeOf(selection, slot));
    },

    /** Every pending record, in the order in which they were opened. */
    pending: (): IncrementalRecord[] =>
      [...groups.values()]
        .flatMap((bySlot) => [...bySlot.values()].flatMap(({ records }) => records))
        .filter(({ state }) => state === "pending")
        .sort((a, b) => a.id - b.id),

    /** The pending fragments along a path that select a field. */
    ownersOf(field: CollectedField, path: Path): IncrementalRecord[] {
      const found = [];
      let depth = 0;
      for (let at: Slot | undefined = tree.root; at; at = at.children?.[path[depth++]!]) {
        for (const owner of field.owners) {
          const record = owner && find(owner, at);
          if (record?.state === "pending") found.push(record);
        }
      }
      return found;
    },

    /** The groups that a patch may be about, innermost first. */
    findRecipients({ path, label, field }: Patch): Group[] {
      const target = tree.root.descendant(field ? [...path, field] : path);
      const name = field ? DEFERRED_FIELD : Array.isArray(tree.valueAt(target)) ? STREAM : label;
      const bySlot = groups.get(name);
      const own = bySlot?.get(target);
      const found = own ? [own] : [];
      // Where fragments share an object, Yoga sends each one's fields of it as a piece at its path.
      const owners = typeof name === "number" ? undefined : fieldAt(rootField, path)?.owners;
      if (owners && owners.size > 1) {
        for (let slot = target.parent; slot; slot = slot.parent) {
          const group = bySlot?.get(slot);
          if (group?.records.some(({ selection }) => owners.has(selection))) found.push(group);
        }
      }
      return found;
    },
  };
}
