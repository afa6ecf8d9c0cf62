// Every private name of `InMemoryCache` that this package uses. They are the same in 4.1 to 4.3.

import type { DocumentNode, InMemoryCache } from "@apollo/client/core";
import type { Path } from "@tranche/core";
import { type Field, responseKeyOf } from "../fields.ts";
import { TICKET } from "../tickets.ts";
import type { Fields } from "../values.ts";

/** Where a result's `extensions` take a weak reference to its streams' details to the cache. */
export const STREAM_INFO: unique symbol = Symbol.for("apollo.result.streamInfo");

/** The normalized entities, before any `read` function. */
export interface Store {
  get(id: string, name: string): unknown;
  has(id: string): boolean;
  delete(id: string): void;
  lookup(id: string): Fields | undefined;
  merge(id: string, fields: Fields): void;
  getFieldValue(from: Fields | undefined, name: string): unknown;
  group?: object;
  /** Only the store below the optimistic layers has one. */
  stump?: Store;
}

export interface ReadOptions {
  query: DocumentNode;
  variables?: Fields | undefined;
  id?: string | undefined;
  optimistic?: boolean;
  returnPartialData?: boolean;
}

export interface Diff {
  result: Fields | null;
  complete: boolean;
  dataState?: string;
}

/** What the app passed to `cache.watch`. A query's has a `watcher`, and a fragment's has none. */
export interface Watch extends ReadOptions {
  watcher?: object;
  lastDiff?: Diff;
  callback(diff: Diff): void;
}

interface Shown {
  data?: unknown;
  dataState?: string;
  networkStatus: number;
  error?: unknown;
}

interface Watcher {
  options: { fetchPolicy?: string; errorPolicy?: string };
  getCurrentResult(): Shown;
}

/** What Apollo 3 has in place of a watcher. */
interface QueryInfo {
  observableQuery?: Watcher;
  lastDiff?: { diff: Diff };
  resetDiff?(): void;
  networkStatus: number;
  networkError?: Error;
}

/** The options of a query's watch. */
export function optionsOf({ watcher }: Watch): Watcher["options"] {
  return ((watcher as QueryInfo).observableQuery ?? (watcher as Watcher)).options ?? {};
}

/** What a query's watch has on show. */
export function shownBy({ watcher }: Watch): Shown {
  if ("getCurrentResult" in watcher!) return (watcher as Watcher).getCurrentResult();
  const { lastDiff, networkStatus, networkError } = watcher as QueryInfo;
  return { data: lastDiff?.diff.complete, networkStatus, error: networkError };
}

/** The reading that an Apollo 3 watcher has on show. It fetches when given another that is incomplete. */
export const apollo3DiffOf = ({ watcher }: Watch) =>
  (watcher as QueryInfo | undefined)?.lastDiff?.diff;

/** Gives a watch a reading. Apollo 3 would ignore an incomplete one that it has shown, and not fetch. */
export function tell(watch: Watch, diff: Diff): void {
  if (!diff.complete) (watch.watcher as QueryInfo | undefined)?.resetDiff?.();
  watch.callback((watch.lastDiff = diff));
}

/** Only 4.3 has scalars. It also reads deferred data back by itself, and has no directives in its keys. */
export const isAtLeast43 = (cache: object): boolean => "configuresScalars" in cache;

export interface WriteOptions {
  result?: Fields;
  query: DocumentNode;
  variables?: Fields;
  dataId?: string;
  overwrite?: boolean;
  extensions?: { [STREAM_INFO]?: { deref(): StreamTrie | undefined } };
}

interface StreamTrie {
  peekArray(path: Path): { previous?: unknown } | undefined;
}

/** The merge functions that apply within one entity, nested as its fields are. */
interface MergeTree {
  map: Map<string | number, MergeTree>;
  info?: { field: Field; path: Path };
}

interface Selected {
  result: Fields;
  selectionSet: object;
  /** Apollo 3 has none. */
  path?: Path;
  context: { variables: Fields };
}

