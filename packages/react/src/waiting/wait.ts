import type { ExecuteOptions } from "@tranche/core";
import { warnOfChangingVariables } from "../changing-variables.ts";
import { isSameValue, operationOf, ROUTE } from "../identity.ts";
import type { Query } from "../query.ts";
import {
  afterRender,
  askForRetry,
  createWakeable,
  isInAct,
  type Wakeable,
} from "./ask-for-retry.ts";
import { createHeartbeat } from "./heartbeat.ts";
import { clearPauses, pause } from "./pause.ts";
import { createRepeat, expectEcho, isEchoExpected } from "./repeat.ts";
import { createRestarter } from "./restart.ts";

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
  /** Suspends unless the query may be sent now. `sending` resolves when something else sends it. */
  suspendUntilDue(sending: Promise<void>): void;
  /** A render is about to suspend on `promise`. Gives what to suspend on instead. */
  hold(promise: Promise<unknown>): Wakeable;
  /** The execution was used directly, as with `use`, and gave this value. */
  follow(value: unknown, isSentNow: boolean): void;
  /** A render has thrown the query's failure. */
  fail(): void;
  /** Has React try a repeat again, so that an attempt made for a sibling is not taken for a new one. */
  wakeIfRepeat(): void;
  end(): void;
}

/** With this many missed queries of one operation, a variable may be changing on each attempt. */
const SUSPICIOUS_MISSES = 4;

/** A render that React has not tried again this long after being woken is taken to have been left. */
const GRACE_MS = 250;

const waits = new Set<Wait>();

/** The waiting query that this render is another attempt at, if any. */
export function findWaiting(key: string, options: ExecuteOptions, owner: Owner): Query | undefined {
  return [...waits].find((wait) => wait.query.key === key && wait.takeUp(options, owner))?.query;
}

/** `onShow` are the options with which other components have the same query on show. */
export function createWait(query: Query, maker: Owner, onShow: ExecuteOptions[]): Wait {
  const { isMounted } = maker;
  /** The options that hold no function, and so are equal in each attempt even if written inline. */
  const values = ROUTE.filter((name) => typeof query.options[name] !== "function");
  // A new `signal` says that the app manages its requests itself, so no render has to be guessed at.
  const original = onShow.find(
    (options) =>
      options.signal === query.options.signal &&
      sameOptions(options, values).length === values.length,
  );
  const repeat = original && query.mayRepeat && !isMounted ? createRepeat(query) : undefined;
  const restartIf = createRestarter(query);
  const heartbeat = createHeartbeat(wake, () => (awaited > 0 ? heartbeat.renew() : abandon()));
  /** React's functions that try the render again. They work more than once. */
  const retries: (() => void)[] = [];
  /** The promises that were asked for directly. No heartbeat can reach the renders that wait on them. */
  let awaited = 0;
  /** Set from a wake until the next attempt. If it `isUnanswered`, that attempt is a return. */
  let lastWake: { isUnanswered?: boolean } | undefined;
  /** The options that were the same in the first two attempts. An inline function is not. */
  let stableOptions = repeat && sameOptions(original!, ROUTE);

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
    if (retries.length === 0) return;
    expectAttempt();
    const current = (lastWake ??= {});
    if (!isInAct()) {
      setTimeout(() => afterRender().then(() => (current.isUnanswered = true)), GRACE_MS);
    }
    for (const retry of retries) retry();
  }

  function becomeDue(): void {
    wait.isDue = true;
    expectAttempt();
    keep();
  }

  function sameOptions(given: ExecuteOptions, names: readonly (typeof ROUTE)[number][]) {
    return names.filter((name) => isSameValue(given[name], query.options[name]));
  }

  function isSameRoute(given: ExecuteOptions): boolean {
    stableOptions ??= sameOptions(given, ROUTE);
    return sameOptions(given, stableOptions).length === stableOptions.length;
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
      const isLater = repeat?.isLater(wait.isMissed) || lastWake?.isUnanswered;
      restartIf(isLater || query.request.predatesMutation());
      lastWake = undefined;
      wait.isMissed = false;
      if (wait.isDue) clearPauses(wait.operation);
      keep();
      return true;
    },

    suspendUntilDue(sending) {
      const answer = repeat?.sendSoon(sending);
      if (answer) {
        wait.isDue = true;
        keep();
        throw wait.hold(answer);
      }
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
      // A mutation cannot afford even one request with variables that will not be asked for again.
      const isSuspect = query.mayRepeat ? misses >= SUSPICIOUS_MISSES : related.length > 0;
      if (!isSuspect) throw askForRetry(becomeDue);
      const warn = () => warnOfChangingVariables(related[0]!.query.options, query.options);
      throw wait.hold(pause(wait.operation, warn).then(becomeDue));
    },

    hold(promise) {
      const { request } = query;
      const wasAsked = isEchoExpected();
      let listeners = 0;
      return createWakeable((retry) => {
        function settle(): void {
          // A request that was overtaken has no news for a render that waits for its successor.
          if (query.wait && request !== query.request) return;
          // Only the outermost boundary may be able to try again, so all are woken, but once.
          if (query.wait && !wait.isMissed) wake();
          else retry();
        }
        retries.push(retry);
        promise.then(settle, settle);
        // The second listener comes with the commit of a fallback, after which React 19 tries again.
        if (++listeners > 1 && wasAsked) expectEcho();
      });
    },

    follow(value, isSentNow) {
      // No second attempt came first, so the next render to meet it may as well be a sibling's.
      stableOptions ??= values;
      if (repeat && isSentNow) expectEcho();
      wait.isDue = true;
      keep();
      if (!(value instanceof Promise) || "status" in value) return;
      const settle = () => (awaited--, expectAttempt());
      awaited++;
      value.then(settle, settle);
    },

    fail() {
      // A mutation keeps its failure for longer, since a render that missed it would send it again.
      if (query.mayRepeat) heartbeat.endSoon();
    },

    wakeIfRepeat() {
      if (repeat && !wait.isMissed) wake();
    },

    end() {
      waits.delete(wait);
      heartbeat.stop();
    },
  };
  return wait;
}
