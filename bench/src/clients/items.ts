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

/** What a query asks to have sent later. Every shape ends in the same list of items. */
export interface Shape {
  readonly isStreamed: boolean;
  /** The fields that each item defers, each in a fragment of its own. */
  readonly deferred: readonly ("name" | "price")[];
  readonly initialCount?: number;
}

export const UNSTREAMED: Shape = { isStreamed: false, deferred: [] };
export const STREAMED: Shape = { isStreamed: true, deferred: [] };

/** Relay's compiler makes up the labels, and every client sends the same. */
export const LABEL = "Items$stream$items";
export const deferLabel = (field: string): string => `Items$defer$${field}`;

export function itemsQuery({ isStreamed, deferred, initialCount = 0 }: Shape): string {
  const stream = isStreamed ? `@stream(label: "${LABEL}", initialCount: ${initialCount})` : "";
  const fields = (["name", "price"] as const).map((field) =>
    deferred.includes(field) ? `...Item_${field} @defer(label: "${deferLabel(field)}")` : field,
  );
  const fragments = deferred.map((field) => `fragment Item_${field} on Item { ${field} }`);
  return `query Items { items ${stream} { __typename id ${fields.join(" ")} } } ${fragments.join(" ")}`;
}

export function createItem(n: number): Item {
  return { __typename: "Item", id: `item-${n}`, name: `Item number ${n}`, price: n % 1000 };
}

/** Yoga's default is 2022, which stock Apollo and urql read. Stock Relay reads only flat payloads. */
export type Dialect = "2022" | "flat";

/** One item or fragment a payload. A streamed item's fragments follow it; a list's come field by field. */
export function itemPayloads(count: number, shape = STREAMED, dialect: Dialect = "2022"): string[] {
  const { isStreamed, deferred, initialCount = 0 } = shape;
  const begin = (n: number) =>
    Object.fromEntries(
      Object.entries(createItem(n)).filter(([key]) => !deferred.some((field) => field === key)),
    );
  const wrap = (patch: object) =>
    dialect === "flat" ? { ...patch, hasNext: true } : { incremental: [patch], hasNext: true };
  const item = (n: number) =>
    wrap({
      ...(dialect === "flat" ? { data: begin(n) } : { items: [begin(n)] }),
      path: ["items", n],
      label: LABEL,
    });
  const fragment = (n: number, field: keyof Item) =>
    wrap({ data: { [field]: createItem(n)[field] }, path: ["items", n], label: deferLabel(field) });

  const first = isStreamed ? initialCount : count;
  const payloads = [
    { data: { items: times(first, begin) }, hasNext: true },
    ...deferred.flatMap((field) => times(first, (n) => fragment(n, field))),
    ...times(count - first, (at) => first + at).flatMap((n) => [
      item(n),
      ...deferred.map((field) => fragment(n, field)),
    ]),
    dialect === "flat" ? { data: null, extensions: { is_final: true } } : { hasNext: false },
  ];
  return payloads.map((payload) => JSON.stringify(payload));
}

/** Compares with the first `count` items, whatever order a cache has put their fields in. */
export function findWrongItems(items: readonly Item[], count: number): string | undefined {
  const fieldsOf = (item?: Item) => [item?.__typename, item?.id, item?.name, item?.price];
  return findDifference(items.map(fieldsOf), times(count, createItem).map(fieldsOf));
}
