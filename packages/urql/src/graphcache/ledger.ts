import type { OperationResult } from "@urql/core";
import { forEachValue, idOf } from "../compare.ts";
import { isBroken } from "../operation.ts";
import { isContainer } from "../values.ts";
import { type Field, mapSlots, shapeOf, signatureOf, type Slot } from "./shape.ts";

/** A write to one field of one object. */
interface Entry {
  readonly signature: string | undefined;
  /** A scalar as the server sent it. Unknown if an updater wrote it. */
  readonly value?: unknown;
  /** Whether it came from the app, and not merely from a newer query. */
  readonly isEdit: boolean;
  /** The request during which it happened. */
  readonly request: number;
}

/** A signature that no value has. */
const UNKNOWN = "?";

export type Ledger = ReturnType<typeof createLedger>;

/** What others have written to the cache since a response began, which its late parts must not undo. */
export function createLedger() {
  const entries = new Map<Slot, Entry>();
  /** The ids, or else the types, that mutations named and that the response had not brought yet. */
  const awaited = new Set<unknown>();
  let request = 0;

  function record(slot: Slot, signature: string | undefined, isEdit: boolean, value?: unknown) {
    entries.set(slot, { signature, value, isEdit, request });
  }

  return {
    entries: entries as ReadonlyMap<Slot, Entry>,
    record,

    /** A request is going out, whose response will know of everything so far. */
    begin(): void {
      request++;
      awaited.clear();
    },

    /** The response to the latest request takes over. */
    forgetOlder(): void {
      for (const [slot, entry] of entries) if (entry.request < request) entries.delete(slot);
    },

    /** Records the fields of another operation's result, and returns their slots. */
    recordResult(result: OperationResult): Slot[] {
      const isEdit = result.operation.kind !== "query";
      return writesOf(result).map(({ slot, signature, value }) => {
        const found = entries.get(slot);
        const wasEdited = found?.request === request && found.isEdit;
        // A query may have been asked before an edit. Then only the cache knows which value stands.
        if (!isEdit && wasEdited && found.signature !== signature) record(slot, UNKNOWN, true);
        else record(slot, signature, isEdit || wasEdited, value);
        return slot;
      });
    },

    /**
     * Notes the objects that a mutation or an event names and that are not among `arrived`. An
     * updater cannot change what the cache does not hold yet, and leaves no sign that it tried.
     */
    awaitNamed({ operation, data }: OperationResult, arrived: unknown): void {
      if (!data) return;
      const named = namesIn(data);
      const typedIds = new Set([...named].map((name) => name.replace(/^\w+:/, "")));
      const scalars = Object.values(data as object).filter((value) => !isContainer(value));
      forEachValue([operation.variables, scalars], (value) => {
        if (!isContainer(value) && !typedIds.has(String(value))) named.add(`:${String(value)}`);
      });
      const present = namesIn(arrived, true);
      for (const name of named) if (!present.has(name) || name.endsWith(":")) awaited.add(name);
    },

    /** Whether `data` has brought an object that a mutation had named before it came. */
    hasOutdated: (data: unknown) =>
      awaited.size > 0 && [...namesIn(data, true)].some((name) => awaited.has(name)),

    /** The entry that a value would undo, if any. */
    conflictWith(value: unknown, slot: Slot, field: Field): Entry | undefined {
      const entry = value === undefined ? undefined : entries.get(slot);
      return entry && entry.signature !== signatureOf(value, field) ? entry : undefined;
    },
  };
}

type Write = Pick<Entry, "signature" | "value"> & { readonly slot: Slot };

/** Every open response hears of a result, which is gone through once for them all. */
const writesByResult = new WeakMap<OperationResult, Write[]>();

/** The fields that a result writes, but for the lists that it may hold only in part. */
function writesOf(result: OperationResult): Write[] {
  const known = writesByResult.get(result);
  if (known) return known;
  const { operation, data } = result;
  const isWhole = !result.hasNext && !isBroken(result);
  const writes: Write[] = [];
  function note(value: unknown, slot: Slot, field: Field): unknown {
    if (value !== undefined && (isWhole || (!field.isGrowing && !field.isStreamed))) {
      const signature = signatureOf(value, field);
      writes.push({ slot, signature, value: field.shape ? undefined : value });
    }
    return value;
  }
  mapSlots(data, shapeOf(operation), note, false, operation.kind === "query" ? "" : operation.kind);
  writesByResult.set(result, writes);
  return writes;
}

/** `Type:id` for each object, less whichever of the two it lacks. With `alsoUntyped`, `:id` as well. */
function namesIn(data: unknown, alsoUntyped = false): Set<string> {
  const names = new Set<string>();
  forEachValue(data, (value) => {
    if (!isContainer(value)) return;
    const id = idOf(value) ?? "";
    names.add(`${(value.__typename as string | undefined) ?? ""}:${id}`);
    if (alsoUntyped) names.add(`:${id}`);
  });
  names.delete(":");
  return names;
}
