import { type Errors, isPath, type Patch } from "../dialects/patch.ts";
import { type CollectedField, fieldAt, isSpreadTwice } from "../plan/collect-fields.ts";
import { hasFailureAround, type Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import { childOf, type Fields } from "../util/values.ts";
import type { Group, IncrementalRecord, Records } from "./records.ts";

/**
 * Reads what a server's patches say of its fragments and streams: which have failed, and which it
 * has no more to send for. The habits of particular servers belong here.
 */
export function createServerReports(
  tree: Tree,
  rootField: CollectedField,
  records: Records,
  settle: (record: IncrementalRecord, errors: Errors) => void,
  enqueue: (record: IncrementalRecord) => void,
) {
  /** Whether the server sends `pending` and `completed` entries, as the id-based dialect does. */
  let announces = false;
  let hasEnded = false;

  function applyPatch(patch: Patch): void {
    const { kind, announcement, errors, path } = patch;
    const groups =
      announcement && kind !== "pending"
        ? (announcement.recipients as Group[] | undefined)
        : records.findRecipients(patch);
    if (!groups) return;
    const first = groups[0]?.records[0];
    const isOnTarget = first?.path.length === path.length;
    /** The record that the patch is about, if it can be no other. */
    const only = isOnTarget && !groups[1] && !first.group.records[1] ? first : undefined;

    if (kind === "pending") {
      announces = true;
      announcement!.recipients = groups;
      if (only) {
        const { label, key } = only.selection;
        // The same values, so that a finished fragment keeps only one copy of each.
        announcement!.path = only.path;
        if (!key) announcement!.label = label;
        only.group.isAddressed ||= label !== undefined;
      }
      for (const group of groups) group.announced++;
      return;
    }
    if (kind === "failed" && only) settle(only, errors);
    else if (errors.length > 0) failOwners(errors, kind === "errors" ? [] : groups);

    if (!announcement) {
      if (kind === "data" && isOnTarget) markPatched(first, patch, !!only);
    } else if (kind !== "data") {
      // Yoga can complete an id twice, and only the first time counts.
      announcement.recipients = undefined;
      for (const group of groups) if (--group.announced === 0) group.records.forEach(enqueue);
    }
  }

  /**
   * Fails the fragments that errors have cost a field: they select it, it is absent, and no null came
   * to stand for it. That tells which unlabelled fragment failed, and finds the failures that Yoga
   * reports as data. Some servers run a field once for each fragment, so only `groups` are judged.
   */
  function failOwners(errors: Errors, groups: readonly Group[]): void {
    for (const { path } of errors) {
      if (!isPath(path)) continue;
      const value = path.reduce((at, key) => at && childOf(at, key), tree.valueAt(tree.root));
      const field = value === undefined && fieldAt(rootField, path);
      if (!field) continue;
      for (const record of records.ownersOf(field, path)) {
        if (groups.includes(record.group)) settle(record, errors);
        // Yoga reports the loss of a shared field under only one of its fragments, and graphql 17.0
        // also under ids that it has not announced.
        else if (announces && !record.group.isAddressed) {
          record.ownerErrors ??= errors;
          enqueue(record);
        }
      }
    }
  }

  /** Notes what a patch of a path-based dialect shows about the fragments on its object. */
  function markPatched({ group, field }: IncrementalRecord, patch: Patch, isOnly: boolean): void {
    if (!group.isPatched || isOnly) group.records.forEach(enqueue);
    group.isPatched = true;
    if (!isOnly) return;
    // A server that splits fragments sends no empty piece, and no field that came before.
    const keys = Object.keys(patch.value as Fields);
    group.isAddressed ||=
      keys.length === 0 || keys.some((key) => field.subfields?.get(key)?.owners.has(undefined));
  }

  /** Whether no announcement that may be about a record is open. */
  const isQuiet = ({ group }: IncrementalRecord) =>
    hasEnded || (announces && group.announced === 0);

  /** Whether the server will send no more for a fragment, nor announce it. */
  const serverIsDone = (record: IncrementalRecord) =>
    record.group.isAddressed
      ? isQuiet(record) || !announces
      : isQuiet(record) && !record.openOwners;

  /**
   * Whether another fragment may yet bring a field that `fragment` shares with it. Yoga sends such a
   * field under only one of them. So does graphql 17.0, if both spread the named fragment that has it.
   */
  function mayComeWithOther(fragment: IncrementalRecord, field: CollectedField, slot: Slot) {
    // If the other has failed, the field was lost with it, so its absence never proves anything.
    const isLost = isSpreadTwice(field) && !fragment.group.isAddressed && hasFailureAround(slot);
    if (isLost || !announces || hasEnded) return isLost;
    for (const other of records.ownersOf(field, slot.path())) {
      const chain = withOwners(other);
      const depth = chain.indexOf(fragment);
      // What lies in the fragment waits for it, so there only an open announcement can be waited for.
      const awaited =
        depth < 0
          ? !serverIsDone(other) && (isSpreadTwice(field) || maySendFor(other, fragment)) && other
          : isSpreadTwice(field) && chain.slice(0, depth).find((record) => !isQuiet(record));
      if (awaited) return (awaited.sharers ??= []).push(fragment) > 0;
    }
    return false;
  }

  /** Whether Yoga may be sending a piece of `fragment` under the label of `other`. */
  function maySendFor(other: IncrementalRecord, fragment: IncrementalRecord): boolean {
    if (!fragment.group.isAddressed || withOwners(fragment).includes(other)) return true;
    // It announces each piece, so one announcement that the other's own fields explain is no sign.
    const { group, missingKey, slot } = other;
    const lacksOwnField = missingKey && childOf(tree.valueAt(slot), missingKey) === undefined;
    return group.announced > (lacksOwnField ? 1 : 0);
  }

  return {
    applyPatch,
    isQuiet,
    serverIsDone,
    mayComeWithOther,
    /** Whether no null is a placeholder, such as gqlgen and Lighthouse send for deferred fields. */
    areNullsFinal: (): boolean => announces || hasEnded,
    end(): void {
      hasEnded = true;
    },
  };
}

/** A record and the fragments around it, innermost first. */
function withOwners(record: IncrementalRecord | undefined): IncrementalRecord[] {
  return record ? [record, ...withOwners(record.owner)] : [];
}
