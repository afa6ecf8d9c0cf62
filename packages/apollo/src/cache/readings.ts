// Who sees what of a cache that holds unfinished data. Whoever is on show follows it as it grows, a
// new reader finds it missing, and an updater that meets it is a reason to ask again.

import { equal } from "@wry/equality";
import { now } from "../clock.ts";
import { hasDirective } from "../documents.ts";
import { cacheMisses, sentVariables } from "../tickets.ts";
import { covers, fillFields } from "../fill.ts";
import { type Fields, isContainer } from "../values.ts";
import {
  apollo3DiffOf,
  type Diff,
  optionsOf,
  type ReadOptions,
  shownBy,
  tell,
  traceRead,
  type Watch,
  watchesOf,
} from "./internals.ts";
import { isPage } from "./edits.ts";
import type { Ledger } from "./ledger.ts";

/** `NetworkStatus.ready` and `.error`, and `.streaming`, which Apollo 3 does not export. */
const SETTLED = [7, 8];
const STREAMING = 9;
/** `NetworkStatus.refetch` and `.poll`. */
const REFETCHING = [4, 6];

type Read = (this: object, options: ReadOptions) => unknown;

export type Readings = ReturnType<typeof createReadings>;

const isSameQuery = (a: Partial<ReadOptions>, b: ReadOptions): boolean =>
  a.query === b.query && (a.id ?? "") === (b.id ?? "") && isSameInput(a.variables, b.variables);

/** A list may have a watcher for each row. Their scalars tell them apart far sooner than `equal` does. */
function isSameInput(a: Fields | undefined, b: Fields | undefined): boolean {
  for (const name in a) if (typeof a[name] !== "object" && a[name] !== b?.[name]) return false;
  return equal(a, b);
}

/** `unbound` has the cache's own methods, for reading a stand-in of it. */
export function createReadings(ledger: Ledger, unbound: { diff: Read; read: Read }) {
  const { cache, original, histories } = ledger;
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

  // Apollo 3 warns of a deprecated option that its own watches have.
  const diffOf = ({ query, variables, id, optimistic, returnPartialData }: Watch) =>
    original.diff({ query, variables, id, optimistic, returnPartialData } as ReadOptions);
  const responsesOf = (options: ReadOptions) =>
    [...ledger.responses].filter((each) => isSameQuery(each.options ?? {}, options));

  const trace = (options: ReadOptions, read = unbound.diff) => traceRead(cache, read, options);
  const readsUnfinished = (options: ReadOptions) =>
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
    const paged = [...histories.list()].filter(({ steps }) => steps.some((step) => step.isPage));
    if (paged.length === 0 || trace(options).some(isAbsent)) return;
    pagedLists.set(options.variables!, new Set(paged.map(({ id, name }) => `${id} ${name}`)));
  }

  /** `fetchMore` shows whatever the cache has after each part, even if its list was removed meanwhile. */
  function diffForPager(watch: Watch, diff: Diff): Diff {
    // After the last part it must see the cache as it is, or it would stay `streaming` and never fetch.
    const isPaging = [...ledger.responses].some(
      ({ options, hasNext }) => hasNext && isPage(options!),
    );
    const shown = isPaging && watch.watcher && (resultOf(watch)!.data as Fields | undefined);
    if (!shown || covers(diff.result, shown) || !trace(watch).some(isAbsent)) return diff;
    return { result: shown, complete: false };
  }

  function diffForWatch(watch: Watch, diff: Diff): Diff {
    const whole = lastWhole.get(watch);
    if (!whole && diff.complete) return diff;
    // An Apollo 3 watcher does not know that its response is open, and would send the query again.
    if (!whole) return (responsesOf(watch)[0] && apollo3DiffOf(watch)) ?? diffForPager(watch, diff);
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

  /**
   * Another write may add a row that lacks some of a response's fields. Apollo 4.3 then cuts the list
   * there, or shows the response without the edits. What was on show stays until that is mended.
   */
  function diffForAnswer(options: ReadOptions, diff: Diff): Diff {
    const isMixed = responsesOf(options).some((each) => each.isEdited || each.hasCachedTail);
    if (!isMixed || options.returnPartialData || !diff.dataState) return diff;
    const whole = { query: options.query, variables: options.variables, optimistic: true };
    if (original.diff(whole).complete) return diff;
    const [shown] = watchesOfQuery(options).flatMap((watch) => resultOf(watch)!.data ?? []);
    if (!shown) return diff;
    const result = fillFields(diff.result ?? {}, shown as Fields, () => true);
    if (result === diff.result || !trace(whole).some(isAbsent)) return diff;
    return { result, complete: false, dataState: "streaming" };
  }

  /** Has watchers look at the cache again, though it has not changed since they last did. */
  function wake(watches: Iterable<Watch>): void {
    const active = new Set(watchesOf(cache));
    for (const watch of watches) {
      if (active.has(watch) && !resultOf(watch)?.error) tell(watch, diffOf(watch));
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
      if (options.id) return diff;
      if (sentVariables.has(options.variables!)) return diffForAnswer(options, diff);
      if (options.optimistic) return diffForQuery(options, diff);
      // So `updateQueries` and a watcher's `updateQuery` read.
      if (!diff.complete) suspect(trace(options), false);
      return diff;
    },

    /**
     * An updater gets what has arrived of an open response's query, where Apollo would give `null`.
     * Any other reader gets that `null`, and may then skip a write that it would have made.
     */
    read(options: ReadOptions, isUpdater: boolean) {
      const data = original.read(options);
      if (data && !isUpdater) return data;
      const asked = trace(options, unbound.read);
      suspect(asked, !!data && !options.returnPartialData);
      const mayBePartial =
        isUpdater && !asked.some(isAbsent) && hasDirective(options.query, ["defer"]);
      return data ?? (mayBePartial ? original.read({ ...options, returnPartialData: true }) : data);
    },

    /** An operation with these variables is about to write a result. */
    beforeAnswer({ variables }: ReadOptions, hasNext: boolean): void {
      if (variables) sentVariables.add(variables);
      if (!hasNext) return;
      for (const watch of watchesOf(cache)) {
        if (lastWhole.has(watch) || !isSettled(watch)) continue;
        const diff = watch.watcher ? diffOf(watch) : watch.lastDiff;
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

    /** Whether a watcher of this query has a refetch or a poll under way. */
    isRefetching: (options: ReadOptions): boolean =>
      watchesOfQuery(options).some((watch) => REFETCHING.includes(resultOf(watch)!.networkStatus)),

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
