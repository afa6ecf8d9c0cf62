import { isPath, type Patch } from "../dialects/patch.ts";
import type { Emit } from "../events.ts";
import type { LogEntry } from "../fragment-log.ts";
import type { GraphQLFormattedError } from "../result.ts";
import type { Slot } from "../store/slot.ts";
import type { Tracker } from "../store/tracking.ts";
import type { Tree } from "../store/tree.ts";
import { childOf, type Fields } from "../values.ts";
import { createConditions, type MatchesType } from "./conditions.ts";
import { createDiscovery } from "./discovery.ts";
import type { Instance } from "./instance.ts";
import { createInstances } from "./instances.ts";
import { createReadiness } from "./readiness.ts";
import type { Scope } from "../plan/scope.ts";
import { findMissing, selects } from "./wholeness.ts";

type Errors = readonly GraphQLFormattedError[];

/** `filter`, but without a copy where all pass, since each announcement holds on to its list. */
function keep(list: readonly Instance[], test: (instance: Instance) => unknown) {
  return list.every(test) ? list : list.filter(test);
}

/**
 * Decides when each fragment and stream of one result is done or failed. Servers split, merge and
 * drop fragments, so a fragment is done when the data has its fields, not when the server says so.
 * What the server says only settles what the selections leave open.
 */
