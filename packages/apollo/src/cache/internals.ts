// The private parts of `InMemoryCache` that this package uses. They are the same in 4.1 to 4.3.

import { type DocumentNode, InMemoryCache } from "@apollo/client/core";
import type { Path } from "@tranche/core";
import type { Fields } from "../values.ts";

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
  map: Map<unknown, MergeTree>;
  info?: {
    typename: string | undefined;
    field: { name: { value: string } };
    merge: (existing: unknown, incoming: unknown, options: { existingData: unknown }) => unknown;
  };
}

export interface WriteOptions {
  query: DocumentNode;
  variables?: Fields;
  result: object;
  dataId?: string;
  overwrite?: boolean;
}

/** Normalizes a result, runs merge functions, and puts each entity into the store. */
export interface StoreWriter {
  cache: InMemoryCache;
  writeToStore(store: Store, options: WriteOptions): unknown;
  /** Gives a reference if the object is an entity. */
  processSelectionSet(options: { result: object; selectionSet: object; path: Path }): Fields;
  applyMerges(tree: MergeTree, existing: unknown, incoming: unknown, context: object): unknown;
}

/** Does the work of `writer.writeToStore(store, options)`. */
export type Write = (writer: StoreWriter, store: Store, options: WriteOptions) => unknown;

const writes = new WeakMap<object, Write>();
let isInstalled = false;

/**
 * Has `write` do the work when Apollo writes this very `data` object to an `InMemoryCache`.
 *
 * Apollo gives a handler no cache, only a reading of it, in which `read` functions, other pages and
 * optimistic updates look like stored data. And a response that Next.js replays never passes our
 * link. So the one place to meet the cache is its writer's prototype. Other writes pass untouched.
 */
export function redirectWrite(data: object, write: Write): void {
  writes.set(data, write);
  if (isInstalled) return;
  isInstalled = true;

  const prototype = Object.getPrototypeOf(new InMemoryCache()["storeWriter"]) as StoreWriter;
  // oxlint-disable-next-line typescript/unbound-method -- It is called with `this` below.
  const { writeToStore } = prototype;
  prototype.writeToStore = function (store, options) {
    const redirected = writes.get(options.result);
    writes.delete(options.result);
    return redirected ? redirected(this, store, options) : writeToStore.call(this, store, options);
  };
}
