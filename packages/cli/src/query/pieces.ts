import type { Path } from "@tranche/core";
import { isPathKey } from "../terminal/format.ts";

/** Some data in a payload, and where the server says it belongs. */
export interface Piece {
  label: string | undefined;
  /** Absent for a result of its own: the first, or a subscription's event. */
  path: Path | undefined;
  /** The size of its JSON. */
  bytes: number;
  /** For a stream, how many items it has. */
  items: number | undefined;
}

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const entriesOf = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(isFields) : []);
const sizeOf = (value: Fields): number => Buffer.byteLength(JSON.stringify(value));

/**
 * Takes raw payloads apart, for display only: events say how large a payload was, but not what it
 * was for. Payloads come here unchecked, and what is wrong with them is for core to report.
 */
export function createPieceReader(isItem: (piece: Piece) => boolean) {
  const announced = new Map<unknown, Fields>();

  function readEntry(entry: Fields): Piece {
    const { label, path: given } = announced.get(entry.id) ?? entry;
    const path: Path = Array.isArray(given) ? given.filter(isPathKey) : [];
    const list = typeof path.at(-1) === "number" ? path.slice(0, -1) : path;
    const piece = { label: typeof label === "string" ? label : undefined, bytes: sizeOf(entry) };
    if (Array.isArray(entry.items)) return { ...piece, path: list, items: entry.items.length };
    return { ...piece, path, items: undefined };
  }

  /** The flat dialect writes a streamed item like a fragment on that item. */
  function readFlat(payload: Fields): Piece {
    const piece = readEntry(payload);
    return isItem(piece) ? { ...piece, path: piece.path!.slice(0, -1), items: 1 } : piece;
  }

  return (value: unknown): Piece[] => {
    const payload = isFields(value) && isFields(value.payload) ? value.payload : value;
    if (!isFields(payload)) return [];
    if (payload.path) return [readFlat(payload)];

    const { incremental, ...result } = payload;
    for (const entry of entriesOf(payload.pending)) {
      if (entry.id != null) announced.set(entry.id, entry);
    }
    const pieces = entriesOf(incremental).map(readEntry);
    for (const { id } of entriesOf(payload.completed)) announced.delete(id);
    if ((result.data ?? result.errors) == null) return pieces;
    const bytes = sizeOf(result);
    return [{ label: undefined, path: undefined, bytes, items: undefined }, ...pieces];
  };
}
