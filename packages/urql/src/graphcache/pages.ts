// A resolver such as `relayPagination` joins the results of several queries into one list. A page
// that was left unfinished would be a hole in it, so the next page has it finished first.

import {
  createRequest,
  makeOperation,
  stringifyDocument,
  type Operation,
  type OperationResult,
} from "@urql/core";
import { forEachValue } from "../compare.ts";
import { GUARD, type Guard } from "../guard.ts";
import { isBroken } from "../operation.ts";
import { type Fields, isContainer } from "../values.ts";
import { type Field, mapSlots, type Shape, shapeOf, type Slot } from "./shape.ts";

/** Names the list of which a field's value is one page. */
export const listOf = (slot: Slot, field: Field) =>
  slot.slice(0, -field.name.length) + field.pagedName;

/** The number of items of each list or connection in `data` that has arguments, by {@link listOf}. */
export function measurePages(data: unknown, shape: Shape): Map<string, number> {
  const lengths = new Map<string, number>();
  mapSlots(data, shape, (value, slot, field) => {
    const list = isContainer(value) && (value.edges ?? value.nodes ?? value);
    if (field.pagedName && Array.isArray(list)) lengths.set(listOf(slot, field), list.length);
    // The fields of a list's items are not looked at, which keeps this cheap.
    return Array.isArray(value) ? undefined : value;
  });
  return lengths;
}

/** Whether two queries differ at most in the page that they ask for. */
export function isPageOf(a: Operation, b: Operation): boolean {
  const names = (shape?: Shape): unknown =>
    [...(shape?.values() ?? [])].map((field) => [field.pagedName, names(field.shape)]);
  return a.query === b.query && String(names(shapeOf(a))) === String(names(shapeOf(b)));
}

/** The other unfinished queries that are pages of the same joined lists, and whether one came first. */
export function findOtherPages(guard: Guard, key: number, lists: readonly string[]) {
  const joined = lists.filter((list) => guard.reconciler!.joinedLists.has(list));
  const operations: Operation[] = [];
  let isPastOwn = false;
  let hasEarlier = false;
  for (const [other, { operation, pages }] of joined[0] ? guard.unfinished : []) {
    isPastOwn ||= other === key;
    // One that is waiting itself may be waiting for this one.
    if (other === key || guard.watches.get(other)?.draft?.isWaiting()) continue;
    if (!pages?.some((list) => joined.includes(list))) continue;
    operations.push(operation);
    hasEarlier ||= !isPastOwn;
  }
  return { operations, hasEarlier };
}

/** For each page, what the server last sent. The cache's reading has the other pages in it too. */
export const receivedData = new WeakMap<Operation, unknown>();

/**
 * Asks for pages as a new watcher would. Items may have been added meanwhile, so that the last no
 * longer reaches the cursor at which `next` begins. Then one more page is fetched for the gap.
 */
export async function finishPages(
  { client }: Guard,
  pages: readonly Operation[],
  next: Operation | undefined,
): Promise<OperationResult[]> {
  const context = { [GUARD]: undefined, requestPolicy: "cache-first" } as const;
  const finish = (page: Operation) =>
    client.executeRequestOperation(makeOperation("query", page, context)).toPromise();
  const results = await Promise.all(pages.map(finish));

  const name = next && findCursorVariable(next);
  const cursor = name && (next.variables as Fields | undefined)?.[name];
  if (!cursor || results.some(isBroken)) return results;
  let endCursor: unknown;
  let isReached = false;
  for (const { operation } of results) {
    forEachValue(receivedData.get(operation), (value) => {
      isReached ||= value === cursor;
      if (isContainer(value)) endCursor = value.endCursor ?? endCursor;
    });
  }
  if (isReached || !endCursor) return results;
  const gap = createRequest(next.query, { ...next.variables, [name]: endCursor });
  return [await finish(makeOperation("query", gap, next.context))];
}

/** The name of the variable that a query gives to an `after` argument. */
function findCursorVariable({ query }: Operation): string | undefined {
  return /\bafter\s*:\s*\$(\w+)/.exec(stringifyDocument(query))?.[1];
}
