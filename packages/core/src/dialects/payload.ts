import { type Fields, isFields } from "../values.ts";
import { isEnvelope } from "./envelope.ts";
import { readFlatPayload } from "./flat.ts";
import { createIdBasedReader } from "./id-based.ts";
import { type Dialect, type PatchSink, readEntries } from "./patch.ts";
import { readPathBasedEntry } from "./path-based.ts";

/** Decided per payload, since the first one looks the same in most dialects. */
export function detectDialect(payload: Fields): Dialect {
  const { incremental } = payload;
  if (isEnvelope(payload)) return "envelope";
  if (payload.pending || payload.completed) return "id";
  if (incremental) return readEntries(incremental)[0]?.id == null ? "2022" : "id";
  if (payload.path) return "flat";
  const { data, errors, hasNext, extensions } = payload;
  return data === undefined && (errors ?? hasNext ?? extensions) == null ? "heartbeat" : "plain";
}

/** Whether the payload says that more follow; `undefined` if it does not say. */
export function readHasNext({ hasNext, extensions }: Fields): boolean | undefined {
  if (typeof hasNext === "boolean") return hasNext;
  const isFinal = isFields(extensions) && extensions.is_final !== undefined;
  return isFinal ? !extensions.is_final : undefined;
}

/** Whether the payload is a result of its own, as opposed to a change to one. */
export function isRootPayload(payload: Fields): boolean {
  return !payload.path && !payload.label && (payload.data ?? payload.errors) != null;
}

/** Returns a reader of one result's payloads, which gives their patches to `sink` in order. */
export function createPatchReader(sink: PatchSink): (payload: Fields) => void {
  const idBased = createIdBasedReader();

  return (payload) => {
    if (payload.path) sink(readFlatPayload(payload));
    for (const entry of readEntries(payload.pending)) sink(idBased.pending(entry));
    for (const entry of readEntries(payload.incremental)) {
      // Strawberry sends both an id and a path; the id decides.
      const patch = entry.id == null ? readPathBasedEntry(entry) : idBased.incremental(entry);
      sink(patch, entry.extensions);
    }
    for (const entry of readEntries(payload.completed)) sink(idBased.completed(entry));
  };
}
