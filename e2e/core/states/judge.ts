// Compares what core said with what the oracle knows. Each fault is a line of text.
import { continues } from "@tranche/core";
import { nameOf } from "./oracle.ts";
import { LIST_LENGTH } from "./world.ts";

const SPREADS_TWICE = /(\.{3}F\d).*\1/;
const OBJECT_KEY = /^(root|child|twin|pet|list|feed|\d)/;
const stepOf = (result) => result.extensions.step;
const valueAt = (data, path) => path.reduce((value, key) => value?.[key], data);
const grouped = new WeakMap();
/** The items with the same label and path as `one`. */
function alike(items, one) {
  if (!grouped.has(items)) grouped.set(items, Map.groupBy(items, nameOf));
  return grouped.get(items).get(nameOf(one)) ?? [];
}
const count = (fragments, state) => fragments.filter((each) => each.state === state).length;

/**
 * In a streamed item, Yoga drops some fragments without a word and sends others' fields under any
 * label. `property.test.ts` judges its items, with queries that avoid this.
 */
const isBeyondTelling = (executor, { isStreamed }) => isStreamed && executor.startsWith("Yoga");

/** Each label at each of its paths, and each as a whole. */
export function listWaits(instances) {
  const labelled = instances.filter(({ label }) => label !== undefined);
  const labels = new Set(labelled.map(({ label }) => label));
  return [...labelled, ...[...labels].map((label) => ({ label }))];
}

/** The announcements that the server has completed without errors by a step. */
function completedBy(payloads, step) {
  const sent = payloads.slice(0, step + 1);
  const completed = sent.flatMap((payload) => payload.completed ?? []);
  const pending = sent.flatMap((payload) => payload.pending ?? []);
  const isClean = (id) =>
    completed.findLast((entry) => entry.id === id && entry.errors) === undefined;
  return pending.filter(({ id }) => completed.some((entry) => entry.id === id) && isClean(id));
}

function* findStateFaults({ executor, query, payloads, findInstances }, result, last) {
  const instances = findInstances(result.data).filter(({ kind, isOff }) => kind && !isOff);
  const completed = completedBy(payloads, stepOf(result));
  const announces = Boolean(payloads[0].pending);
  for (const instance of instances) {
    const { kind, label, length } = instance;
    // Unlabelled fragments on one object cannot be told apart, so they are judged by their number.
    const [truths, states] = [alike(instances, instance), alike(result.fragments, instance)];
    const at = `${nameOf(instance)}, step ${stepOf(result)}`;
    const isCompleted = alike(completed, instance).length > 0;
    if (kind === "stream") {
      const isShort = length < LIST_LENGTH;
      if (instance.applies && states.length !== 1) yield `${at}: has no state`;
      if (isShort && count(states, "done")) yield `${at}: done without all its items`;
      if (isCompleted && count(states, "pending")) yield `${at}: pending, but completed`;
      if (!last.errors[0] && count(states, "failed")) yield `${at}: failed without an error`;
      continue;
    }

    if (isBeyondTelling(executor, instance)) continue;
    const lacking = truths.filter(({ isWhole }) => !isWhole).length;
    const unsettled = states.length - count(states, "done");
    if (unsettled < lacking) yield `${at}: done without its fields`;
    const evident = truths.filter(
      (t) => t.applies && t.isWhole && !t.absent[0] && (announces || !t.hasNull),
    );
    if (count(states, "pending") > truths.length - evident.length)
      yield `${at}: pending with its fields`;
    // Yoga completes pieces of a fragment, so only graphql-js vouches for the whole.
    // A client cannot tell it from the others, though, if another selection has an absent field too.
    const isShared = instance.absent.some((key) => query.split(RegExp(`\\b${key}\\b`)).length > 2);
    const isVouched =
      executor.startsWith("graphql") &&
      !isShared &&
      !(instance.absent[0] && SPREADS_TWICE.test(query));
    if (label && isCompleted && isVouched && !lacking && unsettled) {
      yield `${at}: not done, but completed`;
    }
    if (!result.hasNext && count(states, "pending")) yield `${at}: pending at the end`;
    if (!last.errors[0] && !result.hasNext && unsettled > lacking)
      yield `${at}: failed without an error`;
  }
}

