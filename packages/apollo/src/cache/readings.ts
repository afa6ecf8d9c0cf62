// Who sees what of a cache that holds unfinished data. Whoever is on show follows it as it grows, a
// new reader finds it missing, and an updater that meets it is a reason to ask again.

import { equal } from "@wry/equality";
import { now } from "../clock.ts";
import { hasDirective } from "../documents.ts";
import { cacheMisses } from "../tickets.ts";
import { isContainer } from "../values.ts";
import {
  type Diff,
  optionsOf,
  type ReadOptions,
  shownBy,
  traceRead,
  type Watch,
  watchesOf,
} from "./internals.ts";
import type { Ledger } from "./ledger.ts";

/** `NetworkStatus.ready` and `.error`, and `.streaming`, which Apollo 3 does not export. */
const SETTLED = [7, 8];
const STREAMING = 9;

type Read = (this: object, options: ReadOptions) => unknown;

export type Readings = ReturnType<typeof createReadings>;

export const isSameQuery = (a: ReadOptions, b: ReadOptions): boolean =>
  a.query === b.query && (a.id ?? "") === (b.id ?? "") && equal(a.variables, b.variables);

/** `unbound` has the cache's own methods, for reading a stand-in of it. */
export function createReadings(ledger: Ledger, unbound: { diff: Read; read: Read }) {
  const { cache, original, histories } = ledger;
  /** The variables of the operations that have written a result, and read it back with the same. */
  const answered = new WeakSet<object>();
  /** The last whole reading of each settled watcher, since an unfinished result was written. */
  const lastWhole = new Map<Watch, Diff>();
  /** Those that an unfinished result has made incomplete. They keep that reading, and fetch nothing. */
  const held = new Set<Watch>();
  /** For each reading that missed only what is on its way: the lists that had further pages then. */
  const pagedLists = new WeakMap<object, Set<string>>();
  let isAskingWatcher = false;

  function resultOf(watch: Watch) {
    // A watcher without a result reads the cache to give one.
    isAskingWatcher = true;
    const result = watch.watcher && shownBy(watch);
    isAskingWatcher = false;
    return result;
  }

  const watchesOfQuery = (options: ReadOptions) =>
    watchesOf(cache).filter((watch) => watch.watcher && isSameQuery(watch, options));

  function isSettled(watch: Watch): boolean {
    const result = resultOf(watch);
    return !result || (!!result.data && SETTLED.includes(result.networkStatus));
  }

  function hasUnfinished(): boolean {
    for (const { unfinished, value } of histories.list()) {
      if (unfinished.length > 0 && value !== undefined) return true;
    }
    return false;
  }

  const trace = (options: ReadOptions, read = unbound.diff) => traceRead(cache, read, options);
  const readsUnfinished = (options: ReadOptions) =>
    hasUnfinished() &&
    trace(options).some(([id, name]) => histories.find(id, name!)?.unfinished[0]);

  /** An updater has read these fields, and may have acted on what it did not find. */
  function suspect(asked: ReturnType<typeof trace>, isComplete: boolean): void {
    for (const [id, name] of asked) {
      const history = histories.find(id, name!);
      if (history?.unfinished[0] || (!isComplete && isContainer(history?.value))) {
        ledger.suspect(history!);
      }
      if (name) continue;
      const time = now();
      histories.act(
        id,
        (late) => ({
          kind: "edit",
          time,
          apply: (value) => (ledger.suspect(histories.find(id, late)!), value),
        }),
        () => {},
      );
    }
  }

  /** Whether a field is missing, and no open response is to bring it. */
  const isAbsent = ([id, name]: [string, string?]): boolean =>
    !name ||
    (ledger.store().get(id, name) === undefined && !histories.find(id, name)?.unfinished[0]);

  function notePagedLists(options: ReadOptions): void {
    const paged = [...histories.list()].filter(({ steps }) => steps.some(({ isPage }) => isPage));
    if (paged.length === 0 || trace(options).some(isAbsent)) return;
    pagedLists.set(options.variables!, new Set(paged.map(({ id, name }) => `${id} ${name}`)));
  }

  function diffForWatch(watch: Watch, diff: Diff): Diff {
    const whole = lastWhole.get(watch);
    if (!whole) return diff;
    if (!diff.complete) return (held.add(watch), whole);
    held.delete(watch);
    lastWhole.set(watch, diff);
    return diff;
  }

  function diffForQuery(options: ReadOptions, diff: Diff): Diff {
    const watches = watchesOfQuery(options);
    if (!diff.complete) {
      const kept = watches.find((watch) => held.has(watch));
      if (kept) return lastWhole.get(kept)!;
    } else if ((!isAskingWatcher && watches.some(isSettled)) || !readsUnfinished(options)) {
      return diff;
    }
    const wantsFresh = (watch: Watch) =>
      optionsOf(watch).fetchPolicy === "cache-and-network" && !resultOf(watch)!.data;
    if (options.variables && !isAskingWatcher && !watches.some(wantsFresh)) {
      cacheMisses.add(options.variables);
      notePagedLists(options);
    }
    return diff.complete ? { result: diff.result, complete: false, dataState: "streaming" } : diff;
  }

  /** Has watchers look at the cache again, though it has not changed since they last did. */
  function wake(watches: Iterable<Watch>): void {
    const active = new Set(watchesOf(cache));
    for (const watch of watches) {
      if (active.has(watch) && !resultOf(watch)?.error) {
        watch.callback((watch.lastDiff = original.diff(watch)));
      }
    }
  }

  return {
    trace,
    isAbsent,
    pagedLists,
    isWatched: (options: ReadOptions): boolean => watchesOfQuery(options).length > 0,
    wakeQueries: (isWanted: (watch: Watch) => boolean) => wake(watchesOf(cache).filter(isWanted)),

    diff(options: ReadOptions): Diff {
      const diff = original.diff(options);
      if ("callback" in options) return diffForWatch(options as Watch, diff);
      if (options.id || answered.has(options.variables!)) return diff;
      if (options.optimistic) return diffForQuery(options, diff);
      // So `updateQueries` and a watcher's `updateQuery` read.
      if (!diff.complete) suspect(trace(options), false);
      return diff;
    },

    /** An updater gets what has arrived of an open response's query, where Apollo would give `null`. */
    readForUpdater(options: ReadOptions) {
      const data = original.read(options);
      const asked = trace(options, unbound.read);
      suspect(asked, !!data && !options.returnPartialData);
      const mayBePartial = !asked.some(isAbsent) && hasDirective(options.query, ["defer"]);
      return data ?? (mayBePartial ? original.read({ ...options, returnPartialData: true }) : data);
    },

    /** An operation with these variables is about to write a result. */
    beforeAnswer({ variables }: ReadOptions, hasNext: boolean): void {
      if (variables) answered.add(variables);
      if (!hasNext) return;
      for (const watch of watchesOf(cache)) {
        if (lastWhole.has(watch) || !isSettled(watch)) continue;
        const diff = watch.watcher ? original.diff(watch) : watch.lastDiff;
        if (diff?.complete) lastWhole.set(watch, diff);
      }
    },

    /** What the app makes incomplete by itself is not held. */
    beforeChange(): void {
      for (const watch of lastWhole.keys()) if (!held.has(watch)) lastWhole.delete(watch);
    },

    /** Lets held watchers see the cache as it is. Fragments have no way to fetch, so they may stay. */
    release(): void {
      const queries = [...held].filter(({ watcher }) => watcher);
      held.clear();
      lastWhole.clear();
      wake(queries);
    },

    /** Whether a watcher of this query is loading it again, with data of its own on show. */
    isReloading: (options: ReadOptions): boolean =>
      watchesOfQuery(options).some((watch) => {
        const { data, dataState, networkStatus } = resultOf(watch)!;
        const isInFlight = ![...SETTLED, STREAMING].includes(networkStatus);
        // One that joins an open response is given its chunks before its status has changed.
        return (
          data && dataState !== "partial" && (isInFlight || cacheMisses.has(options.variables!))
        );
      }),
  };
}
