// When a changed result goes out, as pure functions of times and costs, all in milliseconds.
//
// A client's cache pays for the whole result each time, so one result for each streamed item is
// quadratic. Resting in proportion to that cost makes it linear, and leaves the thread free. All
// streams on a thread share one budget, or they would fill one another's rests.

/** The thread rests for twice what a result cost, or up to eight times while nobody would notice. */
const REST_RATIO = 2;
const UNNOTICED_REST_RATIO = 8;
const UNNOTICED = 100;
/** The longest that a patch waits: a second, less some room for the results of other streams. */
const MAX_WAIT = 850;
/** How far results may exceed half of the thread's time before patches wait beyond `MAX_WAIT`. */
const MAX_DEBT = 500;
/** A shorter wait is skipped, and stays owed: no timer is that precise. */
const MIN_WAIT = 4;
/** A stream waits at most this many times its own cost, since holding a cheap one frees nothing. */
const MAX_WAIT_RATIO = 1000;
/** The shortest silence that makes the next patch a lone one. */
const QUIET = 50;
/** To skip two rests running, or one on a busy thread, takes a silence of this many times the cost. */
const QUIET_RATIO = 20;
/** About what copying one entry of a long list costs, with its page faults and garbage. */
const COPY_COST_MS = 1e-4;
/** The most that a cache may be taken to spend on one entry, where the clock does not tell. */
const MAX_ENTRY_COST_MS = 0.2;
/** A result with fewer entries to copy is cheap, so time that passed after it was only waiting. */
const FEW_ENTRIES = 50;

/** What results have cost a thread. */
export interface Budget {
  /** The sum of all costs. */
  readonly spent: number;
  readonly lastEnd: number;
  /** When the rests that are owed will be over. */
  readonly restedAt: number;
  /** When results will be down to half of the thread's time. */
  readonly balancedAt: number;
}

/** How a result went out: with no rest owed, after waiting for one, or skipping one. */
export type Timing = "unhindered" | "afterRest" | "beforeRest";

/** One stream's latest result. */
export interface Pace {
  readonly timing: Timing;
  readonly start: number;
  readonly cost: number;
  /** A fading memory of the costs before it, which tells a steady cost from a single slow result. */
  readonly usualCost: number;
  /** The {@link idleTime} when it was done. */
  readonly doneAt: number;
}

export const UNSPENT: Budget = { spent: 0, lastEnd: 0, restedAt: 0, balancedAt: 0 };
export const UNSTARTED: Pace = { timing: "unhindered", start: 0, cost: 0, usualCost: 0, doneAt: 0 };

/** A clock that stands still while results are worked on, when no patch can be seen to arrive. */
const idleTime = ({ spent }: Budget, now: number) => now - spent;

/** When the result for a patch that is seen at `now` goes out. */
export function schedule(budget: Budget, pace: Pace, now: number): [at: number, timing: Timing] {
  const quiet = idleTime(budget, now) - pace.doneAt;
  // The patch may have lain in the socket, unseen, ever since the stream's last result began.
  const deadline = pace.start + MAX_WAIT;
  const wanted = Math.max(Math.min(budget.restedAt, deadline), budget.balancedAt - MAX_DEBT);
  const at = Math.min(wanted, now + Math.max(pace.cost, pace.usualCost) * MAX_WAIT_RATIO);
  if (at - now <= MIN_WAIT)
    return [now, budget.restedAt - now > MIN_WAIT ? "afterRest" : "unhindered"];

  // A lone patch never waits. The first one to fall in a rest is taken for lone, and any later one
  // only after a silence.
  const isInDebt = pace.timing === "beforeRest" || budget.balancedAt - now > pace.cost;
  const silence = isInDebt ? Math.min(pace.cost * QUIET_RATIO, MAX_WAIT) : 0;
  const isLone = pace.timing === "unhindered" || quiet >= Math.max(silence, QUIET);
  return isLone ? [now, "beforeRest"] : [at, "afterRest"];
}

/**
 * What a result cost beyond what was measured, given how many entries it forced the store to copy.
 * On a clock that stands still during work, its whole cost is hidden in the `unexplained` time since.
 */
export function copyCost(entries: number, unexplained: number): number {
  const hidden = entries > FEW_ENTRIES ? Math.min(unexplained, entries * MAX_ENTRY_COST_MS) : 0;
  return Math.max(entries * COPY_COST_MS, hidden);
}

/** The pace of a stream whose next result goes out at `now`. */
export function begin(pace: Pace, timing: Timing, now: number): Pace {
  return {
    ...pace,
    timing,
    start: now,
    cost: 0,
    usualCost: Math.max(pace.cost, pace.usualCost / 2),
  };
}

/** Charges work that ended at `now` to the thread, and to the stream's latest result. */
export function charge(budget: Budget, pace: Pace, cost: number, now: number): [Budget, Pace] {
  // One slow result, such as a lazy first render, is no reason to hold back the cheap ones after it.
  const counted = Math.min(cost, Math.max(2 * pace.usualCost, UNNOTICED));
  // Time spent working is no rest, so it pushes back what was still owed.
  const restFrom = Math.max(budget.restedAt + counted, now);
  const unnoticed = Math.min(restFrom + counted * UNNOTICED_REST_RATIO, now + UNNOTICED);
  const charged = {
    spent: budget.spent + cost,
    lastEnd: now,
    restedAt: Math.min(Math.max(restFrom + counted * REST_RATIO, unnoticed), now + MAX_WAIT),
    balancedAt: Math.max(budget.balancedAt + counted, now) + counted,
  };
  return [charged, { ...pace, cost: pace.cost + cost, doneAt: idleTime(charged, now) }];
}
