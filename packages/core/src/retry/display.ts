import { amend } from "../result/fragment-log.ts";
import type { Result } from "../result/result.ts";
import type { Assembler } from "../store/assembler.ts";
import type { Merger } from "../store/merger.ts";
import { notify } from "../util/callbacks.ts";
import { catchUp } from "./catch-up.ts";
import { share } from "./share.ts";

/** What can be on show: the merger of a response, or a result that is held as it is. */
type Showable = Pick<Merger, "snapshot" | "cut">;

export type Display = ReturnType<typeof createDisplay>;

/**
 * Decides which response is on show: the old one, until the new one has caught up or ended. The
 * assembler's merger is the newest response. It gets a new one with each attempt, when a socket
 * reconnects, and for each event of a subscription.
 */
export function createDisplay(assembler: Assembler) {
  let current: Showable = assembler.merger();
  /** A newer response, and its progress in catching up. */
  let challenger: Merger | undefined;
  let progress: Iterator<void>;
  /** Until a result has been held, as for `retry`, a response that starts over shows at once. */
  let hasHeld = false;
  /** Whether results are to share equal subtrees with those of an earlier response. */
  let isSharing = false;
  /** The latest snapshot, as the store gave it and as it was shown. */
  let stored = assembler.snapshot();
  let shown = stored;

  const showsNewest = (): boolean => assembler.merger() === current;
  const take = () => (showsNewest() ? assembler.snapshot() : current.snapshot(true));

  function present(result = take()): Result {
    if (result === stored) return shown;
    const data = isSharing ? share(shown.data, stored.data, result.data) : result.data;
    stored = result;
    return (shown = data === result.data ? result : amend(result, { data }));
  }

  function showNewest(): void {
    // Each event of a subscription stands alone, and so shares nothing with the last.
    if (!showsNewest()) isSharing = hasHeld && !assembler.isEndless() && !!shown.data;
    current = assembler.merger();
    challenger = undefined;
  }

  return {
    showsNewest,
    onShow: (): Result => present(),
    /** Whether what is on show has changed since it was last asked for. */
    isStale: (): boolean => take() !== stored,

    /** Keeps a result on show in place of any response. `cut` gives it as it is after a failure. */
    hold(result: Result, cut?: (result: Result) => Result): void {
      hasHeld = true;
      stored = shown = result;
      current = { snapshot: () => result, cut: () => (result = cut?.(result) ?? result) };
    },

    /** The newest response has changed. Returns whether it is on show, or has now caught up. */
    follow(): boolean {
      const newest = assembler.merger();
      if (newest === current) return true;
      if (newest.isEmpty()) return false;
      if (hasHeld && !assembler.isEndless()) {
        if (challenger !== newest) progress = catchUp(take(), (challenger = newest));
        if (!progress.next().done) return false;
      }
      showNewest();
      return true;
    },

    /** The newest response has ended well, with `last`. Gives the result to show for that. */
    end(last: Result): Result {
      // A subscription that reconnects and ends with no further event ends with the one before.
      if (assembler.merger().isEmpty()) return amend(present(), { hasNext: false });
      showNewest();
      return present(last);
    },

    /** After a failure: what is on show, in which whatever was pending has failed. */
    cut: (): Result => {
      assembler.cut();
      // It calls the user's `matchesType`, which may be the very thing that failed.
      if (!showsNewest()) notify(current.cut);
      return present(current.snapshot(true));
    },
  };
}