export function createTracker(
  scope: Scope,
  labels: ReadonlyMap<string, number>,
  tree: Tree,
  matchesType: MatchesType | undefined,
  log: LogEntry[],
  emit: Emit,
): Tracker {
  const conditions = createConditions(matchesType);
  const instances = createInstances(log, emit);
  const readiness = createReadiness(labels, tree, log);

  const noted: Patch[] = [];
  /** The instances that the current payload may have settled. */
  const stale: Instance[] = [];
  let announcesWork = false;
  let isOver = false;

  const discover = createDiscovery(scope, tree, conditions, {
    open(...found) {
      const instance = instances.open(...found);
      if (instance) {
        readiness.opened(instance);
        stale.push(instance);
      }
      return instance;
    },
    lose: readiness.fail,
  });

  function settle(instance: Instance, errors?: Errors): void {
    if (instance.state !== "pending") return;
    instance.errors = errors;
    instances.settle(instance, errors ? "failed" : "done");
    readiness.settled(instance);
    if (errors) markOwnedStale(instance);
  }

  /** The instances that a patch may be for. Yoga sends pieces of a fragment at deeper paths. */
  function addressees({ path, label }: Patch): readonly Instance[] {
    const target = tree.root.descendant(path);
    if (Array.isArray(tree.valueAt(target))) return instances.at(target);
    let found: readonly Instance[] = [];
    for (let slot: Slot | undefined = target; slot; slot = slot.parent) {
      const own = keep(instances.at(slot), ({ defer }) => defer && defer.label === label);
      found = found.length > 0 ? found.concat(own) : own;
      if (label !== undefined && found.length > 0) break;
    }
    return found;
  }

  function hear(patch: Patch): void {
    const { kind, announcement, errors } = patch;
    if (kind === "pending") {
      announcesWork = true;
      const announced = keep(addressees(patch), ({ state }) => state === "pending");
      announcement!.tracked = announced;
      for (const instance of announced) instance.announced++;
      return;
    }

    const candidates = announcement
      ? (announcement.tracked as Instance[] | undefined)
      : addressees(patch);
    for (const instance of candidates ?? []) {
      // Unlabelled fragments on one object can only be told apart by what they select.
      const isNamed = patch.label !== undefined || candidates!.length === 1;
      const hasFailed = (kind === "failed" && isNamed) || errors.some((e) => isLost(instance, e));
      if (hasFailed) settle(instance, errors);
      else if (kind === "data" && !announcement) notePatched(instance, patch, isNamed);
      if (announcement && kind !== "data" && --instance.announced === 0) markOwnedStale(instance);
      stale.push(instance);
    }
    if (announcement && kind !== "data") announcement.tracked = undefined;
  }

  /** Whether the error struck a field of the fragment, and no null came to stand for it. */
  function isLost({ defer, slot }: Instance, { path }: GraphQLFormattedError): boolean {
    if (!defer || !isPath(path)) return false;
    const base = slot.path();
    return (
      base.every((key, depth) => path[depth] === key) &&
      selects(defer.scope, path.slice(base.length)) &&
      path.reduce<unknown>(
        (value, key) => value && childOf(value, key),
        tree.valueAt(tree.root),
      ) === undefined
    );
  }

  function notePatched(instance: Instance, { path, value }: Patch, isNamed: boolean): void {
    if (tree.root.descendant(path) !== instance.slot) return;
    const keys = Object.keys(value as Fields);
    const repeats = (key: string) => instance.defer!.siblings.get(key)?.owners.has(undefined);
    instance.isPatched = true;
    // A server that splits fragments sends no empty piece, and no field that came before.
    instance.isPatchedInFull ||= isNamed && (keys.length === 0 || keys.some(repeats));
  }

  function markOwnedStale({ owned = [] }: Instance): void {
    for (const instance of owned) {
      stale.push(instance);
      markOwnedStale(instance);
    }
  }

  /** The errors of a failed fragment around this one. */
  function inheritedErrors({ owner, isShared }: Instance): Errors | undefined {
    return owner && !isShared ? (owner.errors ?? inheritedErrors(owner)) : undefined;
  }

  /** A server that announces its work does so by the time the enclosing fragment completes. */
  function hasNothingAnnounced(instance: Instance | undefined): boolean {
    return !instance || (instance.announced === 0 && hasNothingAnnounced(instance.owner));
  }

  function review(instance: Instance): void {
    if (instance.state !== "pending") return;
    // Its completion will bring it back here. An unlabelled announcement may be a sibling's, though.
    if (instance.announced > 0 && instance.work.label !== undefined) return;
    const inherited = inheritedErrors(instance);
    // Yoga may deliver it all the same, so only the lack of an announcement proves it cancelled.
    const cancellation = announcesWork && instance.announced === 0 ? inherited : undefined;
    if (!instance.defer) {
      if (cancellation || (announcesWork && hasNothingAnnounced(instance)))
        settle(instance, cancellation);
      return;
    }
    const isExhausted = announcesWork ? hasNothingAnnounced(instance) : instance.isPatchedInFull;
    const evidence = { isExhausted: isExhausted && !inherited, trustsNulls: announcesWork };
    const missing = findMissing(instance, tree, conditions, evidence);
    if (!missing) settle(instance);
    else if (cancellation) settle(instance, cancellation);
    else if (instance.waitingAt !== missing) {
      instance.waitingAt = missing;
      missing.wait(() => {
        instance.waitingAt = undefined;
        stale.push(instance);
      });
    }
  }

  function update(): void {
    discover();
    if (noted.length > 0) noted.splice(0).forEach(hear);
    while (stale.length > 0) stale.splice(0).forEach(review);
    readiness.update();
  }

  /** With all payloads in, what is not whole has failed. */
  function conclude(errors: Errors): void {
    // After an error of the whole request, an absent field is no sign that it does not apply.
    const isSound = !tree.root.hasFailure || errors.every(({ path }) => path);
    for (const instance of instances.all) {
      if (instance.state !== "pending") continue;
      const inherited = inheritedErrors(instance);
      const evidence = { isExhausted: isSound && !inherited, trustsNulls: true };
      const isWhole = instance.defer
        ? !findMissing(instance, tree, conditions, evidence)
        : evidence.isExhausted;
      settle(instance, isWhole ? undefined : (inherited ?? errors));
    }
    readiness.end(errors);
  }

  return {
    note(patch) {
      if (scope.isIncremental && patch.kind !== "items") noted.push(patch);
    },
    update,

    end(errors, isCut) {
      if (isOver) return;
      isOver = true;
      update();
      if (!isCut) conclude(errors);
      for (const instance of instances.all) {
        if (instance.state === "pending") instances.settle(instance, "failed");
      }
    },
  };
}