/** Normalizes a result, runs merge functions, and puts each entity into the store. */
interface StoreWriter {
  writeToStore(store: Store, options: WriteOptions): unknown;
  /** Gives a reference if the object is an entity. */
  processSelectionSet(selected: Selected): Fields;
  flattenFields(...args: unknown[]): Map<Field, { deferred: boolean }>;
  applyMerges(tree: MergeTree, existing: unknown, incoming: unknown, ...rest: object[]): unknown;
}

interface Internals {
  data: Store;
  optimisticData: Store;
  storeWriter: StoreWriter;
  watches: Set<Watch>;
}

const internalsOf = (cache: object) => cache as Internals;

const METHODS = {
  data: ["get", "has", "delete", "lookup", "merge", "getFieldValue"],
  optimisticData: ["get"],
  storeWriter: ["writeToStore", "processSelectionSet", "flattenFields", "applyMerges"],
  watches: ["has"],
  policies: ["getStoreFieldName"],
};

/** The first private name that a cache lacks, if it lacks one. */
export function findMissingName(cache: object): string | undefined {
  for (const [owner, methods] of Object.entries(METHODS)) {
    const part = (cache as Record<string, Fields | undefined>)[owner];
    const lacking = methods.find((method) => typeof part?.[method] !== "function");
    if (lacking) return part ? `${owner}.${lacking}` : owner;
  }
  return rootStoreOf(cache) ? undefined : "data.stump";
}

/** For an operation that was given to the link directly, as by `execute`, and so has no ticket. */
export function hasOurHandler(client: object): boolean {
  const { queryManager } = client as { queryManager?: { incrementalHandler?: object } };
  return TICKET in (queryManager?.incrementalHandler ?? {});
}

/** The store that writes go to now, unless that is an optimistic layer. */
export function rootStoreOf(cache: object): Store | undefined {
  const { data } = internalsOf(cache);
  return data.stump && data;
}

export const watchesOf = (cache: object): Watch[] => [...internalsOf(cache).watches];

/**
 * Runs `restore` or `gc` without letting it forget the documents that the cache has transformed. A
 * watcher knows its response by its document's identity, and would drop an open one, or its error.
 */
export function keepingDocuments<T>(cache: object, run: () => T): T {
  const transform = (cache as { addTypenameTransform?: Fields }).addTypenameTransform ?? {};
  transform.resetCache = () => {};
  try {
    return run();
  } finally {
    delete transform.resetCache;
  }
}

function derive<T extends object>(original: T, overrides: object & ThisType<T>): T {
  return Object.assign(Object.create(original) as T, overrides);
}

/**
 * Reads past Apollo's memo, and lists each stored field that the reading asked for, present or not.
 * An absent entity is listed without a name.
 */
export function traceRead(
  cache: object,
  read: (this: object, options: ReadOptions) => unknown,
  options: ReadOptions,
): [id: string, name?: string][] {
  const { data, optimisticData } = internalsOf(cache);
  const store = options.optimistic ? optimisticData : data;
  const asked: [string, string?][] = [];
  const tracing = Object.create(store, {
    supportsResultCaching: { value: false },
    // Apollo 3 asks this instead.
    group: { value: derive(store.group ?? {}, { caching: false }) },
  }) as Store;
  tracing.has = (id) => store.has(id) || !asked.push([id]);
  tracing.getFieldValue = (from, name) => {
    if (from?.__ref) asked.push([from.__ref as string, name]);
    return store.getFieldValue(from, name);
  };
  read.call(derive(cache, { data: tracing, optimisticData: tracing }), options);
  return asked;
}

/** One field of one entity, as a write brings it. */
export interface FieldWrite {
  incoming: unknown;
  /** Runs its merge functions, if it has any. */
  merge?: (existing: unknown, incoming: unknown) => unknown;
  /** With merge functions: the field's arguments, which tell one page from another. */
  page?: string;
}

/** One field that a write selects on an object, whether or not the result has it. */
export interface SelectedField {
  key: string;
  /** Its name in the store. */
  name: string;
  /** It is deferred, and has yet to come. */
  isAwaited: boolean;
}

/** Gets a write in pieces, in place of the store. */
export interface WriteVisitor {
  /** Normalizes one object. `normalize` also lists its fields that are awaited or have directives. */
  object?(selected: Selected, normalize: () => [Fields, SelectedField[]]): Fields;
  entity(id: string, fields: [name: string, write: FieldWrite][]): void;
  /** The write is over, and watchers have yet to hear of it. */
  end?(): void;
}

