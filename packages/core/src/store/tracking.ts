import type { Patch } from "../dialects/patch.ts";
import type { FragmentError } from "../errors.ts";
import type { Emit, OperationType } from "../events.ts";
import type { FragmentState, GraphQLFormattedError, Path } from "../result.ts";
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
  /** For the store's use. */
  track(tree: Tree, emit: Emit): Tracker;
}

/** Follows the fragments and streams of one result. */
export interface Tracker {
  /** A patch has been applied to the tree. */
  note(patch: Patch): void;
  /** A payload has been applied in full. */
  update(): void;
  /** The result is over: `isCut` by a transport failure, or else finished with these errors. */
  end(errors: readonly GraphQLFormattedError[], isCut: boolean): void;
  /** The states as they are now, to be read later. The same function until one changes. */
  freeze(): () => readonly FragmentState[];
  /** Calls back once, when the fragment is whole or never will be. */
  watch(label: string, path: Path | undefined, settle: Settle): void;
}

/** With neither argument, the fragment is whole. `isCut`: the transport failed first. */
export type Settle = (failure?: FragmentError, isCut?: boolean) => void;
