// Graphcache takes any list that it holds for whole, for every query and in its storage. So a list
// that is still streaming is in the cache only while a draft writes or reads it, and is otherwise
// marked in a way that Graphcache itself reads as missing. So is a page that lacks deferred fields:
// joined to the other pages, it would make a query that needs those fields miss them all.

import { idOf } from "../compare.ts";
import { isContainer } from "../values.ts";
import { listOf } from "./pages.ts";
import { type Field, mapSlots, type Shape, type Slot } from "./shape.ts";

/**
 * An item whose type is no string, which makes Graphcache miss the list that holds it. The prefix
 * is that of introspection types, which it does not look up in a schema.
 */
const MISSING_ITEM = { __typename: ["__"] };

/** Graphcache, by a document that has only the lists. */
interface ListCache {
  read(): unknown;
  /** Reads the items' fields too. */
  readItems(): unknown;
  /** Stores the lists of `data`, and reads them back. */
  write(data: unknown): unknown;
}

type Visit = (value: unknown, slot: Slot, field: Field) => void;

export function createLists(shape: Shape, cache: ListCache, joinedLists: Set<string>) {
  /** The lists that are unfinished in the cache, or marked. */
  const own = new Set<Slot>();
  /** The lists that the cache holds whole, from elsewhere. They stay until the response has ended. */
  const whole = new Set<Slot>();
  /** Own lists that could not be marked, since a mutation took away the way to them. */
  let unmarked = new Set<Slot>();
  /** The fields with arguments that no resolver joins into one list. */
  const unpaged = new Set<Field>();

  const mayBePage = (field: Field) => field.pagedName !== undefined && !unpaged.has(field);

  function isUnfinishedList(value: unknown, field: Field): boolean {
    if (!isContainer(value) || field.isGrowing) return isContainer(value);
    return field.hasDeferred && mayBePage(field) && itemsOf(value) !== undefined;
  }

  function forEachField(data: unknown, visit: Visit): void {
    mapSlots(data, shape, (...args) => (visit(...args), args[0]), true);
  }

  function isWhole(value: unknown, field: Field): boolean {
    let found = true;
    // With a schema, Graphcache reads a missing item as null.
    mapStreams(value, field, (list) => (found &&= Array.isArray(list) && list[0] !== null));
    return found;
  }

  function idsBySlot(data: unknown): Map<Slot, unknown[] | undefined> {
    const ids = new Map<Slot, unknown[] | undefined>();
    forEachField(data, (value, slot) => ids.set(slot, itemsOf(value)?.map(idOf)));
    return ids;
  }

  /** With a schema, a pagination resolver gives the other pages, or none, for a page that it lacks. */
  function createPageCheck(response: unknown) {
    let sent: ReturnType<typeof idsBySlot> | undefined;
    let held: typeof sent;
    return function isAbsentPage(value: unknown, slot: Slot, field: Field): boolean {
      if (!mayBePage(field) || (!field.isLaterPage && itemsOf(value)?.length !== 0)) return false;
      const ids = (sent ??= idsBySlot(response)).get(slot) ?? [];
      const heldIds = new Set((held ??= idsBySlot(cache.readItems())).get(slot));
      return ids.length > 0 && !ids.some((id) => heldIds.has(id));
    };
  }

  function yieldTo(slot: Slot): void {
    own.delete(slot);
    whole.add(slot);
  }

  function mark(data: unknown): void {
    if (own.size === 0) return;
    const nulled = new Map<Slot, Field>();
    unmarked = new Set(own);

    function markField(value: unknown, slot: Slot, field: Field): unknown {
      if (!value || !unmarked.delete(slot)) return value;
      // The pagination resolvers take a null page for absent, and would miss all pages for one item.
      if (mayBePage(field)) return (nulled.set(slot, field), null);
      if (!field.isGrowing) own.delete(slot);
      return mapStreams(value, field, (list) => list && [MISSING_ITEM, ...(list as unknown[])]);
    }

    const known = unpaged.size;
    forEachField(cache.write(mapSlots(data, shape, markField, true)), (value, slot, field) => {
      if (value === null && nulled.has(slot)) unpaged.add(field);
    });
    if (unpaged.size > known) return mark(data);
    for (const [slot, field] of nulled) joinedLists.add(listOf(slot, field));
  }

  return {
    own: own as ReadonlySet<Slot>,
    mark,
    yieldTo,

    /** Calls `visit` with each list of a response that is not whole until the response is. */
    forEach(data: unknown, visit: Visit): void {
      forEachField(data, (value, slot, field) => {
        if (isUnfinishedList(value, field)) visit(value, slot, field);
      });
    },

    /** Learns which lists others have made whole. An optimistic update makes a short one look so. */
    survey(response: unknown, mayBeOptimistic: boolean): void {
      const isAbsentPage = createPageCheck(response);
      whole.clear();
      this.forEach(cache.read(), (value, slot, field) => {
        const isSuspect = own.has(slot) && (mayBeOptimistic || unmarked.has(slot));
        if (!isSuspect && isWhole(value, field) && !isAbsentPage(value, slot, field)) yieldTo(slot);
      });
    },

    /** Whether a field's value may be written as it is now. An unfinished list then counts as own. */
    claim(value: unknown, slot: Slot, field: Field): boolean {
      if (!isUnfinishedList(value, field)) return true;
      // A list of scalars has no item that could stand for the rest.
      if (whole.has(slot) || !field.shape) return !field.isGrowing;
      own.add(slot);
      return true;
    },
  };
}

/** The items of a list or of a connection. */
function itemsOf(value: unknown): unknown[] | undefined {
  const items = isContainer(value) && (value.edges ?? value.nodes ?? value);
  return Array.isArray(items) ? items : undefined;
}

/** Changes the streamed list that a field is, or those that are directly in its connection. */
function mapStreams(value: unknown, field: Field, edit: (list: unknown) => unknown): unknown {
  if (!field.isGrowing) return value;
  if (field.isStreamed) return edit(value);
  const copy = { ...(value as Record<string, unknown>) };
  for (const [key, child] of field.shape!) if (child.isStreamed) copy[key] = edit(copy[key]);
  return copy;
}
