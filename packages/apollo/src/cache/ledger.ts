// What is known of one cache while responses are open, and the methods of that cache through which
// it is learnt. While none is open, each of them goes straight to Apollo's own.

import type { InMemoryCache } from "@apollo/client/core";
import { now } from "../clock.ts";
import type { Fields } from "../values.ts";
import {
  type EvictOptions,
  isPage,
  isScratch,
  type ModifyOptions,
  recordEvict,
  recordModify,
  recordWrite,
} from "./edits.ts";
import { collectFailures, type FieldFailure } from "./failed-fields.ts";
import { fallBack } from "./fallback.ts";
import { createHistories, type Histories, type History } from "./history.ts";
import {
  type Diff,
  findMissingName,
  keepingDocuments,
  type ReadOptions,
  rootStoreOf,
  type Store,
  STREAM_INFO,
  visitWrite,
  type WriteOptions,
} from "./internals.ts";
import { createReadings, type Readings } from "./readings.ts";
import type { OpenResponse } from "./response.ts";

/** The public methods that a ledger stands in for. */
export interface Methods {
  write(options: WriteOptions): unknown;
  read(options: ReadOptions): Fields | null;
  diff(options: ReadOptions): Diff;
  modify(options: ModifyOptions): boolean;
  evict(options: EvictOptions): boolean;
  batch(options: {
    update(cache: unknown): unknown;
    optimistic?: boolean | string;
    onWatchUpdated?(watch: never): boolean;
  }): unknown;
  updateQuery(options: WriteOptions, update: unknown): unknown;
  extract(optimistic?: boolean): Record<string, Fields>;
  restore(saved: unknown): unknown;
  reset(options?: unknown): unknown;
  gc(options?: unknown): unknown;
  removeOptimistic(id: string): unknown;
}

/** The work of writing one result of an open response. */
export interface ResultWrite {
  write(ledger: Ledger, options: WriteOptions): unknown;
  /** Takes the response out of the cache for the time of `update`. */
  without: <T>(update: () => T) => T;
}

export interface Ledger {
  readonly cache: InMemoryCache;
  /** The cache's methods as they were. */
  readonly original: Methods;
  readonly histories: Histories;
  readonly readings: Readings;
  readonly responses: Set<OpenResponse>;
  /** By entity and field. */
  readonly failures: Map<string, FieldFailure>;
  /** When the app or a plain response last changed the cache. */
  changedAt: number;
  resetAt: number;
  /** Set when Apollo is found not to write as expected. */
  isBroken?: boolean;
  readonly store: () => Store;
  /** The app has acted on a field before it was whole. That matters if the server has changed too. */
  suspect(history: History): void;
  /** Runs an edit again, without the writes that it makes on the side. */
  asReplay(edit: () => void): void;
  /** Notes that a paginated field was removed, so that a later page does not pass for all of it. */
  drop(id: string, name: string): void;
  isDropped(id: string, name: string): boolean;
  close(response: OpenResponse): void;
}

/** By the `STREAM_INFO` of the result that each writes, or on Apollo 3 by its data or variables. */
export const resultWrites = new WeakMap<object, ResultWrite>();
const ledgers = new WeakMap<object, Ledger | undefined>();

/** A cache's ledger, or `undefined` after a warning if the cache is not built as we expect. */
export function ledgerOf(cache: object): Ledger | undefined {
  if (!ledgers.has(cache)) {
    const missing = findMissingName(cache);
    if (missing) fallBack(cache, `this cache has no \`${missing}\``);
    ledgers.set(cache, missing ? undefined : createLedger(cache as InMemoryCache));
  }
  const ledger = ledgers.get(cache);
  return ledger?.isBroken ? undefined : ledger;
}

