import type { HandleFieldPayload, MutableRecordSource, RecordSourceProxy } from "relay-runtime";
import type { Sink } from "../feed/payloads.ts";
import { applyHandlers, commit, type Normalized, Records } from "./internals.ts";
import { prepareUndo } from "./pages.ts";

export type Ids = readonly (string | null)[];

/** A change to a list, to be made only if the list is still as the operation left it. */
export interface ListChange {
  readonly parentID: string;
  readonly storageKey: string;
  readonly before: Ids;
  readonly after: Ids;
}

export type Batch = ReturnType<typeof createBatch>;

/** Tells handlers apart by the fields that they read and write. */
export const handlerKey = ({ dataID, fieldKey, handleKey }: HandleFieldPayload): string =>
  `${dataID} ${fieldKey} ${handleKey}`;

/** Gathers writes, so that the store publishes them together. */
export function createBatch() {
  let records: MutableRecordSource | undefined;
  const changes: ListChange[] = [];
  const handlers = new Map<string, HandleFieldPayload>();

  /** Each handler, such as a connection's, runs once: when the records and lists are in place. */
  function runHandlers(added: Iterable<HandleFieldPayload>): void {
    for (const handler of added) handlers.set(handlerKey(handler), handler);
  }

  return {
    runHandlers,
    changeList: (change: ListChange): void => void changes.push(change),

    add({ source, fieldPayloads }: Normalized): void {
      runHandlers(fieldPayloads);
      if (!records) return void (records = source);
      for (const id of source.getRecordIDs()) {
        const [earlier, record] = [records.get(id), source.get(id)!];
        records.set(id, earlier ? Records.update(earlier, record) : record);
      }
    },

    /** `isRetry`: the batch replaces an earlier response, whose pages must be taken back. */
    send(sink: Sink, isRetry: boolean): void {
      if (!records) return;
      const all = [...handlers.values()];
      let undos: ReturnType<typeof prepareUndo>[] = [];
      // The earlier pages are read in a commit of their own, because the next overwrites them.
      if (isRetry) {
        sink.next(commit((store) => (undos = all.map((one) => prepareUndo(one, store)))));
      }
      sink.next(
        commit((store) => {
          for (const undo of undos) undo?.(store);
          for (const change of changes) apply(change, store);
          applyHandlers(all, store);
        }, records),
      );
    },
  };
}

function apply({ parentID, storageKey, before, after }: ListChange, store: RecordSourceProxy) {
  const parent = store.get(parentID);
  const current = parent?.getLinkedRecords(storageKey);
  const isUntouched =
    current?.length === before.length &&
    current.every((item, index) => (item && item.getDataID()) === before[index]);
  if (!isUntouched) return;
  const items = after.map((id, index) =>
    id === before[index] ? current[index] : id && store.get(id),
  );
  parent!.setLinkedRecords(items as typeof current, storageKey);
}
