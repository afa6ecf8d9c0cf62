import { notify } from "../util/callbacks.ts";
import {
  amend,
  createResult,
  fragmentChanges,
  type LogEntry,
  viewOf,
} from "../result/fragment-log.ts";
import type { Result } from "../result/result.ts";
import type { Merger } from "../store/merger.ts";
import { childOf } from "../util/values.ts";
import type { Attempt } from "../execution/attempt.ts";
import { catchUp } from "./catch-up.ts";

/**
 * Decides which response is on show: the old one, until the new one has caught up or ended. `given`
 * is the `replaces` option. `isFirstFinal` says that no retry will hide what the first attempt brings.
 */
export function createDisplay(first: Attempt, given: Result | undefined, isFirstFinal: boolean) {
  const initial = first.snapshot();
  // A result that was spread or rehydrated has lost its `fragments`, and perhaps its `errors`.
  const replaces = !given || "fragments" in given ? given : amend(initial, given);
  /** The attempt on show, and the merger of its response. There is none while a result is held. */
  let current: { attempt: Attempt; merger: Merger } | undefined;
  /** A newer response, and its progress in catching up. */
  let challenger: { merger: Merger; progress: Iterator<void> } | undefined;
  let hasReplaced = false;
  /** The latest snapshot, as the store gave it and as it was shown. */
  let stored = replaces ?? initial;
  let shown = stored;

  function present(result: Result): Result {
    if (result === stored) return shown;
    const data = hasReplaced ? share(shown.data, stored.data, result.data) : result.data;
    stored = result;
    return (shown = data === result.data ? result : amend(result, { data }));
  }

  /** An attempt gets a new merger when its socket reconnects, or its subscription has an event. */
  const shows = (attempt: Attempt): boolean => attempt.assembler.merger() === current?.merger;

  function take(): Result {
    if (!current) return stored;
    return shows(current.attempt) ? current.attempt.snapshot() : current.merger.snapshot(true);
  }

  function switchTo(next: Attempt): void {
    // Each event of a subscription stands alone, and so shares nothing with the last.
    hasReplaced = !next.isSubscription() && (hasReplaced || (!!shown.data && !shows(next)));
    current = { attempt: next, merger: next.assembler.merger() };
    challenger = undefined;
  }

  const onShow = (): Result => present(take());

  if (isFirstFinal && !replaces) switchTo(first);

  return {
    replaces,
    shows,
    onShow,
    /** What is on show, but for the replaced result, which is not this operation's to publish. */
    snapshot: (): Result => (onShow() === replaces ? initial : shown),
    isStale: (): boolean => take() !== stored,

    /** Keeps a result on show as it is, whatever else its response had brought. */
    hold(result: Result = replaces ?? initial): void {
      current = challenger = undefined;
      stored = shown = result;
    },

    /** An attempt that is not on show has changed. Returns whether it has now come on show. */
    follow(next: Attempt): boolean {
      const nextMerger = next.assembler.merger();
      if (nextMerger.isEmpty()) return false;
      if (!next.isSubscription() && take().data) {
        if (challenger?.merger !== nextMerger) {
          challenger = { merger: nextMerger, progress: catchUp(take(), nextMerger) };
        }
        if (!challenger.progress.next().done) return false;
      }
      switchTo(next);
      return true;
    },

    /** An attempt has ended well. Gives the result that it ends with. */
    end(next: Attempt, last: Result): Result {
      // A subscription that reconnects and ends with no further event ends with the one before.
      const before = next.assembler.merger().isEmpty() && current?.merger;
      if (before) return present(before.snapshot(false));
      switchTo(next);
      return present(last);
    },

    /** After a failure: what is on show, in which whatever was pending has failed. */
    cut(): Result {
      if (!current) return shown === replaces || !shown.data ? shown : failPending(shown);
      // It calls the user's `matchesType`, which may be the very thing that failed.
      notify(current.merger.cut);
      return present(current.merger.snapshot(true));
    },
  };
}

/** Fails what is pending in a result whose response was dropped, and so writes to its log no more. */
function failPending(result: Result): Result {
  const states = new Map(fragmentChanges(undefined, result).map((change) => [change.id, change]));
  const { log, length } = viewOf(result) as { log: LogEntry[]; length: number };
  log.splice(length);
  for (const change of states.values()) {
    if (change.state === "pending") log.push({ ...change, state: "failed" });
  }
  return createResult({ ...result }, { log, length: log.length });
}

/**
 * A value equal to `next`, made of the subtrees of `shown` wherever they are equal, so that nothing
 * renders again for them. `shown` is equal to `stored`, which spares a look at what has not changed.
 */
function share(shown: unknown, stored: unknown, next: unknown): unknown {
  if (next === stored) return shown;
  if (!isContainer(next) || !isContainer(shown) || Array.isArray(next) !== Array.isArray(shown)) {
    return next;
  }
  const entries = Object.entries(next).map(
    ([key, value]) => [key, share(childOf(shown, key), childOf(stored, key), value)] as const,
  );
  const isSame = entries.every(([key, value]) => value === childOf(shown, key));
  if (isSame && entries.length === Object.keys(shown).length) return shown;
  return Array.isArray(next) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
