import type { GraphQLFormattedError, Path } from "@tranche/core";
import type { PayloadData } from "relay-runtime";

/** The root of a result, which has no label, or one whole fragment. */
export interface ObjectDelivery {
  readonly label: string | undefined;
  readonly path: Path;
  readonly data: PayloadData;
}

/** A run of new items of the streamed list at `path`. */
export interface ItemsDelivery {
  readonly label: string;
  readonly path: Path;
  readonly start: number;
  readonly items: readonly (PayloadData | null)[];
  /** Whether the list is whole with them. Only then may there be none. */
  readonly isLast: boolean;
}

/** A fragment or stream that the server has failed. Relay has no payload for it. */
export interface FailureDelivery {
  readonly kind: "fragment" | "stream";
  readonly label: string;
  readonly path: Path;
  readonly errors: readonly GraphQLFormattedError[];
}

/** Something that Relay does not have yet, and can take now. */
export type Delivery = ObjectDelivery | ItemsDelivery | FailureDelivery;

export const isStream = (delivery: Delivery): boolean =>
  "items" in delivery || ("kind" in delivery && delivery.kind === "stream");
