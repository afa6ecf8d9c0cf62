import Relay, {
  type HandleFieldPayload,
  type RecordProxy,
  type RecordSourceProxy,
} from "relay-runtime";
import { refOf, refsOf, type Source } from "./internals.ts";
import { type Edits, startsWith } from "./lists.ts";

/**
 * Relay only ever adds a further page to a connection, and refuses it once the connection's cursor
 * has moved on. So before a retry writes such a page again, the first response's must be taken out.
 * This reads what that page added, and returns a function that removes it.
 */
export function prepareUndo(
  { handle, args, dataID, fieldKey, handleKey }: HandleFieldPayload,
  before: RecordSourceProxy,
): ((store: RecordSourceProxy) => void) | undefined {
  const origin: string | null | undefined = args.after ?? args.before;
  if (handle !== "connection" || origin == null) return undefined;

  const { CURSOR, EDGES, END_CURSOR, NODE, PAGE_INFO, START_CURSOR } =
    Relay.ConnectionInterface.get();
  const side = args.after == null ? START_CURSOR : END_CURSOR;
  const cursorOf = (connection: RecordProxy) =>
    connection.getLinkedRecord(PAGE_INFO)?.getValue(side);
  const keyOf = (edge: RecordProxy | null) =>
    [edge?.getValue(CURSOR), edge?.getLinkedRecord(NODE)?.getDataID()].join();

  const page = before.get(dataID)?.getLinkedRecord(fieldKey);
  if (!page) return undefined;
  const pageCursor = cursorOf(page);
  const added = new Set(page.getLinkedRecords(EDGES)?.map(keyOf));
  // The new page info may come after its edges, and until then the old must not move the cursor.
  page.getLinkedRecord(PAGE_INFO)?.setValue(null, side);

  return (store) => {
    const connection = store.get(dataID)?.getLinkedRecord(handleKey);
    // At any other cursor, the connection has been refetched or has grown past this page.
    if (!connection || ![origin, pageCursor].includes(cursorOf(connection))) return;
    const kept = connection.getLinkedRecords(EDGES)?.filter((edge) => !added.has(keyOf(edge)));
    connection.setLinkedRecords(kept ?? [], EDGES);
    connection.getLinkedRecord(PAGE_INFO)?.setValue(origin, side);
  };
}

export const isFurtherPage = ({ args }: HandleFieldPayload): boolean =>
  (args.after ?? args.before) != null;

/** Whether a connection begins with the edges that a batch has for its first page, apart from later `edits`. */
export function beginsWithPage(
  connectionID: string,
  { dataID, fieldKey }: HandleFieldPayload,
  records: Pick<Source, "get">,
  source: Source,
  edits: Edits | undefined,
): boolean {
  const { EDGES, NODE } = Relay.ConnectionInterface.get();
  const read = (id: string | null | undefined, key: string) =>
    id && (records.get(id)?.[key] ?? source.get(id)?.[key]);
  const page = refsOf(records.get(refOf(read(dataID, fieldKey))!)?.[EDGES]) ?? [];
  const edges = refsOf(source.get(connectionID)?.[EDGES]) ?? [];
  const keyOf = (edge: string | null) => refOf(read(edge, NODE)) ?? null;
  const isUnedited = (edge: string | null) => !edits?.has(keyOf(edge));
  return startsWith(edges.filter(isUnedited), page.filter(isUnedited), keyOf);
}