function createLedger(cache: InMemoryCache): Ledger {
  let store = rootStoreOf(cache)!;
  const histories = createHistories(() => store);
  const responses = new Set<OpenResponse>();
  const dropped = new Set<string>();
  const original = {} as Methods;
  /** When the result of a mutation or a subscription was last written. */
  let serverChangedAt = 0;
  let isReplaying = false;
  let updaters = 0;

  const isRecording = () => responses.size > 0 && !isReplaying && rootStoreOf(cache);

  function announce<T>(outcome: T, hasLostEntities = false): T {
    store = rootStoreOf(cache) ?? store;
    for (const response of responses) response.hearOfChange(hasLostEntities);
    return outcome;
  }

  /** Runs a change that no open response makes. Watchers hear of it once it is recorded. */
  function record<T>(change: () => T, broadcast?: boolean): T {
    ledger.changedAt = now();
    ledger.readings.beforeChange();
    const onWatchUpdated = broadcast === false ? { onWatchUpdated: () => false } : {};
    return announce(original.batch({ update: change, ...onWatchUpdated }) as T);
  }

  const rebuild = (run: () => unknown) => announce(keepingDocuments(cache, run), true);

  const overrides: Methods = {
    write(options) {
      const resultWrite =
        resultWrites.get(options.extensions?.[STREAM_INFO] as object) ??
        ("overwrite" in options
          ? (resultWrites.get(options.result!) ?? resultWrites.get(options.variables!))
          : undefined);
      if (resultWrite) return resultWrite.write(ledger, options);
      const write = () => original.write(options);
      if (isReplaying) {
        // The edit wrote this when it first ran, and later steps may have changed it since.
        const root = visitWrite(cache, write, { entity() {} }) as { __ref: string };
        return store.has(root.__ref) ? root : write();
      }
      const recordedWrite = () => visitWrite(cache, write, recordWrite(ledger, options));
      if (!isRecording()) {
        const needsCare = isPage(options)
          ? dropped.size > 0
          : ledger.readings.pagedLists.has(options.variables!);
        if (!needsCare || !rootStoreOf(cache)) return announce(write());
        const root = recordedWrite();
        histories.forgetBefore(Infinity);
        return root;
      }
      if (isScratch(options.dataId ?? "")) serverChangedAt = now();
      ledger.changedAt = now();
      ledger.readings.beforeChange();
      return announce(recordedWrite());
    },

    modify(options) {
      if (!isRecording() || isScratch(options.id ?? "") || ("id" in options && !options.id)) {
        return announce(original.modify(options));
      }
      return record(() => recordModify(ledger, options), options.broadcast);
    },

    evict(options: EvictOptions & { broadcast?: boolean }) {
      const evict = () => original.evict(options);
      if (!isRecording() || ("id" in options && !options.id)) return announce(evict());
      ledger.readings.release();
      return record(() => recordEvict(ledger, options, evict), options.broadcast);
    },

    batch(options) {
      if (responses.size === 0) return original.batch(options);
      function update(inner: unknown): unknown {
        updaters++;
        try {
          return options.update(inner);
        } finally {
          updaters--;
        }
      }
      return original.batch({ ...options, update });
    },

    updateQuery(options, update) {
      const page = resultWrites.get(options.extensions?.[STREAM_INFO] as object);
      const updateQuery = () => original.updateQuery(options, update);
      return page ? page.without(updateQuery) : updateQuery();
    },

    read: (options) =>
      responses.size > 0 ? ledger.readings.read(options, updaters > 0) : original.read(options),
    diff: (options) =>
      responses.size > 0 ? ledger.readings.diff(options) : original.diff(options),

    extract(optimistic) {
      const saved = original.extract(optimistic);
      for (const { id, name, unfinished } of histories.list()) {
        if (unfinished.length === 0 || !(name in (saved[id] ?? {}))) continue;
        const { [name]: _, ...rest } = saved[id]!;
        saved[id] = rest;
      }
      return saved;
    },

    restore(saved) {
      rebuild(() => original.restore(saved));
      // What is unfinished was not saved, and is still on show.
      for (const { id, name, steps } of histories.list()) {
        if (steps.some(({ response }) => response)) histories.replay(histories.open(id, name));
      }
      return cache;
    },
    gc(options) {
      const removed = rebuild(() => original.gc(options));
      collectFailures(ledger);
      return removed;
    },
    removeOptimistic: (id) => announce(original.removeOptimistic(id)),
    reset(options) {
      const removals = new Set(Array.from(histories.list(), ({ id }) => id));
      for (const id of removals) overrides.evict({ id, broadcast: false } as EvictOptions);
      dropped.clear();
      ledger.failures.clear();
      ledger.resetAt = now();
      return rebuild(() => original.reset(options));
    },
  };

  const ledger: Ledger = {
    cache,
    original,
    histories,
    responses,
    readings: undefined!,
    failures: new Map(),
    changedAt: 0,
    resetAt: 0,
    store: () => store,

    suspect(history) {
      // A mutation's `updateQueries` read before its result is written.
      void Promise.resolve().then(() => {
        for (const { response, askedAt } of history.steps) {
          if (askedAt! < serverChangedAt) response?.doubt(history);
        }
      });
    },

    asReplay(edit) {
      isReplaying = true;
      try {
        edit();
      } finally {
        isReplaying = false;
      }
    },

    drop: (id, name) => void dropped.add(`${id} ${name}`),
    isDropped: (id, name) => dropped.has(`${id} ${name}`) && store.get(id, name) === undefined,

    close(response) {
      responses.delete(response);
      histories.forgetBefore(Math.min(...Array.from(responses, ({ since }) => since)));
      announce(undefined);
    },
  };

  const methods = cache as unknown as Record<keyof Methods, (...args: never[]) => unknown>;
  const { diff, read } = methods;
  for (const name of Object.keys(overrides) as (keyof Methods)[]) {
    Object.assign(original, { [name]: methods[name].bind(cache) });
    methods[name] = overrides[name];
  }
  return Object.assign(ledger, { readings: createReadings(ledger, { diff, read } as never) });
}
