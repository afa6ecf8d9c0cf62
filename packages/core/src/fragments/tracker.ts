import type { Errors, Patch } from "../dialects/patch.ts";
import type { Operation } from "../plan/compile.ts";
import type { Tracker, TrackingContext } from "../store/tracking.ts";
import { createCompletenessTest } from "./completeness.ts";
import { createConditions, type MatchesType } from "./conditions.ts";
import { createDiscovery, type Gap } from "./discovery.ts";
import { createLabels } from "./labels.ts";
import { createRecords, type IncrementalRecord, type Nested } from "./records.ts";
import { createServerReports } from "./server-reports.ts";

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
  const server = createServerReports(tree, rootField, records, settle, enqueue);
  const { isQuiet } = server;
  const isComplete = createCompletenessTest(tree, conditions, enqueue, server.mayComeWithOther);

  function report(record: IncrementalRecord): void {
    const { id, parentId, otherParentIds, selection, path, state, errors } = record;
    const kind = selection.kind!;
    const { label } = selection;
    if (state === "pending") {
      const entry = { id, parentId, path, selection };
      record.logIndex = log.push(otherParentIds ? { ...entry, otherParentIds } : entry) - 1;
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

  function review(record: IncrementalRecord): void {
    const { selection, ownerErrors } = record;
    // After an error of the whole request, an absent field is no sign that it does not apply.
    const trustsAbsence =
      !finalErrors || !tree.root.hasFailure || finalErrors.every(({ path }) => path);
    if (selection.key) {
      // A stream is announced no later than its list arrives, whatever lies around it.
      if (!isQuiet(record)) return;
      const isLost = finalErrors && ownerErrors && !record.otherParentIds;
      return settle(record, isLost ? ownerErrors : trustsAbsence ? undefined : finalErrors);
    }

    const hasAllCome =
      trustsAbsence && server.serverIsDone(record) && (!ownerErrors || record.group.isAddressed);
    if (isComplete(record, hasAllCome, server.areNullsFinal())) settle(record);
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
    // If the server sent it by another way, a failure around it has cost nothing that lies inside.
    const isSpared = group.isAddressed && record.otherParentIds;
    record.ownerErrors = errors ?? (isSpared ? undefined : record.ownerErrors);
    for (const inner of record.nested ?? []) {
      inner.ownerErrors ??= record.ownerErrors;
      if (--inner.openOwners === 0) enqueue(inner);
    }
    record.nested = undefined;
  }

  /** Once its owners are finished, a field that is still absent will not come. */
  function reviewGap({ slot, labels: waiting, openOwners, ownerErrors }: Gap): void {
    const isAnswered = tree.valueAt(slot) === null && server.areNullsFinal();
    if (!openOwners) labels.count(waiting.splice(0), -1, isAnswered ? undefined : ownerErrors);
  }

  function wakeSharers({ sharers, errors }: IncrementalRecord): void {
    for (const sharer of sharers!.splice(0)) {
      sharer.ownerErrors ??= errors;
      enqueue(sharer);
    }
  }

  function drainQueue(): void {
    // A review may add to the queue, which this loop then reaches too.
    for (const item of queue as (IncrementalRecord | Gap)[]) {
      if ("labels" in item) reviewGap(item);
      else {
        if (item.state === "pending") review(item);
        const isSettled = item.state !== "pending";
        if (item.sharers && (isSettled || isQuiet(item))) wakeSharers(item);
        if (isSettled && !item.isFinished) finish(item);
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
    patches.forEach(server.applyPatch);
    patches = [];
    drainQueue();
    if (tree.valueAt(tree.root)) labels.flush();
    isUpdating = false;
  }

  /** With all payloads in, what is not complete has failed. */
  function conclude(errors: Errors): void {
    finalErrors = errors;
    server.end();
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
