// Relay suspends a fragment for as long as a field is missing and its operation is open. So each
// missing field of a failed fragment gets a null, with the server's errors, until it is fetched again.

import type { GraphQLFormattedError } from "@tranche/core";
import type { MutableRecordSource } from "relay-runtime";
import type { Field } from "./fields.ts";
import { ERRORS, type Source, type StoreRecord } from "./internals.ts";

export type Errors = readonly GraphQLFormattedError[];

/** The errors beside a null that no server sent. */
const standIns = new WeakSet<Errors>();

const errorsOf = (record: StoreRecord) => (record[ERRORS] ?? {}) as Record<string, Errors>;

/** Fails in `records` those of the fields that the store lacks, and returns them. */
export function writeFailure(
  fields: Field[],
  given: Errors,
  records: MutableRecordSource,
  source: Source,
): Field[] {
  const errors = [...given];
  standIns.add(errors);
  const missing = fields.filter(([id, key]) => source.get(id)![key] === undefined);
  for (const [id, key] of missing) {
    const record: StoreRecord = records.get(id) ?? {
      __id: id,
      __typename: source.get(id)!.__typename,
    };
    records.set(id, { ...record, [key]: null, [ERRORS]: { ...errorsOf(record), [key]: errors } });
  }
  return missing;
}

/** The record with a failed field missing again, so that its component suspends while it is fetched. */
export function withoutFailure(record: StoreRecord, key: string): StoreRecord {
  if (!standIns.has(errorsOf(record)[key]!)) return record;
  const { [key]: _errors, ...others } = errorsOf(record);
  const { [key]: _null, [ERRORS]: _all, ...fields } = record;
  return Object.keys(others).length > 0 ? { ...fields, [ERRORS]: others } : fields;
}
