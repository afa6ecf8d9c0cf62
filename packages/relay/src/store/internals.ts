// Everything that the transport needs of Relay beyond its published types. If any of it is missing,
// there is no `Port`: Relay gets ordinary payloads only, and an overtaken query is asked again.

import type { Path } from "@tranche/core";
import Relay, {
  type GraphQLResponse,
  type HandleFieldPayload,
  type MutableRecordSource,
  type NormalizationSelection,
  type NormalizationStream,
  type OperationDescriptor,
  type PayloadData,
  type PayloadError,
  type RecordSourceProxy,
  type SingularReaderSelector,
  type Store as PublicStore,
  type Variables,
} from "relay-runtime";

/** A record as the store holds it, and as `toJSON` saves it. */
export type StoreRecord = Readonly<Record<string, unknown>>;
export type Refs = readonly (string | null)[];

/** The committed records of one store, beneath any optimistic update. */
export interface Source {
  get: (id: string) => StoreRecord | null | undefined;
  set: (id: string, record: StoreRecord) => void;
  delete: (id: string) => void;
  remove: (id: string) => void;
  toJSON: () => Record<string, StoreRecord | null | undefined>;
}

export const INVALIDATED_AT = "__invalidated_at";
export const ERRORS = "__errors";
export const refOf = (link: unknown) => (link as { __ref?: string } | null | undefined)?.__ref;
export const refsOf = (link: unknown) => (link as { __refs?: Refs } | null | undefined)?.__refs;
export const isClientID = (id: string): boolean => id.startsWith("client:");
/** The record that says which abstract types a type belongs to. */
export const typeRecordID = (typeName: string): string => `client:__type:${typeName}`;
/** Whether a field is Relay's own bookkeeping, and not the server's data. */
export const isReserved = (key: string): boolean => key.startsWith("__");

/**
 * A list field. Relay skips a write that changes nothing, so a list that is being watched has one
 * more key: then any other list differs from it. JSON leaves that key out.
 */
export const toLink = (refs: Refs, isWatched = false): object =>
  isWatched ? { __refs: refs, isWatched: undefined } : { __refs: refs };

/** What to normalize, into which record. */
export interface Target {
  readonly dataID: string;
  readonly node: { readonly selections: readonly NormalizationSelection[] };
  readonly variables: Variables;
}

/** A place that normalizing has left for a later payload. */
export type Placeholder = { readonly label: string; readonly path: Path } & (
  | { readonly kind: "defer"; readonly selector: Target; readonly data: PayloadData }
  | {
      readonly kind: "stream";
      readonly parentID: string;
      readonly node: NormalizationStream;
      readonly variables: Variables;
    }
);

export interface Normalized {
  readonly source: MutableRecordSource;
  readonly fieldPayloads: HandleFieldPayload[];
  readonly incrementalPlaceholders: Placeholder[];
}

export type Updater = (store: RecordSourceProxy) => void;

/** One operation's way into its Environment's store. */
export interface Port {
  readonly source: Source;
  readonly root: Target;
  /** Whether Relay's executor follows payloads up, as for `@module`, in ways that only it can. */
  readonly hasFollowups: boolean;
  /** Normalizes data exactly as the Environment would. */
  normalize(
    response: { data: PayloadData; errors: PayloadError[] },
    target: Target,
    typeName: string,
    path: Path,
  ): Normalized;
  /** Only through `log`. Without it, a commit is a payload: see `toCommit`. */
  readonly executor?: {
    /** Publishes records and notifies, and only if `isAnswer` counts the operation as fetched. */
    commit(records: MutableRecordSource, updater: Updater, isAnswer?: boolean): void;
    /** The response is over. A poll never completes, so suspended components would not wake by themselves. */
    endResponse(): void;
    getEpoch(): number;
    /** Returns a function that tells whether the whole store has been invalidated since this call. */
    watchInvalidation(): () => boolean;
    /** The other queries that are retained, as those on show are. `undefined` if that is unknown. */
    getOthers(): Target[] | undefined;
    /** What each of the store's subscribers has read. Empty if that is unknown. */
    getSnapshots(): Snapshot[];
    readonly identifier: string;
    /** Whether Relay had not fetched the operation before. */
    readonly isFirstLoad: boolean;
    /** Calls `listener` with whatever is read from the store. Returns a function that stops that. */
    onRead(listener: ReadListener): () => void;
  };
}

