import type { Empty, Fields } from "./fields.ts";
import type { Level } from "./levels.ts";

/** An event as it is declared in a group. */
export interface EventDeclaration {
  readonly level: Level;
  /** The same for every record, so that it can be searched for. What varies is a field. */
  readonly message: string;
  /** For the documentation: when it is logged. */
  readonly description: string;
  readonly fields?: Fields;
}

/** An event that can be logged. */
export interface LogEvent<F extends Fields = Fields> extends EventDeclaration {
  /** Its group's key, a dot and its name. */
  readonly key: string;
  readonly fields: F;
}

/** Events that belong together. It is plain data. */
export interface EventGroup<Events = Readonly<Record<string, LogEvent>>> {
  readonly key: string;
  readonly description: string;
  readonly events: Events;
}

type Declarations = Readonly<Record<string, EventDeclaration>>;
type FieldsAt<T, Key extends string> = T extends Record<Key, infer F extends Fields> ? F : Empty;
type Defined<D> = { readonly [Name in keyof D]: LogEvent<FieldsAt<D[Name], "fields">> };

/** Declares a group of events. The event `added` of the group `cart` has the key `cart.added`. */
export function defineGroup<const D extends Declarations>(
  group: EventGroup<D>,
): EventGroup<Defined<D>> {
  const events = Object.entries(group.events).map(([name, event]) => [
    name,
    { key: `${group.key}.${name}`, ...event, fields: event.fields ?? {} },
  ]);
  return { ...group, events: Object.fromEntries(events) as Defined<D> };
}

/** The automatic events of a correlation. */
export type Stage = "start" | "complete" | "fail" | "timeout";

/** The fields that a correlation adds to its automatic events. */
export type StageFields = { readonly [S in Stage]?: Fields };

/** The fields of one automatic event, beside those that every correlation has. */
export type FieldsOfStage<F extends StageFields, S extends Stage> = FieldsAt<F, S>;

/** A kind of work, for `logger.correlate`. */
export interface CorrelationGroup<
  F extends StageFields = StageFields,
  Events = Empty,
> extends EventGroup<Events & Readonly<Record<Stage, LogEvent>>> {
  readonly fields?: F;
  /** How long it may go without a record. Default 5 minutes; `0` and `Infinity` turn it off. */
  readonly idleTimeoutMs?: number;
}

/** What {@link defineCorrelation} takes: a group whose own events are optional. */
export interface CorrelationDeclaration<F extends StageFields, D> extends Omit<
  CorrelationGroup<F>,
  "events"
> {
  readonly events?: D & { readonly [S in Stage]?: never };
}

const durationMs = { type: "number", description: "Time since the start." } as const;

/** Declares a group that also has the events `start`, `complete`, `fail` and `timeout`. */
export function defineCorrelation<
  const F extends StageFields = Empty,
  const D extends Declarations = Empty,
>(declaration: CorrelationDeclaration<F, D>): CorrelationGroup<F, Defined<D>> {
  const { key, fields } = declaration;
  const stage = (name: Stage, level: Level, verb: string, common: Fields): EventDeclaration => ({
    level,
    message: `${key} ${verb}`,
    description: `The ${key} has ${verb}.`,
    fields: { ...common, ...fields?.[name] },
  });
  const events = {
    start: stage("start", "info", "started", {}),
    ...declaration.events,
    complete: stage("complete", "info", "completed", { durationMs }),
    fail: stage("fail", "error", "failed", {
      durationMs,
      error: { type: "error", optional: true, description: "The cause, if one was given." },
    }),
    timeout: stage("timeout", "error", "timed out", {
      durationMs,
      idleMs: { type: "number", description: "How long nothing had happened." },
    }),
  };
  return defineGroup({ ...declaration, events }) as CorrelationGroup<F, Defined<D>>;
}