function* findReadyFaults(
  { executor, query, findInstances },
  { results, error: cut },
  outcome,
  last,
) {
  const { label, path, result, error } = outcome;
  const meant = (items) =>
    path ? alike(items, outcome) : items.filter((each) => each.label === label);
  const at = `ready for ${nameOf(outcome)}`;
  // A path that only another type has, and that is not there yet, is a wrong path.
  if (error?.partial.hasNext && path && !valueAt(error.partial.data, path)) {
    if (!meant(findInstances(last.data)).some(({ applies }) => applies)) return;
  }
  if (result) {
    const now = findInstances(result.data);
    for (const instance of meant(findInstances(last.data)).filter(({ applies }) => applies)) {
      const [then] = alike(now, instance);
      // Yoga and graphql 17.0 hold back some fields that are not deferred, and say nothing of it.
      if (instance.isOff && !now[0].isWhole) continue;
      if (isBeyondTelling(executor, instance)) continue;
      // A directive that is off has no state, so only an error at its own object can fail it there.
      const isHit = (each) => `${each.path.join()},`.startsWith(`${path?.join()},`);
      if (instance.isOff && path && result.errors[0] && !result.errors.some(isHit)) continue;
      if (!then?.isWhole || then.length < LIST_LENGTH) {
        yield `${at}: resolved at step ${stepOf(result)}, before ${nameOf(instance)}`;
      }
    }
  } else if (
    error !== cut &&
    !last.errors[0] &&
    findInstances(last.data).every((each) => each.isWhole)
  ) {
    yield `${at}: rejected with ${error.message}`;
  }

  const settled = (each) => meant(each.fragments).some(({ state }) => state !== "pending");
  // A label is due when all its instances are done, and no object that could have another is to come.
  const isLabelDue = ({ data, fragments }) =>
    meant(fragments).every(({ state }) => state === "done") &&
    !fragments.some(({ kind, state }) => kind === "stream" && state === "pending") &&
    pathsIn(last.data).every((each) => !OBJECT_KEY.test(each.at(-1)) || valueAt(data, each));
  const isEvident = !last.errors[0] && !/on (Branch|Leaf)|if: false/.test(query);
  const due = path ? results.find(settled) : isEvident && results.find(isLabelDue);
  const actual = result ?? (error === cut ? undefined : error.partial);
  // A failure around its object can reject it before it has a state, and a label may be due sooner.
  const isEarly = (error || !path) && actual && due && stepOf(actual) < stepOf(due);
  if (due && actual !== due && !isEarly)
    yield `${at}: not settled with its state, at step ${stepOf(due)}`;
}

/** `last` is the final result of the whole response, even if this run was cut. */
export function findFaults(run, played, last) {
  const { results, outcomes, error } = played;
  const faults = [
    ...results.flatMap((result) => [...findStateFaults(run, result, last)]),
    ...outcomes.flatMap((outcome) => [...findReadyFaults(run, played, outcome, last)]),
  ];
  if (!error) return faults;
  const before = results.find((result) => stepOf(result) === stepOf(error.partial)).fragments;
  const expected = before.map(({ state }) => (state === "done" ? state : "failed")).join();
  const actual = error.partial.fragments.map(({ state }) => state).join();
  if (error.code !== "TRUNCATED" || actual !== expected)
    faults.push(`a cut gave ${error.code} with ${actual}`);
  return faults;
}

function pathsIn(value, path = []) {
  if (typeof value !== "object" || !value) return [path];
  return [path, ...Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key]))];
}

/** What `next`, the first result of a new response that ends with `last`, takes back from `old`. */
export function findSetbacks(old, next, last) {
  // In another order a failure may take other fields with it, and those cannot be waited for.
  const faults = pathsIn(old.data)
    .filter(
      (path) => valueAt(next.data, path) === undefined && valueAt(last.data, path) !== undefined,
    )
    .map((path) => `${path.join(".")} went missing`);
  for (const fragment of old.fragments) {
    // Most dialects end a stream only with the response, so after a whole one its length will do.
    if (fragment.kind === "stream" && !old.hasNext) continue;
    const [before, after] = [alike(old.fragments, fragment), alike(next.fragments, fragment)];
    const isBack =
      count(after, "pending") <= Math.max(after.length, before.length) - count(before, "done");
    if (!isBack) faults.push(`${nameOf(fragment)} is pending again`);
  }
  return faults;
}

/** `dueStep` is given if the second response repeats the first, and so catches up at the cut. */
export function findRetryFaults({ results, error }, dueStep) {
  if (error) return [`failed with ${error.message}`];
  const at = results.findIndex((result) => !continues(results[0], result));
  const next = results[at];
  const faults = findSetbacks(results[at - 1], next, results.at(-1));
  if (stepOf(next) > dueStep) faults.push(`caught up at step ${stepOf(next)}, not ${dueStep}`);
  return faults;
}
