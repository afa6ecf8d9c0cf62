import type { CorrelationGroup, FieldsOfStage, LogEvent, Stage, StageFields } from "./define.ts";
import type { Fields, FieldsArgument, FieldValues } from "./fields.ts";
import type { Level } from "./levels.ts";
import type { Backend } from "./record.ts";

/** Values that go into the `metadata` of records. */
export type Context = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** What a logger may hold. Going over a limit logs `logger.limit`, and never throws. */
export interface LogLimits {
  /** Default 100. Further keys are left out. */
  maxContextKeys: number;
  /** Default 10. A deeper fork shares its parent's id. */
  maxForkDepth: number;
  /** Default 10,000. One more ends the oldest with its `timeout` event. */
  maxOpenCorrelations: number;
}

/** The options of `createLogger`. */
export interface LoggerOptions {
  /** Default: one line of JSON a record, on the console. */
  backend?: Backend;
  /** Default `trace`, which leaves the choice to the backend. */
  minLevel?: Level;
  /** The first context. */
  metadata?: Context;
  /** Throw a `TypeError` for wrong fields, instead of listing them in the record's `problems`. */
  strict?: boolean;
  /** Makes the id of each correlation. Default: 16 random hexadecimal digits. */
  generateId?: () => string;
  limits?: Partial<LogLimits>;
}

/** Makes records. None of its members needs `this`. */
export interface Logger {
  /** Logs a declared event. */
  event: <F extends Fields>(
    event: LogEvent<F>,
    ...fields: FieldsArgument<NoInfer<FieldValues<F>>>
  ) => void;
  /** Logs without a declaration, under the key `log`. */
  log: (level: Level, message: string, fields?: Readonly<Record<string, unknown>>) => void;
  /** Adds to the `metadata` of later records, here and in forks. A key keeps its first value. */
  addContext: (context: Context) => void;
  /** A logger for a branch of the work, with the next fork id and context of its own. */
  fork: (context?: Context) => Logger;
  /** Opens a unit of work, and logs its `start`. */
  correlate: <F extends StageFields>(
    group: CorrelationGroup<F>,
    ...fields: FieldsArgument<NoInfer<FieldValues<FieldsOfStage<F, "start">>>>
  ) => Correlation<F>;
}

type End<F extends StageFields, S extends Stage, Common extends Fields> = (
  ...fields: FieldsArgument<FieldValues<FieldsOfStage<F, S> & Common>>
) => void;

type Optional<Name extends string, Type> = Record<Name, { type: Type; optional: true }>;

/**
 * One unit of work. Only its first ending is logged. `durationMs` and `idleMs` are measured unless
 * they are given.
 */
export interface Correlation<F extends StageFields = Record<never, never>> extends Logger {
  readonly id: string;
  /** Resolves when it has ended, in whatever way. */
  readonly ended: Promise<void>;
  complete: End<F, "complete", Optional<"durationMs", "number">>;
  fail: End<F, "fail", Optional<"durationMs", "number"> & Optional<"error", "error">>;
  /** For work that has a timeout of its own. */
  timeout: End<F, "timeout", Optional<"durationMs" | "idleMs", "number">>;
}
