import type { GraphQLFormattedError } from "@tranche/core";
import Relay, { type HandleFieldPayload, type MutableRecordSource } from "relay-runtime";
import { type Normalized, Records, type Target } from "./internals.ts";

/** A streamed list, in the store's terms. */
export interface StreamPart {
  readonly name: string;
  readonly dataID: string;
  readonly storageKey: string;
  /** Whether a handler builds a connection from it. Then that connection's edges are what shows. */
  readonly feedsConnection: boolean;
  /** The list and its items' fields. A connection that a handler builds has none. */
  readonly selection: Target | undefined;
}

/** A deferred fragment on one record. */
export interface FragmentPart {
  readonly name: string;
  readonly target: Target;
}

/** Something that a response has promised. Any response gives the same part the same `name`. */
export type Part = StreamPart | FragmentPart;

export interface Failure {
  readonly part: Part;
  readonly errors: readonly GraphQLFormattedError[];
}

export type Batch = ReturnType<typeof createBatch>;

export const nameOf = (dataID: string, key: string): string => `${dataID} ${key}`;

/** Tells handlers apart by the fields that they read and write. */
export const handlerKey = ({ dataID, fieldKey, handleKey }: HandleFieldPayload): string =>
  `${dataID} ${fieldKey} ${handleKey}`;

/** The record that a connection's handler builds, if that is what `handler` is. */
export const connectionOf = ({ handle, dataID, handleKey }: HandleFieldPayload) =>
  handle === "connection" ? Relay.generateClientID(dataID, handleKey) : undefined;

/** What one step of a response writes to the store, and which of its parts begin and end there. */
export function createBatch() {
  const batch = {
    records: Relay.RecordSource.create() as MutableRecordSource,
    /** Each runs once, when the records and lists are in place. */
    handlers: new Map<string, HandleFieldPayload>(),
    opened: [] as Part[],
    finished: [] as Part[],
    failed: [] as Failure[],

    runHandlers(added: Iterable<HandleFieldPayload>): void {
      for (const handler of added) batch.handlers.set(handlerKey(handler), handler);
    },

    add({ source, fieldPayloads }: Normalized): void {
      batch.runHandlers(fieldPayloads);
      const { records } = batch;
      if (records.size() === 0) return void (batch.records = source);
      for (const id of source.getRecordIDs()) {
        const [earlier, record] = [records.get(id), source.get(id)!];
        records.set(id, earlier ? Records.update(earlier, record) : record);
      }
    },
  };
  return batch;
}
