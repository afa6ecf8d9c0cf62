// Everything that the bulk writer needs of Relay 21 beyond its published types. If any of it goes
// missing, `probe` stays unanswered and the writer is never used.

import Relay, {
  type GraphQLResponse,
  type HandleFieldPayload,
  type MutableRecordSource,
  type NormalizationSelection,
  type NormalizationStream,
  type PayloadData,
  type PayloadError,
  type RecordSourceProxy,
  type SingularReaderSelector,
  type Variables,
} from "relay-runtime";
import type { Path } from "@tranche/core";

/** What to normalize, into which record. */
export interface Target {
  readonly dataID: string;
  readonly node: { readonly selections: readonly NormalizationSelection[] };
  readonly variables: Variables;
}

/** A place that normalizing has left for a later payload. */
export type Placeholder = { readonly label: string; readonly path: Path } & (
  | { readonly kind: "defer"; readonly selector: Target }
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

/** Normalizes one operation's data exactly as its Environment would. */
export interface Normalizer {
  readonly root: Target;
  normalize(
    response: { data: PayloadData; errors: PayloadError[] },
    target: Target,
    typeName: string,
    path: Path,
  ): Normalized;
}

interface Internals {
  normalizeResponse?: (
    response: object,
    target: Target,
    typeName: string,
    options: object,
  ) => Normalized;
}

interface StoreProxy extends RecordSourceProxy {
  _readSelector?: SingularReaderSelector;
  __recordSource?: {
    _getDataID?: unknown;
    publishSource?(source: MutableRecordSource, handlers: readonly HandleFieldPayload[]): void;
  };
}

/** These are followed up by Relay's executor, in ways that only it can. */
const UNSUPPORTED = /"kind":"(ModuleImport|ActorChange)"|"(use_)?exec_time_resolvers\w*":/;

/** Relay's helpers for records, which its types declare as a class. */
export const Records = Relay.Record as unknown as InstanceType<typeof Relay.Record>;

/**
 * A payload that Relay commits as it stands: it takes the records, runs `storeUpdater` in place of
 * a mutation's updater, and notifies once. To anything else it looks like an empty payload.
 */
export function commit(
  storeUpdater: (store: RecordSourceProxy) => void,
  source: MutableRecordSource = Relay.RecordSource.create(),
): GraphQLResponse {
  const hidden = { isPreNormalized: true, source, storeUpdater };
  return Object.assign(Object.create(hidden), { data: null, extensions: {} });
}

/** Runs the Environment's field handlers from within a commit. */
export function applyHandlers(handlers: readonly HandleFieldPayload[], store: StoreProxy): void {
  store.__recordSource!.publishSource!(Relay.RecordSource.create(), handlers);
}

/** A commit that changes nothing, and answers if an Environment takes it. */
export function probe(answer: (normalizer: Normalizer) => void): GraphQLResponse {
  return commit((store: StoreProxy) => {
    const { normalizeResponse } = Relay.__internal as Internals;
    const getDataID = store.__recordSource?._getDataID;
    const canRunHandlers = store.__recordSource?.publishSource !== undefined;
    if (!normalizeResponse || !getDataID || !canRunHandlers || !store._readSelector) return;
    const { dataID, owner } = store._readSelector;
    const node = owner.node.operation;
    if (UNSUPPORTED.test(JSON.stringify(node))) return;

    answer({
      root: { dataID, node, variables: owner.variables },
      normalize: (response, target, typeName, path) =>
        normalizeResponse(response, target, typeName, { getDataID, path }),
    });
  });
}
