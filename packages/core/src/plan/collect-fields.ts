import type { Path } from "../result/result.ts";
import { getOrInsert } from "../util/maps.ts";
import type { Selection } from "./selection.ts";

/** All that an operation selects at one response path. The root is a field like the others. */
export interface CollectedField {
  readonly key: string;
  /** Each selection of the field, with the innermost deferred fragment around it. */
  readonly mentions: [field: Selection, owner: Selection | undefined][];
  /** The deferred fragments that select it, and `undefined` if it is also selected outside any. */
  readonly owners: Set<Selection | undefined>;
  /** The type conditions around every mention, which must hold for any object that has the field. */
  implies: readonly string[];
  /** The cache of {@link collectSubfields}. */
  subfields?: CollectedFields;
}

export type CollectedFields = ReadonlyMap<string, CollectedField>;

/**
 * The specification's `CollectSubfields`, for an object of unknown type. It runs only for the paths
 * that a response reaches, since a small document can describe millions.
 */
export function collectSubfields(parent: CollectedField): CollectedFields {
  return (parent.subfields ??= collect(parent.mentions));
}

/** What the operation selects at a path beneath a field, if anything. */
export function fieldAt(start: CollectedField, path: Path): CollectedField | undefined {
  let field: CollectedField | undefined = start;
  for (const key of path) if (typeof key === "string") field &&= collectSubfields(field).get(key);
  return field;
}

/** Whether several deferred fragments select a field by spreading the same named fragment. */
export function isSpreadTwice({ mentions, owners }: CollectedField): boolean {
  return new Set(mentions.map(([selection]) => selection)).size < owners.size;
}

function collect(mentions: CollectedField["mentions"]): CollectedFields {
  const fields = new Map<string, CollectedField>();
  /** For each named fragment under each owner, the type conditions common to all ways to it. */
  const visited = new Map<string, readonly string[]>();

  function visit(from: Selection, owner: Selection | undefined, types: readonly string[]): void {
    const common = (others = types) => others.filter((type) => types.includes(type));
    for (const selection of from.selections) {
      const { key, type } = selection;
      if (key) {
        const field = getOrInsert(fields, key, (): CollectedField => ({
          key,
          mentions: [],
          owners: new Set(),
          implies: types,
        }));
        field.mentions.push([selection, owner]);
        field.owners.add(owner);
        field.implies = common(field.implies);
        continue;
      }
      let inner = types;
      if (selection.parents.length > 1) {
        const id = `${selection.id} ${owner?.id}`;
        const before = visited.get(id);
        inner = common(before);
        if (inner.length === before?.length) continue;
        visited.set(id, inner);
      }
      if (type && !inner.includes(type)) inner = [...inner, type];
      visit(selection, selection.kind ? selection : owner, inner);
    }
  }

  for (const [selection, owner] of mentions) visit(selection, owner, []);
  return fields;
}
