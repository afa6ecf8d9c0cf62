import type { Driver } from "../bytes/driver.ts";
import type { Emit } from "../events/transport-event.ts";
import type { ResolvedLimits } from "../errors/limits.ts";
import type { Closing } from "../store/assembler.ts";

/** Payloads that arrived together, each with the size of its JSON. */
export interface Batch {
  readonly payloads: readonly (readonly [payload: unknown, bytes: number])[];
  /** Set if the source has closed, and no batch follows. */
  readonly closing?: Closing | undefined;
  /** A socket client has reconnected and asked again by itself, and this is the new beginning. */
  readonly isRestart?: boolean;
}

/** Where payloads come from. Nothing after it knows about HTTP, bytes or framing. */
export interface PayloadSource {
  read(): Promise<Batch>;
  /** Lets go of whatever the driver does not hold. */
  close?(): void;
  /** The error to raise for a failure, if the source has a better explanation. */
  explain?(failure: unknown): unknown;
  /** Set if the source knows itself to be a subscription. */
  readonly isSubscription?: boolean;
  /** For a retry, which goes by the status and by `Retry-After`. */
  readonly response?: Response;
}

/** What a source is opened with. It waits through the driver, which owns the timeouts. */
export interface SourceContext {
  readonly driver: Driver;
  /** Aborted by a failure, and never by a normal end. */
  readonly signal: AbortSignal;
  readonly limits: ResolvedLimits;
  readonly emit: Emit;
}

export type OpenSource = (context: SourceContext) => Promise<PayloadSource>;
