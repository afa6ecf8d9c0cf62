// The private parts of `InMemoryCache` that this package uses. They are the same in 4.1 to 4.3.

import { type DocumentNode, InMemoryCache } from "@apollo/client/core";
import type { Path } from "@tranche/core";
import type { Fields } from "../values.ts";
import { noteOrigin } from "./origins.ts";

/** Where a result's `extensions` take a weak reference to its streams' details to the cache. */
export const STREAM_INFO: unique symbol = Symbol.for("apollo.result.streamInfo");

/** The normalized entities, below any optimistic layers and before any `read` function. */
export interface Store {
  has(id: string): boolean;
  get(id: string, storeFieldName: string): unknown;
  getFieldValue(from: Fields | undefined, storeFieldName: string): unknown;
  merge(older: unknown, newer: unknown): void;
  /** Since 4.3: applies `coerce` to the custom scalars of an entity. */
  coerceStoreObject?(
    entity: Fields,
    coerce: (scalar: { coerceToParsed(value: unknown): unknown }, value: unknown) => unknown,
  ): Fields;
}

/** The merge functions that apply within one entity, nested as its fields are. */
export interface MergeTree {
  map: Map<string | number, MergeTree>;
  info?: {
    typename: string | undefined;
    field: { name: { value: string } };
    merge: (
      existing: unknown,
      incoming: unknown,
      options: { existingData?: unknown[]; streamFieldInfo?: object },
    ) => unknown;
  };
}

export interface WriteOptions {
  query: DocumentNode;
  variables?: Fields;
  dataId?: string;
  overwrite?: boolean;
  extensions?: { [STREAM_INFO]?: object };
  /** Ours, not Apollo's: what stands for the response that is being written. */
  response?: object;
}

/** Normalizes a result, runs merge functions, and puts each entity into the store. */
export interface StoreWriter {
  cache: InMemoryCache;
  writeToStore(store: Store, options: WriteOptions): unknown;
  /** Gives a reference if the object is an entity. */
  processSelectionSet(options: { result: object; selectionSet: object; path: Path }): Fields;
  processFieldValue(...args: unknown[]): unknown;
  applyMerges(tree: MergeTree, existing: unknown, incoming: unknown, context: object): unknown;
}

/** Does the work of `writer.writeToStore(store, options)`. */
export type Write = (writer: StoreWriter, store: Store, options: WriteOptions) => unknown;

export function derive<T extends object>(original: T, overrides: Partial<T> & ThisType<T>): T {
  return Object.assign(Object.create(original) as T, overrides);
}

/** A writer that notes the origin of each list, if what it is to write is a query's response. */
function notingOrigins(writer: StoreWriter, options: WriteOptions): StoreWriter {
  // Apollo writes a response with both of these keys, which an application's own writes lack.
  if (!("overwrite" in options && "extensions" in options)) return writer;
  return derive(writer, {
    processFieldValue(...args) {
      return noteOrigin(writer.processFieldValue.apply(this, args), options.response ?? options);
    },
  });
}

const writes = new WeakMap<object, Write>();
let isInstalled = false;

/**
 * Has `write` do the work when Apollo writes the result with this `STREAM_INFO` to the cache.
 *
 * Apollo gives a handler no cache, only a reading of it, in which `read` functions, other pages and
 * optimistic updates look like stored data. And a response that Next.js replays never passes our
 * link. So the one place to meet the cache is its writer's prototype. Other writes store what they would.
 */
export function redirectWrite(streamInfo: object, write: Write): void {
  writes.set(streamInfo, write);
  if (isInstalled) return;
  isInstalled = true;

  const prototype = Object.getPrototypeOf(new InMemoryCache()["storeWriter"]) as StoreWriter;
  // oxlint-disable-next-line typescript/unbound-method -- It is called with `this` below.
  const { writeToStore } = prototype;
  prototype.writeToStore = function (store, options) {
    const key = options.extensions?.[STREAM_INFO] as object;
    const redirected = writes.get(key);
    // `fetchMore` passes the extensions to `updateQuery` too, whose data is the user's own.
    if (!redirected || "returnPartialData" in options) {
      return writeToStore.call(notingOrigins(this, options), store, options);
    }
    // `redirected` calls this method in turn, and that call must reach Apollo's own.
    writes.delete(key);
    return redirected(this, store, options);
  };
}