export interface Snapshot {
  readonly selector: SingularReaderSelector;
  readonly isMissingData: boolean;
  readonly seenRecords: ReadonlySet<string>;
}

export interface ReadListener {
  readonly onCheck: (operation: OperationDescriptor) => void;
  readonly onLookup: (selector: SingularReaderSelector) => void;
}

interface Store extends Pick<PublicStore, "lookupInvalidationState" | "checkInvalidationState"> {
  _recordSource?: Source;
  _roots?: Map<string, { operation: OperationDescriptor; refCount: number; epoch: number | null }>;
  _storeSubscriptions?: { _subscriptions?: Set<{ snapshot: Snapshot; backup?: Snapshot | null }> };
  getEpoch?: () => number;
  check: (operation: OperationDescriptor, options: unknown) => unknown;
  lookup: (selector: SingularReaderSelector) => unknown;
  restore: () => void;
}

type Normalize = (response: object, target: Target, type: string, options: object) => Normalized;

interface Executor {
  _operation: OperationDescriptor;
  _state: string;
  _actorIdentifier: unknown;
  _getDataID: unknown;
  _treatMissingFieldsAsNull: boolean;
  _normalizeResponse: Normalize;
  _getStore(actor: unknown): Store;
  _getPublishQueueAndSaveActor(): {
    commitPayload(operation: OperationDescriptor, payload: object, updater: Updater): void;
  };
  _runPublishQueue(answered?: OperationDescriptor): unknown;
  _updateOperationTracker(owners: unknown): void;
  _completeOperationTracker?(): void;
}

interface StoreProxy extends RecordSourceProxy {
  _readSelector?: SingularReaderSelector;
  __recordSource?: {
    __mutator?: { _base?: Source };
    _getDataID?: unknown;
    publishSource?(source: MutableRecordSource, handlers: readonly HandleFieldPayload[]): void;
  };
}

const FOLLOWUPS = /"kind":"(ModuleImport|ActorChange)"|"(use_)?exec_time_resolvers\w*":/;
const EXECUTOR_METHODS = [
  "_getDataID",
  "_normalizeResponse",
  "_getStore",
  "_getPublishQueueAndSaveActor",
  "_runPublishQueue",
  "_updateOperationTracker",
] as const;

/** Relay's helpers for records, which its types declare as a class. */
export const Records = Relay.Record as unknown as InstanceType<typeof Relay.Record>;

export const { getLocalVariables } = Relay.__internal as unknown as {
  getLocalVariables: (variables: Variables, definitions: unknown, args: unknown) => Variables;
};

const followups = new WeakMap<object, boolean>();

function createPort(source: Source, root: Target, normalize: Normalize, options: object): Port {
  const { node } = root;
  if (!followups.has(node)) followups.set(node, FOLLOWUPS.test(JSON.stringify(node)));
  return {
    source,
    root,
    hasFollowups: followups.get(node)!,
    normalize: (response, target, typeName, path) =>
      normalize(response, target, typeName, { ...options, path }),
  };
}

const readListeners = new WeakMap<Store, Set<ReadListener>>();

/**
 * Beneath an optimistic update, Relay remembers which records a subscriber read before it. A list
 * that has grown since has more, and their optimistic values would go with the next write.
 */
function widenBackups(store: Store): void {
  for (const subscription of store._storeSubscriptions?._subscriptions ?? []) {
    const { backup, snapshot } = subscription;
    if (!backup || backup.seenRecords === snapshot.seenRecords) continue;
    const seenRecords = new Set([...backup.seenRecords, ...snapshot.seenRecords]);
    subscription.backup = { ...backup, seenRecords };
  }
}

