import { amend } from "../../fragment-log.ts";
import type { Result } from "../../result.ts";
import type { Merger } from "../../store/merger.ts";
import { childOf } from "../../values.ts";
import type { Attempt } from "../attempt.ts";
import { catchUp } from "./catch-up.ts";

/** Decides which response is on show: the old one, until the new one has caught up or ended. */
export function createDisplay(initial: Result) {
  /** The attempt on show, and the merger of its response. There is none before a first result. */
  let current: { attempt: Attempt; merger: Merger } | undefined;
  /** A newer response, and its progress in catching up. */
  let challenger: { merger: Merger; progress: Iterator<void> } | undefined;
  let hasReplaced = false;
  /** The latest snapshot, as the store gave it and as it was shown. */
  let stored = initial;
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
    if (!current) return initial;
    return shows(current.attempt) ? current.attempt.snapshot() : current.merger.snapshot(true);
  }

  function switchTo(next: Attempt): void {
    // Each event of a subscription stands alone, and so shares nothing with the last.
    hasReplaced = !next.isSubscription() && (hasReplaced || (!!current && !shows(next)));
    current = { attempt: next, merger: next.assembler.merger() };
    challenger = undefined;
  }

  return {
    shows,
    snapshot: (): Result => present(take()),
    isStale: (): boolean => take() !== stored,

    /** An attempt has changed. Returns whether it is now the one on show. */
    follow(next: Attempt): boolean {
      const nextMerger = next.assembler.merger();
      if (shows(next)) return true;
      if (nextMerger.isEmpty()) return false;
      if (current && !next.isSubscription()) {
        if (challenger?.merger !== nextMerger) {
          challenger = { merger: nextMerger, progress: catchUp(take(), nextMerger) };
        }
        if (!challenger.progress.next().done) return false;
      }
      switchTo(next);
      return true;
    },

    /** An attempt has ended well. Gives the operation's last result. */
    end(next: Attempt, last: Promise<Result>): Promise<Result> {
      // A subscription that reconnects and ends with no further event ends with the one before.
      const before = next.assembler.merger().isEmpty() && current?.merger;
      if (before) return last.then(() => present(before.snapshot(false)));
      switchTo(next);
      return last.then(present);
    },

    cut(): Result {
      current?.merger.cut();
      return present(current?.merger.snapshot(true) ?? initial);
    },
  };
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
