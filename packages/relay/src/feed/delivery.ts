import type { Path } from "@tranche/core";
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
}

/** Something that Relay does not have yet, and can take now. */
export type Delivery = ObjectDelivery | ItemsDelivery;
