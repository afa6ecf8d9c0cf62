import { ProtocolError } from "../errors/errors.ts";
import type { GraphQLFormattedError, Path } from "../result/result.ts";
import { type Fields, isFields } from "../util/values.ts";

/** How a payload is written. `plain` is a first or single result, or a bare end marker. */
export type Dialect = "plain" | "flat" | "2022" | "id" | "envelope" | "heartbeat";

export type Errors = readonly GraphQLFormattedError[];

/** A `pending` entry of the id-based dialect. All patches with its id share this object. */
export interface Announcement {
  path: Path;
  label: string | undefined;
  /** How many items it has appended. */
  appended: number;
  /** What the tracker takes it to be about, kept here because a separate Map is slower to read. */
  recipients: unknown;
}

/** One change to a result, in no dialect. */
export interface Patch {
  /**
   * - `data`: merge `value` into the object at `path`.
   * - `items`: merge the items in `value` into the list at `path`, from `index` on.
   * - `entry`: `value` belongs at `index` of the list at `path`, as an item if that place is empty
   *   and as a fragment's data if it is filled.
   * - `pending`, `completed`, `failed`: the fragment or stream at `path` is now in that state.
   * - `errors`: something failed, and the server did not say where.
   */
  readonly kind: "data" | "items" | "entry" | "pending" | "completed" | "failed" | "errors";
  readonly path: Path;
  readonly label: string | undefined;
  readonly errors: Errors;
  readonly value?: unknown;
  /** With an `announcement`, counted from the end of the list's initial items. */
  readonly index?: number;
  readonly announcement?: Announcement;
  /** Set if a `data` patch brings the value of one deferred field: its response key. */
  readonly field?: string;
}

export const NO_ERRORS: readonly never[] = Object.freeze([]);

/** Reads `errors`, keeping even what is not in the specified form. */
export function readErrors(errors: unknown): Errors {
  if (errors == null) return NO_ERRORS;
  return [errors].flat().map((error: unknown) => {
    if (!isFields(error)) return { message: String(error) };
    // An in-process executor gives instances of GraphQLError.
    const fields = typeof error.toJSON === "function" ? (error.toJSON() as Fields) : error;
    return typeof fields.message === "string"
      ? (fields as unknown as GraphQLFormattedError)
      : { ...fields, message: JSON.stringify(fields) };
  });
}

export function readLabel({ label }: Fields): string | undefined {
  return typeof label === "string" ? label : undefined;
}

export function readPath(path: unknown): Path {
  if (!isPath(path)) throw new ProtocolError("sent an invalid path", path);
  return path;
}

export function isPath(path: unknown): path is Path {
  return (
    Array.isArray(path) &&
    path.every((key) => typeof key === "string" || (Number.isInteger(key) && key >= 0))
  );
}

/** Splits off the list index that ends a path, if one does. */
export function splitIndex(path: Path): [list: Path, index?: number] {
  const last = path[path.length - 1];
  return typeof last === "number" ? [path.slice(0, -1), last] : [path];
}

/** Reads `incremental`, `pending` or `completed`. */
export function readEntries(entries: unknown): readonly Fields[] {
  if (entries == null) return [];
  if (Array.isArray(entries) && entries.every(isFields)) return entries;
  throw new ProtocolError("sent entries that are not a list of objects", entries);
}
