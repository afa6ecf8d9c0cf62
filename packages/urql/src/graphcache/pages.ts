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
import { type Field, type Shape, shapeOf, type Slot } from "./shape.ts";

/** Names the list of which a field's value is one page. */
export const listOf = (slot: Slot, field: Field) =>
  slot.slice(0, -field.name.length) + field.pagedName;

/** Whether two queries differ at most in the page that they ask for. */
export function isPageOf(a: Operation, b: Operation): boolean {
  const names = (shape?: Shape): unknown =>
    [...(shape?.values() ?? [])].map((field) => [field.pagedName, names(field.shape)]);
  return a.query === b.query && String(names(shapeOf(a))) === String(names(shapeOf(b)));
}

/** Whether Graphcache has been seen to join the pages of one of `lists`. */
export const isJoined = (guard: Guard, lists: Iterable<string> = []) =>
  [...lists].some((list) => guard.reconciler!.joinedLists.has(list));

/** The other unfinished queries that are pages of one of `lists`, if Graphcache joins it. */
export function findOtherPages(guard: Guard, key: number, lists: ReadonlySet<string>): Operation[] {
  return [...(isJoined(guard, lists) ? guard.unfinished.values() : [])]
    .filter(({ pages }) => [...lists].some((list) => pages?.has(list)))
    .map(({ operation }) => operation)
    .filter((operation) => operation.key !== key);
}

/** Asks for a page as a new watcher would. */
export function finishPage({ client }: Guard, page: Operation): Promise<OperationResult> {
  const context = { [GUARD]: undefined, requestPolicy: "cache-first" } as const;
  return client.executeRequestOperation(makeOperation("query", page, context)).toPromise();
}

/** For each page, what the server last sent. The cache's reading has the other pages in it too. */
export const receivedData = new WeakMap<Operation, unknown>();

/**
 * Finishes the pages before `next`. Items may have been added meanwhile, so that the last no longer
 * reaches the cursor at which `next` begins. Then one more page is fetched for the gap.
 */
export async function finishPages(
  guard: Guard,
  pages: readonly Operation[],
  next: Operation,
): Promise<OperationResult[]> {
  const results = await Promise.all(pages.map((page) => finishPage(guard, page)));
  const name = findCursorVariable(next);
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
  return [await finishPage(guard, makeOperation("query", gap, next.context))];
}

/** The name of the variable that a query gives to an `after` argument. */
function findCursorVariable({ query }: Operation): string | undefined {
  return /\bafter\s*:\s*\$(\w+)/.exec(stringifyDocument(query))?.[1];
}
