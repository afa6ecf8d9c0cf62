// When a changed result goes out, given a clock. All times and costs are in milliseconds.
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

/** How a result goes out: with no rest owed, after waiting for one, or skipping one. */
type Timing = "unhindered" | "afterRest" | "beforeRest";

/** The timing of one stream's results. */
export interface Pace {
  /**
   * A patch has been seen. Gives how long its result must wait. `copiedEntries` is how many list
   * items and object keys the last result forced the store to copy.
   */
  schedule(copiedEntries: number): number;
  /** A result is going out. */
  begin(): void;
  /** Consumers have finished with that result. */
  end(): void;
  /** Charges further work to the latest result. */
  charge(cost: number): void;
}

/** Keeps count of what results cost one thread. Returns a function that adds a stream to it. */
export function createBudget(): (clock: () => number) => Pace {
  /** The sum of all costs. */
  let spent = 0;
  let lastEnd = 0;
  /** When the rests that are owed will be over. */
  let restedAt = 0;
  /** When results will be down to half of the thread's time. */
  let balancedAt = 0;

  return (clock) => {
    /** Of the stream's latest result, and of the one that has been scheduled. */
    let timing: Timing = "unhindered";
    let nextTiming: Timing = timing;
    let start = 0;
    let cost = 0;
    /** A fading memory of earlier costs, which tells a steady cost from a single slow result. */
    let usualCost = 0;
    /** When the latest result was done, as elapsed time minus the time spent on results. */
    let doneAt = 0;
    /** Deployed Cloudflare Workers move the clock only at I/O, so there every result seems free. */
    let hasClockMoved = false;

    function readClock(): number {
      const now = clock();
      // The clock only goes back when a test swaps it for a fake one.
      if (now < lastEnd) spent = lastEnd = restedAt = balancedAt = 0;
      return now;
    }

    /** Charges work that ended at `now` to the thread, and to the stream's latest result. */
    function charge(work: number, now = readClock()): void {
      // One slow result, such as a lazy first render, is no reason to hold back cheap ones after it.
      const counted = Math.min(work, Math.max(2 * usualCost, UNNOTICED));
      // Time spent working is no rest, so it pushes back what was still owed.
      const restFrom = Math.max(restedAt + counted, now);
      const unnoticed = Math.min(restFrom + counted * UNNOTICED_REST_RATIO, now + UNNOTICED);
      restedAt = Math.min(Math.max(restFrom + counted * REST_RATIO, unnoticed), now + MAX_WAIT);
      balancedAt = Math.max(balancedAt + counted, now) + counted;
      lastEnd = now;
      spent += work;
      cost += work;
      doneAt = now - spent;
    }

    /** How long the result for a patch that is seen at `now` waits. It also sets `nextTiming`. */
    function waitAt(now: number): number {
      // The patch may have lain in the socket, unseen, ever since the stream's last result began.
      const wanted = Math.max(Math.min(restedAt, start + MAX_WAIT), balancedAt - MAX_DEBT) - now;
      const wait = Math.min(wanted, Math.max(cost, usualCost) * MAX_WAIT_RATIO);
      nextTiming = wait > MIN_WAIT || restedAt - now > MIN_WAIT ? "afterRest" : "unhindered";
      if (wait <= MIN_WAIT) return 0;

      // A lone patch never waits. The first one to fall in a rest is taken for lone, and any later
      // one only after a silence.
      const isInDebt = timing === "beforeRest" || balancedAt - now > cost;
      const silence = Math.max(isInDebt ? Math.min(cost * QUIET_RATIO, MAX_WAIT) : 0, QUIET);
      if (timing !== "unhindered" && now - spent - doneAt < silence) return wait;
      nextTiming = "beforeRest";
      return 0;
    }

    return {
      charge,

      schedule(copiedEntries) {
        const now = readClock();
        const wait = waitAt(now);
        // If the clock stands still during work, the time since the last result hides its cost.
        const isHidden = !hasClockMoved && copiedEntries > FEW_ENTRIES;
        const hidden = isHidden ? Math.min(now - start, copiedEntries * MAX_ENTRY_COST_MS) : 0;
        if (copiedEntries) charge(Math.max(copiedEntries * COPY_COST_MS, hidden), now);
        return wait;
      },

      begin() {
        timing = nextTiming;
        start = readClock();
        usualCost = Math.max(cost, usualCost / 2);
        cost = 0;
      },

      end() {
        const now = readClock();
        hasClockMoved ||= now > start;
        // Streams that publish in the same turn must not each be charged for both.
        charge(now - Math.max(start, lastEnd), now);
      },
    };
  };
}
