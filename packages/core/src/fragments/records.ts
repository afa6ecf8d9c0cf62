import type { Patch } from "../dialects/patch.ts";
import type { CollectedField } from "../plan/collect-fields.ts";
import { getOrInsert } from "../util/maps.ts";
import { labelsWithin, type Selection } from "../plan/selection.ts";
import type { FragmentState, GraphQLFormattedError, Path } from "../result/result.ts";
import type { Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import type { Check } from "./completeness.ts";
import { CERTAIN, UNCERTAIN, type Undecided } from "./conditions.ts";

/** What encloses a selection on one object. */
export interface Context {
  /** The innermost deferred fragment or stream around it. */
  readonly parent: IncrementalRecord | undefined;
  /** The innermost deferred fragment around it. */
  readonly owner: IncrementalRecord | undefined;
  undecided: Undecided;
}

/** One deferred fragment on one object, or one streamed list. */
export interface IncrementalRecord extends Context {
  readonly id: number;
  readonly selection: Selection;
  /** The object or the list, and what the operation selects there. */
  readonly slot: Slot;
  readonly path: Path;
  readonly field: CollectedField;
  /** Its own label and those within it, all of which may have more to come while it is pending. */
  readonly labels: readonly string[];
  readonly group: Group;
  state: FragmentState["state"];
  /** Set if the server failed it. A transport failure leaves none. */
  errors: readonly GraphQLFormattedError[] | undefined;
  /** For a fragment, the objects that remain to be checked for its fields. */
  checks: Check[] | undefined;
  /** Whether it is in the tracker's queue of records to review. */
  isQueued: boolean;
  /** The records whose `owner` it is. */
  owned?: IncrementalRecord[];
  /** It is also reached outside its owner, so it can outlive that one's failure. */
  isShared?: boolean;
  /** What it is nested in on the other ways to it: an id, or 0 for none. */
  otherParentIds?: number[];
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
  /** That patch came from a server that sends a fragment in one piece. */
  isPatchedInFull: boolean;
}

/** The records that a patch may be about. */
export interface Recipients {
  readonly groups: readonly Group[];
  /** There is only one, so what the patch says is true of that one. */
  readonly isExact: boolean;
}

/** A patch finds a stream or a deferred field by its path alone, so these stand in for a label. */
const STREAM = 0;
const DEFERRED_FIELD = 1;

export type Records = ReturnType<typeof createRecords>;

/** The records of one result, and the indexes that find them in constant time. */
export function createRecords(tree: Tree) {
  const all: IncrementalRecord[] = [];
  const records = new Map<unknown, Map<Slot, IncrementalRecord>>();
  const groups = new Map<string | number | undefined, Map<Slot, Group>>();

  /** An object has one record for each label or unlabelled `@defer`, and a list has one in all. */
  function recordsOf(selection: Selection): Map<Slot, IncrementalRecord> {
    const identity = selection.key ? STREAM : (selection.label ?? selection);
    return getOrInsert(records, identity, () => new Map());
  }

  function groupOf({ key, deferredKey, label }: Selection, slot: Slot): Group {
    const name = key ? STREAM : deferredKey ? DEFERRED_FIELD : label;
    return getOrInsert(
      getOrInsert(groups, name, () => new Map()),
      deferredKey ? slot.child(deferredKey) : slot,
      () => ({ records: [], pending: 0, announced: 0, isPatched: false, isPatchedInFull: false }),
    );
  }

  return {
    all,
    recordsOf,

    /** The record of a `@defer` or `@stream` at a slot. The operation may reach it in many ways. */
    open(selection: Selection, slot: Slot, field: CollectedField, context: Context) {
      const { parent, owner, undecided } = context;
      const known = recordsOf(selection).get(slot);
      if (known) {
        known.isShared ||= known.owner !== owner;
        if (known.parent !== parent) (known.otherParentIds ??= []).push(parent?.id ?? 0);
        if (known.undecided.join() !== undecided.join()) {
          known.undecided = known.undecided[0] && undecided[0] ? UNCERTAIN : CERTAIN;
        }
        return known;
      }

      const group = groupOf(selection, slot);
      const record: IncrementalRecord = {
        parent,
        owner,
        undecided,
        id: all.length + 1,
        selection,
        slot,
        path: slot.path(),
        field,
        labels: selection.key
          ? field.mentions.flatMap(([mention]) => labelsWithin(mention))
          : labelsWithin(selection),
        group,
        state: "pending",
        errors: undefined,
        checks: undefined,
        isQueued: false,
      };
      all.push(record);
      recordsOf(selection).set(slot, record);
      // `push` would reserve room for many more, and most groups never get a second record.
      if (group.pending++ > 0) group.records.push(record);
      else group.records = [record];
      if (owner) (owner.owned ??= []).push(record);
      return record;
    },

    findRecipients({ path, label, field, announcement }: Patch): Recipients {
      const target = tree.root.descendant(field ? [...path, field] : path);
      const name = field ? DEFERRED_FIELD : Array.isArray(tree.valueAt(target)) ? STREAM : label;
      let found: Group[] = [];
      let count = 0;
      // Yoga sends pieces of a fragment at deeper paths, so the fragment may be on any ancestor.
      for (let slot: Slot | undefined = target; slot; slot = slot.parent) {
        const group = groups.get(name)?.get(slot);
        // A `pending` entry announces what is still to come, so it is about no settled record.
        const size = announcement ? group?.pending : group?.records.length;
        if (size) found = found[0] ? [...found, group!] : [group!];
        count += size ?? 0;
        if (typeof name === "number" || (group && name !== undefined)) break;
      }
      return { groups: found, isExact: count === 1 };
    },
  };
}
