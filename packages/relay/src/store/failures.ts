// Relay suspends a fragment for as long as a field is missing and its operation is open. So each
// missing field of a failed fragment gets a null, with the server's errors, until it is fetched again.

import type { GraphQLFormattedError } from "@tranche/core";
import { type Batch, type Failure, type FragmentPart, nameOf, type Part } from "./batch.ts";
import { type Field, fieldsOf } from "./fields.ts";
import type { Guard } from "./guard.ts";
import { ERRORS, type Port, type StoreRecord, type Target } from "./internals.ts";

type Errors = readonly GraphQLFormattedError[];

/** The errors beside a null that no server sent. */
const standIns = new WeakSet<Errors>();

const errorsOf = (record: StoreRecord) => (record[ERRORS] ?? {}) as Record<string, Errors>;

/** Writes the failures of one operation's fragments, and takes them back. */
export function createFailures(port: Port, guard: Guard) {
  const { source } = port;
  const written: Field[] = [];
  /** By the name of each fragment that is still to come, the failures that have left it a field. */
  const pending = new Map<string, Set<Failure> | undefined>();
  /** By field, the fragments that select it. Only a failure has the `unread` ones added. */
  const selectors = new Map<string, string[]>();
  const unread = new Map<string, FragmentPart>();
  const due = new Set<Failure>();

  const clear = ([id, key]: Field) => guard.amend(id, (record) => withoutFailure(record, key));

  function findBringer(field: Field): string | undefined {
    for (const { name, target } of unread.values()) {
      for (const each of fieldsOf(target, port)) {
        const key = nameOf(...each);
        if (!selectors.get(key)?.push(name)) selectors.set(key, [name]);
      }
    }
    unread.clear();
    return selectors.get(nameOf(...field))?.find((name) => pending.has(name));
  }

  function write(failure: Failure, target: Target, { records }: Batch): void {
    const errors = [...failure.errors];
    standIns.add(errors);
    for (const field of fieldsOf(target, port)) {
      const [id, key] = field;
      const { __typename, [key]: value } = source.get(id)!;
      if (value !== undefined) continue;
      // A null in a field that another fragment is about to bring would fail that one too.
      const bringer = findBringer(field);
      if (bringer) {
        pending.set(bringer, (pending.get(bringer) ?? new Set<Failure>()).add(failure));
        continue;
      }
      const record: StoreRecord = records.get(id) ?? { __id: id, __typename };
      records.set(id, { ...record, [key]: null, [ERRORS]: { ...errorsOf(record), [key]: errors } });
      written.push(field);
    }
  }

  function settle({ name }: Part): void {
    for (const failure of pending.get(name) ?? []) due.add(failure);
    pending.delete(name);
    unread.delete(name);
  }

  return {
    clear,
    clearAll: (): void => written.splice(0).forEach(clear),

    /** Adds to a batch the nulls of the fragments that fail in it. */
    advance(batch: Batch): void {
      for (const part of batch.opened) {
        if (!("target" in part)) continue;
        pending.set(part.name, pending.get(part.name));
        unread.set(part.name, part);
      }
      batch.finished.forEach(settle);
      for (const { part } of batch.failed) settle(part);
      for (const failure of batch.failed) {
        const { part, errors } = failure;
        if ("target" in part && errors.length > 0) write(failure, part.target, batch);
      }
    },

    /** The failures to write again: a fragment that they left an object to may have brought only some of it. */
    takeDue(this: void): Failure[] {
      const failures = [...due];
      due.clear();
      return failures;
    },

    /** A new response begins. */
    reset(): void {
      for (const each of [pending, selectors, unread, due]) each.clear();
    },
  };
}

/** The record with a failed field missing again, so that its component suspends while it is fetched. */
function withoutFailure(record: StoreRecord, key: string): StoreRecord {
  if (!standIns.has(errorsOf(record)[key]!)) return record;
  const { [key]: _errors, ...others } = errorsOf(record);
  const { [key]: _null, [ERRORS]: _all, ...fields } = record;
  return Object.keys(others).length > 0 ? { ...fields, [ERRORS]: others } : fields;
}