function listenToReads(store: Store, listener: ReadListener): () => void {
  const listeners = readListeners.get(store) ?? new Set();
  if (!readListeners.has(store)) {
    readListeners.set(store, listeners);
    const { check, lookup, restore } = store;
    store.restore = () => {
      widenBackups(store);
      restore.call(store);
    };
    store.check = (operation, options) => {
      for (const { onCheck } of listeners) onCheck(operation);
      return check.call(store, operation, options);
    };
    store.lookup = (selector) => {
      for (const { onLookup } of listeners) onLookup(selector);
      return lookup.call(store, selector);
    };
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Relay calls `log` as a method of the operation's executor. This is the port that it gives. */
export function portOfExecutor(caller: unknown): Port | undefined {
  const executor = Object(caller) as Executor;
  if (!EXECUTOR_METHODS.every((name) => typeof executor[name] === "function")) return undefined;
  const store = executor._getStore(executor._actorIdentifier);
  const operation = executor._operation;
  if (!store?._recordSource || !store.getEpoch || !operation?.root) return undefined;
  const { identifier } = operation.request;

  return {
    ...createPort(store._recordSource, operation.root, executor._normalizeResponse, {
      getDataID: executor._getDataID,
      treatMissingFieldsAsNull: executor._treatMissingFieldsAsNull,
    }),
    executor: {
      endResponse() {
        if (operation.request.cacheConfig?.poll != null) executor._completeOperationTracker?.();
      },
      getEpoch: () => store.getEpoch!(),
      watchInvalidation() {
        const state = store.lookupInvalidationState([]);
        return () => store.checkInvalidationState(state);
      },
      getOthers: () =>
        store._roots &&
        [...store._roots]
          .filter(([id, { refCount }]) => refCount > 0 && id !== identifier)
          .map(([, other]) => other.operation.root),
      getSnapshots: () =>
        Array.from(store._storeSubscriptions?._subscriptions ?? [], ({ snapshot }) => snapshot),
      identifier,
      isFirstLoad: store._roots?.get(identifier)?.epoch == null,
      onRead: (listener) => listenToReads(store, listener),
      commit(source, updater, isAnswer) {
        executor._getPublishQueueAndSaveActor().commitPayload(operation, { source }, updater);
        const owners = executor._runPublishQueue(isAnswer ? operation : undefined);
        // Components would wait for ever for an operation that Relay has already ended.
        if (executor._state !== "completed") executor._updateOperationTracker(owners);
      },
    },
  };
}

/** Whether Relay itself called `log`. A function of the app's in between hides the executor. */
export const isRelay = (caller: unknown): boolean =>
  "_getStore" in Object(caller) || "getStore" in Object(caller);

/** The port that Relay 21 gives from within `toCommit`'s updater. */
export function portOfCommit(store: StoreProxy): Port | undefined {
  const { normalizeResponse } = Relay.__internal as { normalizeResponse?: Normalize };
  const { __mutator, _getDataID: getDataID } = store.__recordSource ?? {};
  if (!normalizeResponse || !getDataID || !__mutator?._base || !store._readSelector) return;
  if (!store.__recordSource?.publishSource) return;
  const { dataID, owner } = store._readSelector;
  const root = { dataID, node: owner.node.operation, variables: owner.variables };
  return createPort(__mutator._base, root, normalizeResponse, { getDataID });
}

/**
 * A payload that Relay 21 commits as it stands: it takes the records, runs `storeUpdater` in place
 * of a mutation's updater, and notifies once. To anything else it looks like an empty payload.
 */
export function toCommit(source: MutableRecordSource, storeUpdater: Updater): GraphQLResponse {
  const hidden = { isPreNormalized: true, source, storeUpdater };
  return Object.assign(Object.create(hidden), { data: null, extensions: {} });
}

/** Calls `listener` when Relay is about to take this payload, if it is one that takes commits. */
export function beforeTaking(payload: GraphQLResponse, listener: () => void): void {
  if (!("NormalizationEngine" in Relay.__internal)) return;
  // This is the first thing that Relay's executor reads of a payload, or of a list of them.
  const key = Array.isArray(payload) ? "forEach" : "isPreNormalized";
  function get(): unknown {
    Reflect.deleteProperty(payload, key);
    listener();
    return Reflect.get(payload, key);
  }
  Object.defineProperty(payload, key, { get, configurable: true });
}

/** Runs the Environment's field handlers from within a commit. */
export function applyHandlers(handlers: readonly HandleFieldPayload[], store: StoreProxy): void {
  store.__recordSource!.publishSource!(Relay.RecordSource.create(), handlers);
}
