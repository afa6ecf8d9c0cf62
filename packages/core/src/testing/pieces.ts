// An answer, cut into the pieces that a server would send one by one.
import type { GraphQLFormattedError, Path } from "../result/result.ts";
import type { Fields } from "../util/values.ts";

/** Data that is sent as one: the initial result, some deferred fields, or a streamed item. */
export interface Delivery<T = unknown> {
  value: T;
  readonly errors: GraphQLFormattedError[];
  /** The fragments and streams that become pending once it is sent. */
  readonly pieces: Piece[];
}

/** The fields of one object that the same deferred fragments select. It is sent with the first. */
export interface ExecutionGroup extends Delivery<Fields> {
  readonly path: Path;
}

interface Identity {
  readonly label: string | undefined;
  /** The name of the fragment, or the response key of the streamed field. */
  readonly name: string | undefined;
  readonly path: Path;
}

/** One `@defer` on one object. */
export interface DeferredFragment extends Identity {
  readonly kind: "fragment";
  readonly parent: DeferredFragment | undefined;
  readonly children: DeferredFragment[];
  /** A group comes before those that lie inside its data. */
  readonly groups: ExecutionGroup[];
}

/** One `@stream` on one list. */
export interface Stream extends Identity {
  readonly kind: "stream";
  /** The items that are still to be sent. */
  readonly items: Delivery[];
}

export type Piece = DeferredFragment | Stream;
