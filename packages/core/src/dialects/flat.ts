import type { Fields } from "../util/values.ts";
import { type Errors, type Patch, splitIndex } from "./patch.ts";
import { readPathBasedEntry } from "./path-based.ts";

/**
 * `{ data, path, label }`, from graphql-helix, grafserv, Lighthouse and servers written for Relay.
 * It reads like an entry of the 2022 dialect, except that `data` may also be a streamed item.
 */
export function readFlatPayload(payload: Fields, errors: Errors): Patch {
  const patch = readPathBasedEntry(payload, errors);
  const [path, index] = splitIndex(patch.path);
  // A streamed item and a fragment on an item look the same, so placement decides by the list.
  return index === undefined || "items" in payload
    ? patch
    : { ...patch, kind: "entry", path, index };
}