/** Runs `write`, a call of the cache's own method, with Apollo's writer reporting to a visitor. */
export function visitWrite<T>(cache: InMemoryCache, write: () => T, visitor: WriteVisitor): T {
  const internals = internalsOf(cache);
  const writer = internals.storeWriter;
  const restore = () => (internals.storeWriter = writer);

  function writeToStore(store: Store, options: WriteOptions): unknown {
    restore();
    let flattened: ReturnType<StoreWriter["flattenFields"]>[] = [];
    let merges: [MergeTree, Selected["context"]] | undefined;
    const nameOf = (field: Field, variables: Fields, typename?: unknown) =>
      cache.policies.getStoreFieldName({
        typename: typename as string | undefined,
        fieldName: field.name.value,
        field,
        variables,
      });

    function toFieldWrite(id: string, name: string, incoming: unknown): FieldWrite {
      const tree = merges?.[0].map.get(name);
      const paths = tree && listMerges(tree, incoming);
      if (!tree || !paths?.length) return { incoming };
      const { overwrite, extensions } = options;
      const context = { ...merges![1], store, overwrite, extensions };
      let lastExisting: unknown;
      return {
        incoming,
        page: tree.info ? nameOf(tree.info.field, context.variables) : name,
        merge(existing, value) {
          // Apollo remembers a stream's last merge by what came in, whatever it was merged onto.
          for (const path of existing === lastExisting ? [] : paths) {
            const stream = extensions?.[STREAM_INFO]?.deref()?.peekArray(path);
            if (stream) stream.previous = undefined;
          }
          lastExisting = existing;
          return writer.applyMerges(tree, existing, value, context, [id, name]);
        },
      };
    }

    const visitingWriter = derive(writer, {
      flattenFields(...args: unknown[]) {
        const fields = writer.flattenFields.apply(this, args);
        flattened.push(fields);
        return fields;
      },
      processSelectionSet(selected: Selected) {
        const process = () => writer.processSelectionSet.call(this, selected);
        if (!visitor.object) return process();
        return visitor.object(selected, () => {
          const own: typeof flattened = (flattened = []);
          const stored = process();
          const { result, context } = selected;
          const typename = result.__typename ?? store.getFieldValue(stored, "__typename");
          const fields: SelectedField[] = [];
          own[0]?.forEach(({ deferred }, field) => {
            const key = responseKeyOf(field);
            const isAwaited = deferred && result[key] === undefined && key !== "__typename";
            if (!isAwaited && !field.directives?.length) return;
            fields.push({ key, name: nameOf(field, context.variables, typename), isAwaited });
          });
          return [stored, fields];
        });
      },
      applyMerges(tree: MergeTree, _: unknown, incoming: unknown, context: Selected["context"]) {
        merges = [tree, context];
        return incoming;
      },
    });
    const visitingStore = derive(store, {
      merge(id: string, entity: Fields) {
        const names = Object.keys(entity);
        visitor.entity(
          id,
          names.map((name) => [name, toFieldWrite(id, name, entity[name])]),
        );
        merges = undefined;
      },
    });

    // Merge functions get both of these as they were. Here `extensions` would have Apollo pad each
    // stream by index, and without `overwrite` it would warn that data is lost to values not yet merged.
    const plain = { ...options, extensions: {}, overwrite: true };
    const root = visitingWriter.writeToStore(visitingStore, plain);
    visitor.end?.();
    return root;
  }

  internals.storeWriter = derive(writer, { writeToStore });
  try {
    return write();
  } finally {
    restore();
  }
}

/** The paths of the merge functions within a stored value. A tree also has those of the entities beyond. */
function listMerges(tree: MergeTree | undefined, value: unknown): Path[] {
  if (!tree || value == null) return tree?.info ? [tree.info.path] : [];
  const children = (value as Fields).__ref ? [] : [...tree.map];
  const paths = children.flatMap(([key, child]) => listMerges(child, (value as Fields)[key]));
  return tree.info ? [tree.info.path, ...paths] : paths;
}
