import { type Errors, isPath, type Patch } from "../dialects/patch.ts";
import { type CollectedField, fieldAt } from "../plan/collect-fields.ts";
import type { Operation } from "../plan/compile.ts";
import type { Tracker, TrackingContext } from "../store/tracking.ts";
import type { Slot } from "../store/slot.ts";
import { childOf, type Fields } from "../util/values.ts";
import { createCompletenessTest } from "./completeness.ts";
import { createConditions, type MatchesType } from "./conditions.ts";
import { createDiscovery, type Gap } from "./discovery.ts";
import { createLabels } from "./labels.ts";
import { createRecords, type Group, type IncrementalRecord, type Nested } from "./records.ts";

/**
 * Decides when each fragment and stream of one result is done or failed. Servers split, merge and
 * drop fragments, so a fragment is done when the data has its fields, not when the server says so.
 * What the server says only settles what the selections leave open.
 */
export function createTracker(
  operation: Operation,
  matchesType: MatchesType | undefined,
  ...[tree, log, emit, maxFragments = Infinity]: TrackingContext
): Tracker {
  let patches: Patch[] = [];
  /** The records and gaps that the current payload may have settled. */
  let queue: Nested[] = [];
  /** Whether the server sends `pending` and `completed` entries, as the id-based dialect does. */
  let announces = false;
  /** The errors of the whole result, once its last payload is in. */
  let finalErrors: Errors | undefined;
  /** An update is under way, or has thrown and left the records half made. */
  let isUpdating = false;
  let isOver = false;

  const { root, rootField } = operation;
  const conditions = createConditions(matchesType);
  const labels = createLabels(operation, log);
  const records = createRecords(tree, rootField);
  const discover = createDiscovery(operation, tree, conditions, records, labels, maxFragments);
  const isComplete = createCompletenessTest(tree, conditions, enqueue, mayComeWithOther);

  function report(record: IncrementalRecord): void {
    const { id, parentId, otherParentIds, selection, path, state, errors } = record;
    const kind = selection.kind!;
    const { label } = selection;
    if (state === "pending") {
      record.logIndex = log.push({ id, parentId, otherParentIds, path, selection }) - 1;
    } else if (state === "done") log.push(record.logIndex);
    else log.push({ kind, id, parentId, otherParentIds, label, path, state, errors });
    emit?.({ type: `${kind}.${state}`, id, parentId, label, path });
  }

  function settle(record: IncrementalRecord, errors?: Errors): void {
    if (record.state !== "pending") return;
    record.state = errors ? "failed" : "done";
    record.errors = errors;
    record.checks = undefined;
    records.settled(record);
    labels.count(labels.heldBy(record), -1, errors);
    report(record);
    enqueue(record);
  }

  function enqueue(item: Nested): void {
    if (!item.isQueued) queue.push(item);
    item.isQueued = true;
  }

  function applyPatch(patch: Patch): void {
    const { kind, announcement, errors, path } = patch;
    const groups =
      announcement && kind !== "pending"
        ? (announcement.recipients as Group[] | undefined)
        : records.findRecipients(patch);
    if (!groups) return;
    const [first, second] = groups[0]?.records ?? [];
    /** The record that the patch is about, if it can be no other. */
    const only = !second && !groups[1] && first?.path.length === path.length ? first : undefined;

    if (kind === "pending") {
      announces = true;
      announcement!.recipients = groups;
      // An equal path, so that a finished fragment keeps only one.
      if (only) announcement!.path = only.path;
      if (only?.selection.label !== undefined) only.group.isAddressed = true;
      for (const group of groups) group.announced++;
      return;
    }
    if (kind === "failed" && only) settle(only, errors);
    else if (errors.length > 0) failOwners(errors, kind === "errors" ? undefined : groups);

    if (!announcement) {
      if (kind === "data" && first?.path.length === path.length) markPatched(first, patch, !!only);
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
  function failOwners(errors: Errors, groups: readonly Group[] | undefined): void {
    for (const { path } of errors) {
      const field = isPath(path) && tree.lacks(path) && fieldAt(rootField, path);
      if (!field) continue;
      for (const record of records.ownersOf(field, tree.root.descendant(path))) {
        if (!groups || groups.includes(record.group)) settle(record, errors);
        // Yoga sends a shared field under one of its fragments, and so reports its loss only there.
        else if (announces && !record.group.isAddressed) record.ownerErrors ??= errors;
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
    !!finalErrors || (announces && group.announced === 0);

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
    if (!announces || finalErrors) return false;
    const isSpreadTwice = new Set(field.mentions.map(([each]) => each)).size < field.owners.size;
    const other = records.ownersOf(field, slot).find((record) => {
      const { group, missingKey, slot: home } = record;
      if (serverIsDone(record) || liesIn(record, fragment)) return false;
      if (isSpreadTwice || !fragment.group.isAddressed) return true;
      // Yoga announces each piece, so one announcement that its own fields explain holds no others.
      const lacksOwnField = missingKey && childOf(tree.valueAt(home), missingKey) === undefined;
      return group.announced > (lacksOwnField ? 1 : 0);
    });
    if (other) (other.sharers ??= []).push(fragment);
    return !!other;
  }

  function review(record: IncrementalRecord): void {
    const { selection, ownerErrors } = record;
    // After an error of the whole request, an absent field is no sign that it does not apply.
    const isSound = !finalErrors || !tree.root.hasFailure || finalErrors.every(({ path }) => path);
    if (selection.key) {
      // A stream is announced no later than its list arrives, whatever lies around it.
      if (!isQuiet(record)) return;
      const isLost = finalErrors && ownerErrors && !record.otherParentIds;
      return settle(record, isLost ? ownerErrors : isSound ? undefined : finalErrors);
    }

    const hasAllCome =
      isSound && serverIsDone(record) && (!ownerErrors || record.group.isAddressed);
    if (isComplete(record, hasAllCome, announces || !!finalErrors)) settle(record);
    // Yoga may deliver what lies in a failed fragment, so only the lack of an announcement fails it.
    else if (isQuiet(record) && !record.openOwners && (ownerErrors ?? finalErrors)) {
      settle(record, ownerErrors ?? finalErrors);
    }
  }

  /** Tells what lies in a settled fragment that the server has no more to announce for it. */
  function finish(record: IncrementalRecord): void {
    const { group, selection, errors } = record;
    // An unlabelled announcement may be a sibling's, so there the data has to tell.
    const isOpen = group.announced > 0 && selection.label !== undefined && !errors && !finalErrors;
    if (isOpen || record.openOwners > 0) return;
    record.isFinished = true;
    record.ownerErrors = errors ?? (group.isAddressed ? undefined : record.ownerErrors);
    for (const inner of record.nested ?? []) {
      inner.ownerErrors ??= record.ownerErrors;
      if (--inner.openOwners === 0) enqueue(inner);
    }
    record.nested = undefined;
  }

  function drainQueue(): void {
    // A review may add to the queue, which this loop then reaches too.
    for (const item of queue as (IncrementalRecord | Gap)[]) {
      if ("labels" in item) {
        const errors = tree.valueAt(item.slot) === null && announces ? undefined : item.ownerErrors;
        if (!item.openOwners) labels.count(item.labels.splice(0), -1, errors);
      } else {
        if (item.state === "pending") review(item);
        if (item.sharers && (item.state !== "pending" || serverIsDone(item))) {
          for (const sharer of item.sharers.splice(0)) {
            sharer.ownerErrors ??= item.errors;
            enqueue(sharer);
          }
        }
        if (item.state !== "pending" && !item.isFinished) finish(item);
      }
      item.isQueued = false;
    }
    queue = [];
  }

  function update(): void {
    isUpdating = true;
    conditions.nextPayload();
    for (const item of discover()) {
      enqueue(item);
      if ("labels" in item) continue;
      labels.count(labels.heldBy(item), 1);
      report(item);
    }
    patches.forEach(applyPatch);
    patches = [];
    drainQueue();
    if (tree.valueAt(tree.root)) labels.flush();
    isUpdating = false;
  }

  /** With all payloads in, what is not complete has failed. */
  function conclude(errors: Errors): void {
    finalErrors = errors;
    records.pending().forEach(enqueue);
    drainQueue();
    // What is left lies in a fragment that the server never completed, or in a cycle of spreads.
    for (const record of records.pending()) {
      record.openOwners = 0;
      enqueue(record);
      drainQueue();
    }
    labels.close(tree.valueAt(tree.root) ? undefined : errors);
    // Without errors, the slots hold nothing that a finished result needs.
    if (!tree.root.error) tree.root.children = undefined;
  }

  return {
    note(patch) {
      if (root.isIncremental && patch.kind !== "items") patches.push(patch);
    },
    update,

    end(errors, isCut) {
      if (isOver) return;
      isOver = true;
      if (!isUpdating) update();
      if (!isCut) return conclude(errors);
      for (const record of records.pending()) {
        record.state = "failed";
        if (record.logIndex) report(record);
      }
    },
  };
}

function liesIn({ owner }: IncrementalRecord, outer: IncrementalRecord): boolean {
  return !!owner && (owner === outer || liesIn(owner, outer));
}
