// What the two exchanges know of each other. `unfinishedExchange` sees what goes into the cache and
// what comes out. `incrementalExchange` sees the network's side, and finds the other in a context.

import type { Client, Operation, OperationResult } from "@urql/core";
import type { Draft } from "./graphcache/draft.ts";
import type { Reconciler } from "./reconciler.ts";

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
  /** Whether the app has asked for newer data than it has on show. */
  isRefetching?: boolean;
  /** Whether its last subscriber has left within this turn, in which another may yet come. */
  isLeaving?: boolean;
  /** Whether `shown` is from an earlier response, with which this one has yet to catch up. */
  isReplacing?: boolean;
  /** Whether the response is out of date, so that another request must follow its end. */
  isOvertaken?: boolean;
  /** Whether another operation has gone to the network since the request. */
  isFollowed?: boolean;
  /** The results of other operations since the request, for which no draft has accounted. */
  missed: OperationResult[];
  /** The open response, once the engine has it. */
  observation?: { (): void; askAgain(): void } | undefined;
  /** Only under Graphcache. */
  draft?: Draft | undefined;
}

/** A query of which the cache holds only a beginning. */
export interface Unfinished {
  readonly operation: Operation;
  /** That of the `TransportError` which ended it, if one did. */
  readonly code: unknown;
  /** What was last on show. Only the latest few queries keep it. */
  data: unknown;
  /** Under Graphcache, the lists of which it may be a page. */
  readonly pages: Draft["pages"] | undefined;
}

/** `unfinishedExchange`, as `incrementalExchange` sees it. */
export interface Guard {
  readonly client: Client;
  readonly watches: ReadonlyMap<number, Watch>;
  /** In the order in which they first stayed unfinished. */
  readonly unfinished: Map<number, Unfinished>;
  /** The engine's part, from the first response with directives on. */
  reconciler?: Reconciler;
  /** While set, results wait here: the cache holds short lists, which no watcher may read. */
  heldBack?: OperationResult[] | undefined;
  /** The number of mutations that have been sent and have no result yet. */
  pendingMutations: number;
  /** Hands an operation to the cache. */
  dispatch(operation: Operation): void;
  /** Runs `action`, and returns what the cache then gives for `key`, which the app does not get. */
  capture(key: number, action: () => void): OperationResult | undefined;
  /** Gives a result to the app. */
  emit(this: void, result: OperationResult): void;
  show(watch: Watch, result: OperationResult): void;
  /** Shows a result, and notes that the cache must not answer its query. */
  showUnfinished(watch: Watch, result: OperationResult): void;
  /** Shows the beginning that the cache holds, with an error that says so. */
  showBeginning(watch: Watch): void;
  /** Sends a query again, or has that done when its open response allows. */
  askAgain(watch: Watch): void;
}

/** Keeps another operation's result for the queries that are under way. */
export function keepMissed(guard: Guard, result: OperationResult): void {
  for (const { isAsking, missed } of guard.watches.values()) if (isAsking) missed.push(result);
}
