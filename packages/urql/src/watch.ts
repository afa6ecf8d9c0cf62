// What the two exchanges know of each other. `unfinishedExchange` sees what goes into the cache and
// what comes out. `incrementalExchange` sees the network's side, and finds the other in a context.

import type { TransportErrorCode } from "@tranche/core";
import type { Operation, OperationResult } from "@urql/core";

/** The key of the {@link Guard} in an operation's context. A cache's rerun has it too. */
export const GUARD = Symbol.for("tranche.urql.guard");

export const guardOf = ({ context }: Operation) => (context as { [GUARD]?: Guard })[GUARD];

/** Sends a result up the chain, to the cache. */
export type Send = (result: OperationResult) => void;

/** A query with directives, for as long as anybody subscribes to it. */
export interface Watch {
  /** As the app last asked for it. */
  operation: Operation;
  shown?: OperationResult | undefined;
  /** Whether a request is under way. */
  isAsking?: boolean;
  /** Whether `shown` is from an earlier request, with which this one has yet to catch up. */
  isReplacing?: boolean;
  /** Whether the response is out of date, so that another request must follow its end. */
  isOvertaken?: boolean;
  /** The types of the mutations since the request, for which no draft has accounted. */
  readonly invalidated: Set<unknown>;
  /** Core's way to ask again while the response is open. Absent until the engine has it. */
  askAgain?: (() => void) | undefined;
  /** Closes the open response. */
  stop?: (() => void) | undefined;
  /** Only under Graphcache. */
  draft?: Draft | undefined;
}

/** A query of which the cache holds only a beginning. */
export interface Unfinished {
  readonly operation: Operation;
  readonly code: TransportErrorCode;
  /** What was last on show. Only the latest few queries keep it. */
  data: unknown;
  /** Set if it is a page of a list that Graphcache joins. The other pages have the same. */
  readonly pagedList: string | undefined;
}

/** Stands between the responses to one query and Graphcache. */
export interface Draft {
  readonly pagedList: string | undefined;
  /** A request is going out. */
  begin(): void;
  /** The operation has come down from the cache again. */
  resume(): void;
  /** The next result is the first of a response: of a new operation, or of one that core sent again. */
  replace(isNewOperation: boolean): void;
  /** Writes a result of its own query, and has the guard show it. */
  write(result: OperationResult): void;
  /** Hears of another operation's result, before the cache does. */
  note(result: OperationResult): void;
  /** Hears of a mutation or an event only after the cache has, as it came by an earlier exchange. */
  noteLate(result: OperationResult): void;
  /**
   * Readies the cache for a mutation or an event. Returns the function to call when that has been
   * written, which gives the data to show if there is any change.
   */
  lend(isOptimistic: boolean): (() => unknown) | undefined;
}

/** `unfinishedExchange`, as `incrementalExchange` sees it. */
export interface Guard {
  readonly watches: ReadonlyMap<number, Watch>;
  /** In the order in which they first stayed unfinished. */
  readonly unfinished: ReadonlyMap<number, Unfinished>;
  /** Takes every result on its way to the cache. */
  deliver(result: OperationResult, send: Send): void;
  /** Runs `action`, and returns what the cache then gives for `key`, which the app does not get. */
  capture(key: number, action: () => void): OperationResult | undefined;
  /** Hands an operation to the cache. */
  dispatch(operation: Operation): void;
  /** Shows what the cache made of a result from the network. */
  accept(watch: Watch, read: OperationResult, received: OperationResult): void;
  askAgain(watch: Watch): void;
  /** The number of mutations that have been sent and have no result yet. */
  pendingMutations: number;
}
