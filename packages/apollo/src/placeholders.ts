import type { DocumentNode } from "@apollo/client/core";
import type { FragmentChange, Path } from "@tranche/core";
import type { Defers } from "./defers.ts";
import { createFieldFinder, responseKeyOf } from "./fields.ts";
import { type Fields, isFields, keyOf, valueAt } from "./values.ts";

/**
 * Lighthouse and gqlgen send `null` for a deferred field until its value comes. In the cache that
 * would pass for an answer, and outlive a response that is cut or left. Returns a function that
 * gives each unfinished result of one response without those nulls.
 */
export function createPlaceholderFilter(query: DocumentNode, defers: Defers) {
  const { listFields, bodiesAt } = createFieldFinder(query);
  /** The objects that may hold placeholders, and those that each held in the last result. */
  const objects = new Map<string, { path: Path; keys: string[] }>();

  /** The nulls of an object that only pending fragments select. */
  function findPlaceholders(object: unknown, path: Path, known: string[]): string[] {
    const nulls = isFields(object) ? Object.keys(object).filter((key) => object[key] === null) : [];
    if (nulls.length === 0) return nulls;
    const arrived = bodiesAt(path)
      .flatMap((body) => listFields(body, (node) => !defers.isUntouched(path, node)))
      .map(responseKeyOf);
    // Unlabelled fragments cannot be told apart, so a placeholder stays one until all have come.
    const awaited = defers.isPending(path) ? known : [];
    return nulls.filter((key) => awaited.includes(key) || !arrived.includes(key));
  }

  return (data: Fields, changes: readonly FragmentChange[]): Fields => {
    for (const { kind, path, state } of changes) {
      if (kind !== "fragment" || state !== "pending") continue;
      const id = keyOf(path);
      if (!objects.has(id)) objects.set(id, { path, keys: [] });
    }

    const copies = new Set<unknown>();
    function own(value: unknown): Fields {
      if (!copies.has(value)) value = Array.isArray(value) ? [...value] : { ...(value as Fields) };
      copies.add(value);
      return value as Fields;
    }

    for (const [id, { path, keys: known }] of objects) {
      const keys = findPlaceholders(valueAt(data, path), path, known);
      if (keys.length > 0) objects.set(id, { path, keys });
      else objects.delete(id);
      for (const key of keys) {
        let object = (data = own(data));
        for (const step of path) object = object[step] = own(object[step]);
        delete object[key];
      }
    }
    return data;
  };
}
