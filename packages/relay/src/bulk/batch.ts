import Relay, {
  type GraphQLResponse,
  type HandleFieldPayload,
  type MutableRecordSource,
  type RecordSourceProxy,
} from "relay-runtime";
import { commit, type Normalized, Records } from "./internals.ts";

export type Ids = readonly (string | null)[];

/** A change to a list, to be made only if the list is still as the operation left it. */
export interface ListChange {
  readonly parentID: string;
  readonly storageKey: string;
  readonly before: Ids;
  readonly after: Ids;
}

export type Batch = ReturnType<typeof createBatch>;

/** Gathers writes, so that the store publishes them together. */
export function createBatch() {
  let records: MutableRecordSource | undefined;
  const handles: HandleFieldPayload[][] = [];
  const changes: ListChange[] = [];
  const reruns = new Set<HandleFieldPayload>();

  return {
    add({ source, fieldPayloads }: Normalized): void {
      handles.push(fieldPayloads);
      if (!records) return void (records = source);
      for (const id of source.getRecordIDs()) {
        const [earlier, record] = [records.get(id), source.get(id)!];
        records.set(id, earlier ? Records.update(earlier, record) : record);
      }
    },

    changeList: (change: ListChange): void => void changes.push(change),

    /** These handlers, such as a connection's, derive a field from a record that has changed. */
    rerun(handlers: Iterable<HandleFieldPayload>): void {
      for (const handler of handlers) reruns.add(handler);
    },

    toCommits(): GraphQLResponse[] {
      if (!records) return [];
      const commits = [
        commit(records, handles.flat(), (store) => changes.forEach((each) => apply(each, store))),
      ];
      // A commit runs its handlers before its updater, and these must see the longer lists.
      if (reruns.size > 0) commits.push(commit(Relay.RecordSource.create(), [...reruns], () => {}));
      return commits;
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
