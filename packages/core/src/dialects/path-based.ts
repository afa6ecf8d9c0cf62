import { ProtocolError } from "../errors.ts";
import type { Fields } from "../values.ts";
import { type Patch, readErrors, readLabel, readPath, splitIndex } from "./patch.ts";

/** An `incremental` entry of the 2022 dialect: `{ path, data }` or `{ path, items }`. */
export function readPathBasedEntry(entry: Fields): Patch {
  const path = readPath(entry.path);
  const label = readLabel(entry);
  const errors = readErrors(entry.errors);
  const { data, items } = entry;
  if (data != null) return { kind: "data", path, label, errors, value: data };
  if (items === undefined) return { kind: "failed", path, label, errors };

  const [list, index] = splitIndex(path);
  if (items === null) return { kind: "failed", path: list, label, errors };
  if (index === undefined) throw new ProtocolError("sent items without an index", path);
  return { kind: "items", path: list, label, errors, value: items, index };
}
