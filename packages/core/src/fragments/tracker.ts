import type { Patch } from "../dialects/patch.ts";
import type { Emit } from "../events/transport-event.ts";
import type { LogEntry } from "../result/fragment-log.ts";
import { collectSubfields } from "../plan/collect-fields.ts";
import type { Operation } from "../plan/compile.ts";
import type { GraphQLFormattedError } from "../result/result.ts";
import type { Tracker } from "../store/tracking.ts";
import type { Tree } from "../store/tree.ts";
import type { Fields } from "../util/values.ts";
import { createCompletenessTest } from "./completeness.ts";
import { createConditions, type MatchesType } from "./conditions.ts";
import { createDiscovery } from "./discovery.ts";
import { findStruck, inheritedErrors } from "./failures.ts";
import { createLabels } from "./labels.ts";
import { createRecords, type Group, type IncrementalRecord, type Recipients } from "./records.ts";

type Errors = readonly GraphQLFormattedError[];

/**
 * Decides when each fragment and stream of one result is done or failed. Servers split, merge and
 * drop fragments, so a fragment is done when the data has its fields, not when the server says so.
 * What the server says only settles what the selections leave open.
 */
export function createTracker(
  operation: Operation,
  matchesType: MatchesType | undefined,
  tree: Tree,
  log: LogEntry[],
  emit: Emit,
): Tracker {
  let patches: Patch[] = [];
  /** The records that the current payload may have settled. */
  let queue: IncrementalRecord[] = [];
  /** Whether the server sends `pending` and `completed` entries, as the id-based dialect does. */
  let announces = false;
  let isOver = false;

  const conditions = createConditions(matchesType);
  const labels = createLabels(operation, log);
  const records = createRecords(tree);
  const discover = createDiscovery(operation, tree, conditions, records, labels);
  const isComplete = createCompletenessTest(tree, conditions, enqueue);

  function report(record: IncrementalRecord): void {
    const { id, parent, otherParentIds, selection, path, state, errors } = record;
    const kind = selection.kind!;
    const { label } = selection;
    const parentId = parent?.id;
    log.push({ kind, id, parentId, otherParentIds, label, path, state, errors });
    emit?.({ type: `${kind}.${state}`, id, parentId, label, path });
  }

  function settle(record: IncrementalRecord, errors?: Errors): void {
    if (record.state !== "pending") return;
    record.state = errors ? "failed" : "done";
    record.errors = errors;
    record.checks = undefined;
    record.group.pending--;
    labels.settled(record);
    report(record);
    if (errors) enqueueWithOwned(record);
  }

  function enqueue(record: IncrementalRecord): void {
    if (!record.isQueued) queue.push(record);
    record.isQueued = true;
  }

  function enqueueWithOwned(record: IncrementalRecord): void {
    enqueue(record);
    record.owned?.forEach(enqueueWithOwned);
  }

  function applyPatch(patch: Patch): void {
    const { kind, announcement, errors } = patch;
    if (kind === "pending") {
      announces = true;
      const recipients = (announcement!.tracked = records.findRecipients(patch));
      for (const group of recipients.groups) group.announced++;
      return;
    }

    const recipients = announcement
      ? (announcement.tracked as Recipients | undefined)
      : records.findRecipients(patch);
    if (!recipients) return;
    for (const group of recipients.groups) {
      if (kind === "failed" || errors.length > 0) {
        const isNamed = kind === "failed" && recipients.isExact;
        const failed = isNamed ? group.records : findStruck(errors, group, records, tree);
        for (const record of failed) settle(record, errors);
      }
      if (!announcement) {
        if (kind === "data") markPatched(group, patch, recipients.isExact);
      } else if (kind !== "data") {
        // Yoga can complete an id twice, and only the first time counts.
        announcement.tracked = undefined;
        if (--group.announced === 0) group.records.forEach(enqueueWithOwned);
      }
    }
  }

  /** Notes what a patch of a path-based dialect shows about the fragments on its object. */
  function markPatched(group: Group, { path, value }: Patch, isExact: boolean): void {
    const first = group.records[0]!;
    if (path.length !== first.path.length) return;
    if (!group.isPatched || isExact) group.records.forEach(enqueue);
    group.isPatched = true;
    if (!isExact) return;
    // A server that splits fragments sends no empty piece, and no field that came before.
    const keys = Object.keys(value as Fields);
    const fields = collectSubfields(first.field);
    group.isPatchedInFull ||=
      keys.length === 0 || keys.some((key) => fields.get(key)?.owners.has(undefined));
  }

  /** A server that announces a record does so by the time the fragments around it are completed. */
  function isUnannounced(record: IncrementalRecord | undefined): boolean {
    return !record || (record.group.announced === 0 && isUnannounced(record.owner));
  }

  function review(record: IncrementalRecord): void {
    const { group, selection } = record;
    record.isQueued = false;
    if (record.state !== "pending") return;
    // Its completion will bring it back here. An unlabelled announcement may be a sibling's, though.
    if (group.announced > 0 && selection.label !== undefined) return;
    const inherited = inheritedErrors(record);
    const isExhausted = !inherited && (announces ? isUnannounced(record) : group.isPatchedInFull);
    if (selection.key ? isExhausted : isComplete(record, isExhausted, announces)) settle(record);
    // Yoga may deliver what lies in a failed fragment, so only the lack of an announcement fails it.
    else if (inherited && announces && group.announced === 0) settle(record, inherited);
  }

  function update(): void {
    conditions.nextPayload();
    let known = records.all.length;
    discover();
    for (let record; (record = records.all[known++]);) {
      labels.opened(record);
      enqueue(record);
      report(record);
    }
    patches.forEach(applyPatch);
    // A review may add to the queue, which this loop then reaches too.
    for (const record of queue) review(record);
    patches = [];
    queue = [];
    if (tree.valueAt(tree.root)) labels.flush();
  }

  /** With all payloads in, what is not complete has failed. */
  function conclude(errors: Errors): void {
    // After an error of the whole request, an absent field is no sign that it does not apply.
    const isSound = !tree.root.hasFailure || errors.every(({ path }) => path);
    for (const record of records.all) {
      if (record.state !== "pending") continue;
      const inherited = inheritedErrors(record);
      const isExhausted = isSound && !inherited;
      const isDone = record.selection.key ? isExhausted : isComplete(record, isExhausted, true);
      settle(record, isDone ? undefined : (inherited ?? errors));
    }
    if (!tree.valueAt(tree.root)) labels.failAll(errors);
    labels.flush();
  }

  return {
    note(patch) {
      if (operation.root.isIncremental && patch.kind !== "items") patches.push(patch);
    },
    update,

    end(errors, isCut) {
      if (isOver) return;
      isOver = true;
      update();
      if (!isCut) return conclude(errors);
      for (const record of records.all) {
        if (record.state !== "pending") continue;
        record.state = "failed";
        report(record);
      }
    },
  };
}
