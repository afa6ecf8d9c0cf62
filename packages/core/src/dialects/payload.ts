import { type Fields, isFields } from "../util/values.ts";
import { isEnvelope } from "./envelope.ts";
import { readFlatPayload } from "./flat.ts";
import { createIdBasedReader } from "./id-based.ts";
import { type Dialect, type Errors, type Patch, readEntries, readLabel } from "./patch.ts";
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

/** Where the contents of one result's payloads go, entry by entry and in order. */
export interface PatchSink {
  /** Takes an entry's errors and extensions first, so that they outlive a fault in the rest of it. */
  gather(entry: Fields): Errors;
  place(patch: Patch): void;
}

/** Returns a reader of the patches in one result's payloads. `errors` are the payload's own. */
export function createPatchReader(
  sink: PatchSink,
  maxFragments: number,
): (payload: Fields, errors: Errors) => void {
  const idBased = createIdBasedReader(maxFragments);

  function readIncremental(entry: Fields, errors: Errors): Patch {
    // Strawberry sends both an id and a path; the id decides.
    return (entry.id == null ? readPathBasedEntry : idBased.incremental)(entry, errors);
  }

  function readEach(entries: unknown, read: typeof readIncremental): void {
    for (const entry of readEntries(entries)) {
      const errors = sink.gather(entry);
      const hasOnlyErrors = (entry.id ?? entry.path ?? entry.data ?? entry.items) == null;
      sink.place(
        hasOnlyErrors
          ? { kind: "errors", path: [], label: readLabel(entry), errors }
          : read(entry, errors),
      );
    }
  }

  return (payload, errors) => {
    if (payload.path) sink.place(readFlatPayload(payload, errors));
    readEach(payload.pending, idBased.pending);
    readEach(payload.incremental, readIncremental);
    readEach(payload.completed, idBased.completed);
  };
}
