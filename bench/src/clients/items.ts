import { findDifference } from "../harness/compare.ts";
import { times } from "../harness/numbers.ts";

export interface Item {
  readonly __typename?: string;
  readonly id: string;
  readonly name: string;
  readonly price: number;
}

export interface ItemsData {
  items: readonly Item[];
}

/** Relay's compiler makes up a label, and every client sends the same. */
export const LABEL = "Items$stream$items";

export function itemsQuery(isStreamed: boolean): string {
  const directive = isStreamed ? `@stream(label: "${LABEL}", initialCount: 0)` : "";
  return `query Items { items ${directive} { __typename id name price } }`;
}

export function createItem(n: number): Item {
  return { __typename: "Item", id: `item-${n}`, name: `Item number ${n}`, price: n % 1000 };
}

/** One item a payload, in the 2022 dialect: Yoga's default, which both stock clients read. */
export function itemPayloads(count: number): string[] {
  const patch = (n: number) => ({
    incremental: [{ items: [createItem(n)], path: ["items", n], label: LABEL }],
    hasNext: true,
  });
  const payloads = [
    { data: { items: [] }, hasNext: true },
    ...times(count, patch),
    { hasNext: false },
  ];
  return payloads.map((payload) => JSON.stringify(payload));
}

/** Compares with the first `count` items, whatever order a cache has put their fields in. */
export function findWrongItems(items: readonly Item[], count: number): string | undefined {
  const fieldsOf = (item?: Item) => [item?.__typename, item?.id, item?.name, item?.price];
  return findDifference(items.map(fieldsOf), times(count, createItem).map(fieldsOf));
}
