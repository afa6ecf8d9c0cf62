import { ProtocolError } from "../errors/errors.ts";
import type { Fields } from "../util/values.ts";
import { type Errors, type Patch, readLabel, readPath, splitIndex } from "./patch.ts";

/** An `incremental` entry of the 2022 dialect: `{ path, data }` or `{ path, items }`. */
export function readPathBasedEntry(entry: Fields, errors: Errors): Patch {
  const path = readPath(entry.path);
  const label = readLabel(entry);
  const { data, items } = entry;
  if (data != null || items === undefined) {
    return { kind: data == null ? "failed" : "data", path, label, errors, value: data };
  }

  const [list, index] = splitIndex(path);
  if (items === null) return { kind: "failed", path: list, label, errors };
  if (index === undefined) throw new ProtocolError("sent items without an index", path);
  return { kind: "items", path: list, label, errors, value: items, index };
}
