import type { ExecuteOptions } from "@tranche/core";
import { warnOfChangingVariables } from "../changing-variables.ts";
import { isSameValue, operationOf, ROUTE } from "../identity.ts";
import type { Query } from "../query.ts";
import { afterRender, askForRetry, createWakeable, type Wakeable } from "./ask-for-retry.ts";
import { createHeartbeat } from "./heartbeat.ts";
import { clearPauses, pause } from "./pause.ts";

// A query is sent when its component commits. This folder is for the render that cannot commit
// first, because it suspends on that very query. React keeps none of its state, so the query waits
// here, and React is asked to try again. The next attempt takes the query up, and sends it.

/** A component that calls `useExecution`. Until it has mounted, each attempt makes another. */
export interface Owner {
  isMounted: boolean;
}

/** A query that no component has committed with yet. */
export interface Wait {
  readonly query: Query;
  readonly operation: string;
  /** Whether React has been asked to try again, so that the next attempt may send the query. */
  isDue: boolean;
  /** Whether React has been woken for it, and no attempt has come since. */
  isMissed: boolean;
  /** Gives whether this render may be another attempt at the one that made the query. */
  takeUp(options: ExecuteOptions, owner: Owner): boolean;
  suspendUntilDue(sending: Promise<void>): void;
  /** A render is about to suspend on `promise`. Gives what to suspend on instead. */
  hold(promise: Promise<unknown>): Wakeable;
  /** The execution was used directly, as with `use`, and gave this value. */
  follow(value: unknown): void;
  /** A render has thrown the query's failure. */
  fail(): void;
  /** Has React try a repeat again, so that an attempt made for a sibling is not taken for a new one. */
  wakeIfRepeat(): void;
  end(): void;
}

/** With this many missed queries of one operation, a variable may be changing on each attempt. */
const SUSPICIOUS_MISSES = 4;
/** A parent that renders all the time must not keep a repeat from ever showing. */
const MAX_RESTARTS = 2;

const waits = new Set<Wait>();

/** The waiting query that this render is another attempt at, if any. */
export function findWaiting(key: string, options: ExecuteOptions, owner: Owner): Query | undefined {
  return [...waits].find((wait) => wait.query.key === key && wait.takeUp(options, owner))?.query;
}

/**
 * `isRepeat` says that a new component asks for what is on show already, as after a change of `key`.
 * It does so for newer data, so a later render of it needs a later request too.
 */
export function createWait(query: Query, maker: Owner, isRepeat: boolean): Wait {
  const { isMounted } = maker;
  const heartbeat = createHeartbeat(wake, () => (awaited > 0 ? heartbeat.renew() : abandon()));
  /** React's functions that try the render again. They work more than once. */
  const retries: (() => void)[] = [];
  /** The promises that were asked for directly. No heartbeat can reach the renders that wait on them. */
  let awaited = 0;
  /** How many attempts that were asked for may still be followed by React's own. */
  let echoes = 0;
  let restarts = 0;
  /** The options that were the same in the first two attempts. An inline function is not. */
  let stableOptions: (typeof ROUTE)[number][] | undefined;

  function keep(): void {
    if (query.wait !== wait) return;
    waits.add(wait);
    heartbeat.renew();
  }

  function abandon(): void {
    wait.end();
    query.request.release();
  }

  function expectAttempt(): void {
    if (wait.isMissed) return;
    wait.isMissed = true;
    if (query.wait) for (const other of waits) other.wakeIfRepeat();
  }

  function wake(): void {
    if (retries.length > 0) expectAttempt();
    for (const retry of retries) retry();
  }

  function becomeDue(): void {
    wait.isDue = true;
    expectAttempt();
    keep();
  }

  function isSameRoute(given: ExecuteOptions): boolean {
    const isSame = (name: (typeof ROUTE)[number]) => isSameValue(given[name], query.options[name]);
    return (stableOptions ??= ROUTE.filter(isSame)).every(isSame);
  }

  /** A render that React was not woken for has asked after the request went out. */
  function overtake(): void {
    const hasAnswer = query.request.onShow().data !== undefined;
    query.isStale = restarts >= (hasAnswer ? 2 * MAX_RESTARTS : MAX_RESTARTS);
    if (query.isStale) return;
    restarts++;
    query.renew();
    allowEchoes();
  }

  function allowEchoes(): void {
    echoes++;
    void afterRender().then(() => echoes--);
  }

  const wait: Wait = {
    query,
    operation: operationOf(query.options),
    isDue: false,
    isMissed: false,

    takeUp(options, owner) {
      // A mounted component is known by itself, and any other only by its options.
      const isOwn =
        isMounted || owner.isMounted ? owner === maker : wait.isDue && isSameRoute(options);
      if (!isOwn) return false;
      query.options = options;
      if (isRepeat && query.request.sent) {
        const isLater = !wait.isMissed && echoes === 0;
        if (isLater || (query.isStale && query.request.onShow().data !== undefined)) overtake();
      }
      if (isRepeat && wait.isMissed) allowEchoes();
      wait.isMissed = false;
      if (wait.isDue) clearPauses(wait.operation);
      keep();
      return true;
    },

    suspendUntilDue(sending) {
      if (wait.isDue) return;
      const related = [...waits].filter((other) => other.operation === wait.operation);
      const twins = related.filter((other) => other.query.key === query.key);
      // An unasked attempt must not ask for another, or React would never stop wanting the render.
      const earlier = twins.find((other) => !other.isDue);
      if (earlier) throw earlier.hold(sending);
      if (!query.mayRepeat && !isMounted && twins.some((other) => other.query.request.sent)) {
        throw new Error(
          "useExecution's options changed while it waited. It sends no mutation twice.",
        );
      }

      keep();
      const misses = related.filter((other) => other.isMissed).length;
      const isSuspect = query.mayRepeat ? misses >= SUSPICIOUS_MISSES : related.length > 0;
      if (!isSuspect) throw askForRetry(becomeDue);
      const warn = () => warnOfChangingVariables(related[0]!.query.options, query.options);
      throw wait.hold(pause(wait.operation, warn).then(becomeDue));
    },

    hold(promise) {
      let listeners = 0;
      return createWakeable((retry) => {
        const settle = () => (expectAttempt(), retry());
        retries.push(retry);
        promise.then(settle, settle);
        // The second listener comes with the commit of a fallback, after which React 19 tries again.
        if (isRepeat && ++listeners > 1) allowEchoes();
      });
    },

    follow(value) {
      // No second attempt came first, so the next render to meet it may as well be a sibling's.
      stableOptions ??= ROUTE.filter((name) => typeof query.options[name] !== "function");
      if (!wait.isDue && isRepeat) allowEchoes();
      wait.isDue = true;
      keep();
      if (!(value instanceof Promise) || "status" in value) return;
      const settle = () => (awaited--, expectAttempt());
      awaited++;
      value.then(settle, settle);
    },

    fail: () => void (query.mayRepeat && heartbeat.endSoon()),
    wakeIfRepeat: () => void (isRepeat && !wait.isMissed && wake()),

    end() {
      waits.delete(wait);
      heartbeat.stop();
    },
  };
  return wait;
}
