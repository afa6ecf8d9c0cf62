// Graphcache takes any list that it holds for whole, for every query and in its storage. So a list
// that is still streaming is in the cache only while a draft writes or reads it, and is otherwise
// marked in a way that Graphcache itself reads as missing.

import { listOf } from "./pages.ts";
import { type Field, mapLists, mapSlots, type Shape, type Slot } from "./shape.ts";

/**
 * An item whose type is no string, which makes Graphcache miss the list that holds it. The prefix
 * is that of introspection types, which it does not look up in a schema.
 */
const MISSING_ITEM = { __typename: ["__"] };

export type Lists = ReturnType<typeof createLists>;

/** `write` stores the lists of some data and reads them back, and `read` only reads them. */
export function createLists(
  shape: Shape,
  read: () => unknown,
  write: (data: unknown) => unknown,
  joinedLists: Set<string>,
) {
  /** The lists that are short in the cache, or marked. */
  const own = new Set<Slot>();
  /** The lists that the cache holds whole, from elsewhere. They stay until the stream has ended. */
  const whole = new Set<Slot>();
  /** Own lists that could not be marked, since a mutation took away the way to them. */
  let unmarked = new Set<Slot>();
  /** The fields with arguments that no resolver joins into one list. */
  const unpaged = new Set<Field>();

  function forEachList(data: unknown, visit: (value: unknown, slot: Slot, field: Field) => void) {
    const each = (value: unknown, slot: Slot, field: Field) => {
      if (field.isGrowing && value !== undefined) visit(value, slot, field);
      return value;
    };
    mapSlots(data, shape, each, true);
  }

  function isWhole(value: unknown, field: Field): boolean {
    let found = value !== null;
    // With a schema, Graphcache reads a missing item as null.
    if (found)
      mapLists(value, field, (list) => (found &&= Array.isArray(list) && list[0] !== null));
    return found;
  }

  /** The pagination resolvers take a null page for absent, and would miss all pages for one item. */
  const mayBePage = (field: Field) => field.pagedName !== undefined && !unpaged.has(field);

  function mark(data: unknown): void {
    if (own.size === 0) return;
    const tried = new Map<Slot, Field>();
    unmarked = new Set(own);
    const marked = mapSlots(
      data,
      shape,
      (value, slot, field) => {
        if (!value || !unmarked.delete(slot)) return value;
        if (mayBePage(field)) return (tried.set(slot, field), null);
        return mapLists(value, field, (list) => list && [MISSING_ITEM, ...(list as [])]);
      },
      true,
    );

    const known = unpaged.size;
    forEachList(write(marked), (_, slot, field) => tried.has(slot) && unpaged.add(field));
    if (unpaged.size > known) return mark(data);
    for (const [slot, field] of tried) joinedLists.add(listOf(slot, field));
  }

  return {
    own: own as ReadonlySet<Slot>,
    mark,

    /** Learns which lists others have made whole. An optimistic update makes a short one look so. */
    survey(mayBeOptimistic: boolean): void {
      whole.clear();
      forEachList(read(), (value, slot, field) => {
        const isSuspect = own.has(slot) && (mayBeOptimistic || unmarked.has(slot));
        if (!isSuspect && isWhole(value, field)) yieldTo(slot);
      });
    },

    yieldTo,

    /** Whether a growing list may be written as it is now. From then on it counts as own. */
    claim(slot: Slot, field: Field): boolean {
      // A list of scalars has no item that could stand for the rest.
      if (whole.has(slot) || !field.shape) return false;
      own.add(slot);
      return true;
    },
  };

  function yieldTo(slot: Slot): void {
    own.delete(slot);
    whole.add(slot);
  }
}
