import type { FragmentState, GraphQLFormattedError } from "../result.ts";
import type { Slot } from "../store/slot.ts";
import type { Defer, Scope, Work } from "../plan/scope.ts";

/** A part of a fragment still to be checked: one selection set on one object. */
export interface Need {
  readonly scope: Scope;
  readonly slot: Slot;
  /** Whether every type condition on the way here is known to hold. */
  readonly isCertain: boolean;
  /** It lies in a field that only this fragment selects, so all that applies came with the field. */
  readonly isDelivered: boolean;
  readonly next: Need | undefined;
}

/** One fragment on one object, or one streamed list. */
export interface Instance {
  readonly id: number;
  readonly work: Work;
  /** The same as `work` for a fragment; `undefined` for a stream. */
  readonly defer: Defer | undefined;
  readonly slot: Slot;
  /** The innermost fragment or stream around it. */
  readonly parent: Instance | undefined;
  /** The innermost fragment around it. */
  readonly owner: Instance | undefined;
  /** The instances whose `owner` it is. */
  owned: Instance[] | undefined;
  /** It is reached through a second fragment too, so it can outlive its owner. */
  isShared: boolean;
  state: FragmentState["state"];
  /** Set if it failed through the server's doing, as opposed to the transport's. */
  errors: readonly GraphQLFormattedError[] | undefined;
  /** Whether every type condition on the way to its object is known to hold. */
  readonly isCertain: boolean;
  /** The first of the needs that are left, from its first check until it settles. */
  need: Need | undefined;
  /** The object whose next write will have it checked again. */
  waitingAt: Slot | undefined;
  /** How many announcements that may be its own are not completed yet. */
  announced: number;
  /** A patch with its label has come for its object, so the nulls there are no placeholders. */
  isPatched: boolean;
  /** That patch came from a server that does not split fragments. */
  isPatchedInFull: boolean;
}
