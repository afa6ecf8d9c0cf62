// What is known of one open response in one cache.

import type { GraphQLFormattedError, Path } from "@tranche/core";
import type { Ticket } from "../tickets.ts";
import type { Fields } from "../values.ts";
import type { Doubter, History, Step } from "./history.ts";
import type { ReadOptions, WriteOptions } from "./internals.ts";
import type { Ledger } from "./ledger.ts";

/** One result, as the handler describes it. */
export interface Part {
  /** Greater for a later result. */
  readonly sequence: number;
  /** When its response began. It is greater for a response to asking again. */
  readonly askedAt: number;
  readonly hasNext: boolean;
  readonly data: unknown;
  /** A failed fragment counts as pending. */
  readonly hasPendingFragments: boolean;
  /** Some of its data is still that of an attempt that a link has given up. */
  readonly hasOldData: boolean;
  /** All so far. */
  readonly errors: readonly GraphQLFormattedError[];
  /** Whether the list at a path is a stream that is open or has failed. */
  readonly isShort: (path: Path) => boolean;
  /** The objects that must be written although they have not changed. */
  readonly revisit: readonly object[];
}

/** A step of a response, with what it was made of. */
export interface OwnStep extends Step {
  incoming?: unknown;
  /** The field's key in the result, if it is awaited or a short list. */
  key?: string | undefined;
}

export interface OpenResponse extends Doubter {
  readonly ledger: Ledger;
  readonly ticket: Ticket;
  /** When it was asked for. The ledger keeps what has happened since. */
  readonly since: number;
  /** The time of its steps, from its first write on. */
  time: number;
  /** Those of its last write. */
  options?: WriteOptions;
  /** Whether more follows what it last wrote. */
  hasNext?: boolean;
  readonly steps: Map<History, OwnStep>;
  /** The reference that each object of a result was stored under, for each of its selection sets. */
  references: WeakMap<object, Map<object, Fields>>;
  /** The selection set that each entity was last written with. */
  readonly selectionSets: Map<string, object>;
  /** The fields in which it has no place, by entity and name. */
  readonly passedOver: Set<string>;
  /** A shortcut was taken that the last result must not keep: it is then written whole. */
  needsWholeWrite?: boolean;
  /** It has kept cached data in the place of some that has yet to arrive. */
  hasCachedTail?: boolean;
  /** An eviction has had its query sent again, as it would without directives. */
  isRefetched?: boolean;
  /** When it last looked for what others have evicted. */
  checkedAt: number;
  /** How many of its errors have been traced to their fields. */
  errorCount: number;
  /** Something else has changed the cache. With `hasLostEntities`, what was written may be gone. */
  hearOfChange(hasLostEntities: boolean): void;
}

/** How to read a response's query back. */
export function readingOf({ options }: OpenResponse): ReadOptions {
  const { query, variables } = options!;
  return { query, variables, optimistic: true, returnPartialData: true };
}
