import type { Fields } from "../values.ts";
import { type Patch, readErrors, readLabel, readPath, splitIndex } from "./patch.ts";

/** `{ data, path, label }`: graphql-helix, grafserv and servers written for Relay. */
export function readFlatPayload(payload: Fields): Patch {
  const path = readPath(payload.path);
  const [list, index] = splitIndex(path);
  const { data: value } = payload;
  const label = readLabel(payload);
  const errors = readErrors(payload.errors);
  // A streamed item and a fragment on an item look the same; only the list can tell.
  if (index !== undefined) return { kind: "entry", path: list, label, errors, value, index };
  return { kind: value == null ? "failed" : "data", path, label, errors, value };
}
