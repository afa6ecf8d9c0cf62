import type { Path } from "@tranche/core";
import type { PayloadData, PayloadError } from "relay-runtime";

interface Piece {
  readonly path: Path;
  /** The errors at or beneath `path`, with paths relative to it. Relay matches no others. */
  readonly errors: PayloadError[];
}

/** The root of a result, which has no label, or one whole fragment. */
export interface ObjectDelivery extends Piece {
  readonly label: string | undefined;
  readonly data: PayloadData;
}

/** A run of new items of the streamed list at `path`. */
export interface ItemsDelivery extends Piece {
  readonly label: string;
  readonly start: number;
  readonly items: readonly (PayloadData | null)[];
}

/** Something that Relay does not have yet, and can take now. */
export type Delivery = ObjectDelivery | ItemsDelivery;
