// Compiled by types.test.ts against the client preset's output, and never run.
import { executeQuery, type Execution, handOver, isComplete, takeOver } from "@tranche/core";
import { useExecution, useReady, useResult } from "@tranche/react";
import { type FragmentType, isFragmentReady, useFragment } from "./__generated__/parsed";
import {
  NameFragmentDoc,
  PageDocument,
  type PageQuery,
  StockFragmentDoc,
} from "./__generated__/parsed/graphql";
import * as text from "./__generated__/text";
import * as textDocuments from "./__generated__/text/graphql";

declare function Name(props: { product: FragmentType<typeof NameFragmentDoc> }): void;

const options = { url: "/graphql", query: PageDocument, variables: { id: "1" } };
const execution = useExecution(options);
takeOver(handOver(executeQuery(options))) satisfies Execution<PageQuery>;
// @ts-expect-error A required variable is missing.
useExecution({ url: "/graphql", query: PageDocument });

const result = useResult(takeOver(handOver(execution)));
const product = result.data?.product;
useFragment(NameFragmentDoc, product)?.name satisfies string | undefined;
useFragment(NameFragmentDoc, product?.related)?.[0]?.name satisfies string | undefined;
if (product) {
  Name({ product });
  // @ts-expect-error A masked field stays hidden.
  product.name satisfies unknown;
  // @ts-expect-error Any field may be deferred.
  product.id satisfies string;
}

const ready = useReady(execution, "stock").data?.product;
// @ts-expect-error The generated type says that this fragment may not have arrived.
useFragment(StockFragmentDoc, ready);
if (isFragmentReady(PageDocument, StockFragmentDoc, ready)) {
  useFragment(StockFragmentDoc, ready).stock satisfies number;
}

for (const hit of result.data?.search ?? []) {
  if (hit.__typename === "Article") hit.title satisfies string | undefined;
  if (hit.__typename === "Product") Name({ product: hit });
  // @ts-expect-error An article is no product.
  if (hit.__typename === "Article") Name({ product: hit });
}

if (isComplete(result)) result.data satisfies PageQuery;

const { data } = await executeQuery({ ...options, query: textDocuments.PageDocument }).first();
text.useFragment(textDocuments.NameFragmentDoc, data?.product)?.name satisfies string | undefined;

execution.refetch() satisfies Execution<PageQuery>;
const skipped = useExecution(Math.random() < 0.5 ? options : null);
useResult(skipped, { keepPartial: true })?.data?.product?.id satisfies string | undefined;
// @ts-expect-error A skipped operation has no result.
useReady(skipped, "stock").data satisfies unknown;
