// Compiled by types.test.ts, and never run: what programs may rely on of `Incomplete`.
import type { Execution, Incomplete, InterimResult, Result } from "@tranche/core";
import type { PageQuery } from "./__generated__/parsed/graphql";

type Hit = { __typename: "Product"; name: string } | { __typename: "Article"; title: string };
type Data = { hits: Hit[]; at: Date; any: unknown; tags: Record<string, string> };

// Every field can be left out of a value that is written by hand.
({ hits: [{}, { title: "Tea" }], at: {}, tags: {} }) satisfies Incomplete<Data>;
({ product: { related: [{}] }, search: [{ id: "1" }] }) satisfies Incomplete<PageQuery>;

declare const whole: PageQuery;
whole satisfies Incomplete<PageQuery>;

declare const execution: Execution<PageQuery>;
execution satisfies Execution;
execution satisfies Execution<unknown>;
execution satisfies Execution<{ product: { id: string } | null }>;

export const dataOf = <T>(result: Result<T>): T | Incomplete<T> | null | undefined => result.data;
export const interim = <T>(data: Incomplete<T>): InterimResult<T> => ({
  data,
  errors: [],
  fragments: [],
  hasNext: true,
});

type Id = string & { readonly brand: unique symbol };
declare const branded: Incomplete<{ id: Id }>;
branded.id satisfies Id | undefined;
