import type { Patch } from "../dialects/patch.ts";
import type { Emit, OperationType } from "../events/transport-event.ts";
import type { StoredEntry } from "../result/fragment-log.ts";
import type { GraphQLFormattedError } from "../result/result.ts";
import type { Tree } from "./tree.ts";

// The store knows these two only as interfaces, so a bundle without `createPlan` has none of the
// code behind them.

/** What a query's selections say about its response. Made by `createPlan`. */
export interface Plan {
  readonly operationType: OperationType;
  readonly operationName: string | undefined;
  /** Whether any `@defer` or `@stream` is in effect. */
  readonly isIncremental: boolean;
  /** Whether a label is a `@defer`'s, which tells a flat fragment on an item from the item itself. */
  isDeferLabel?(label: string): boolean;
  /** Whether a field with this response key has a `@defer` of its own. */
  isDeferredField?(key: string): boolean;
  /** For a plan that is learned late: resolves when its trackers have caught up. */
  readonly known?: PromiseLike<unknown>;
  /** For the store's use: starts to follow one result, and to append what it finds to `log`. */
  track(...context: TrackingContext): Tracker;
}

export type TrackingContext = [tree: Tree, log: StoredEntry[], emit: Emit, maxFragments?: number];

/** Follows the fragments and streams of one result. */
export interface Tracker {
  /** A patch has been applied to the tree. */
  note(patch: Patch): void;
  /** A payload has been applied in full. */
  update(): void;
  /** The result is over: `isCut` by a transport failure, or else finished with these errors. */
  end(errors: readonly GraphQLFormattedError[], isCut: boolean): void;
}
