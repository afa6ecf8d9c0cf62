import { isError } from "./record.ts";
import { sanitize } from "./sanitize.ts";

interface FieldTypes {
  string: string;
  number: number;
  boolean: boolean;
  error: Error;
}

/** Every type that a field can have. */
export const FIELD_TYPES = ["string", "number", "boolean", "error"] as const;

/** One field of an event. It is required unless it says otherwise. */
export interface Field {
  readonly type: (typeof FIELD_TYPES)[number];
  readonly optional?: boolean;
  readonly description?: string;
}

/** The fields of an event, by name. */
export type Fields = Readonly<Record<string, Field>>;

export type Empty = Record<never, never>;

type OptionalName<F> = { [N in keyof F]: F[N] extends { optional: true } ? N : never }[keyof F];

/** The values that fit declared fields. */
export type FieldValues<F extends Fields> = [keyof F] extends [never]
  ? Record<string, never>
  : { [N in Exclude<keyof F, OptionalName<F>>]: FieldTypes[F[N]["type"]] } & {
      [N in OptionalName<F>]?: FieldTypes[F[N]["type"]] | undefined;
    };

/** An argument that may be left out if none of its properties is required. */
export type FieldsArgument<Values> = Empty extends Values ? [fields?: Values] : [fields: Values];

/** Says how values differ from their declaration, without quoting any value. */
export function checkFields(fields: Fields, values: object): string[] {
  const given = new Map(Object.entries(values).filter(([, value]) => value !== undefined));
  const problems: string[] = [];
  for (const [name, { type, optional }] of Object.entries(fields)) {
    const actual = typeOf(given.get(name));
    if (!given.delete(name)) {
      if (!optional) problems.push(`${name} is missing`);
    } else if (actual !== type) {
      problems.push(`${name} must be of type ${type}, not ${actual}`);
    }
  }
  for (const name of given.keys()) problems.push(`${name} is not declared`);
  return problems.map(sanitize);
}

function typeOf(value: unknown): string {
  if (value === null || Number.isNaN(value)) return String(value as null);
  return isError(value) ? "error" : typeof value;
}
