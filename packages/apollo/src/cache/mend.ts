// What a response does where its parts and the later writes cannot add up to a whole.

import { now } from "../clock.ts";
import { isPage, toRemoval } from "./edits.ts";
import type { History, Step } from "./history.ts";
import { type OpenResponse, type Part, readingOf } from "./response.ts";

/** Asks again if others have left a query unreadable, as its watcher would without directives. */
export function recover(response: OpenResponse, part: Part, contested: Set<History>): void {
  const { ledger, steps } = response;
  const { histories, readings, changedAt } = ledger;
  const reading = readingOf(response);
  if (!readings.isWatched(reading)) return;
  const isComplete = () => ledger.original.diff(reading).complete;
  const isGone = (history: History) =>
    history.value === undefined && steps.get(history)?.after !== undefined;

  if (changedAt > response.checkedAt || [...contested].some(isGone)) {
    const wasReset = ledger.resetAt > response.checkedAt;
    response.checkedAt = now();
    // A refetch also brings back the rows that were evicted before it was sent.
    const isRefetched = (history: History) =>
      response.isRefetched &&
      steps.get(history)?.askedAt === part.askedAt &&
      history.steps.every(({ kind, time }) => kind !== "removal" || time < part.askedAt);
    const undone = wasReset ? [...steps.keys()] : [...contested].filter(isRefetched);
    for (const history of undone.filter(isGone)) revive(response, history, part.askedAt);
    // What was evicted comes back, so that it stays on show until the new response has caught up.
    // An object that comes back may lead to more.
    let mayHaveLost = [...steps.keys()].some(isGone);
    while (mayHaveLost && !isComplete()) {
      const lost = readings
        .trace(reading)
        .flatMap(([id, name]) => (name ? (histories.find(id, name) ?? []) : histories.ofEntity(id)))
        .filter(isGone);
      for (const history of new Set(lost)) revive(response, history, part.askedAt);
      mayHaveLost = lost.some((history) => !isGone(history));
    }
  }
  const isOvertaken = !part.hasNext && !part.errors[0] && changedAt > part.askedAt;
  if (isOvertaken && !isComplete() && readings.trace(reading).some(readings.isAbsent)) {
    response.doubt();
  }
}

function revive(response: OpenResponse, history: History, askedAt: number): void {
  const removes = ({ time, before, after, kind }: Step) =>
    time > response.time && (kind === "removal" || (before !== undefined && after === undefined));
  const removedAt = history.steps.filter(removes).at(-1)?.time ?? 0;
  // The other pages of a merged field stay evicted.
  const isOtherPage = (step: Step) =>
    step.page && step.time < removedAt && step.response !== response;
  history.steps = history.steps.filter((step) => !removes(step) && !isOtherPage(step));
  history.base = undefined;
  for (const step of history.steps) {
    const isInvalidated = step.kind === "answer" && (step.askedAt ?? step.time) < removedAt;
    if (isInvalidated) step.isDoubted = true;
  }
  response.ledger.histories.replay(history);
  if (removedAt < askedAt) return;
  response.isRefetched = true;
  response.doubt(history);
}

/** Removes what a response that is over leaves unfinished, so that the next reader fetches it. */
export function removeUnfinished(response: OpenResponse): void {
  const { ledger, options } = response;
  for (const [history, step] of response.steps) {
    step.response = undefined;
    // These are this response's, or were left to it by one that closed before.
    const orphans = history.unfinished.filter((other) => !other.response);
    if (orphans.length === 0) continue;
    const { steps } = history;
    const at = steps.indexOf(step);
    const isLastPage = step.isPage && !steps.slice(at + 1).some(({ page }) => page);
    const isOfPage = isPage(options!) && (isLastPage || step.kind === "awaited");
    const heirs = steps.filter((other) => other.response && !other.isPage);

    if (isOfPage && !step.isDoubted && orphans.every((other) => other === step)) {
      // A page of `fetchMore` is taken back, and those before it stay.
      steps.splice(at, 1);
    } else if (heirs.length > 0) {
      // Another open response has the field too. It stays on show until that one has mended it.
      for (const { response: heir, askedAt } of heirs) {
        if (orphans.some((other) => other.askedAt! > askedAt!)) heir!.doubt(history);
      }
      continue;
    } else {
      steps.push(toRemoval(now()));
      if (steps.some(({ page }) => page)) ledger.drop(history.id, history.name);
    }
    ledger.histories.replay(history);
    ledger.changedAt = now();
  }
}
