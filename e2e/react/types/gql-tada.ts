// Compiled by types.test.ts against gql.tada's output, and never run.
import { type Execution, isComplete } from "@tranche/core";
import { useExecution, useResult } from "@tranche/react";
import { type FragmentOf, graphql, readFragment, type ResultOf } from "gql.tada";

const NameFragment = graphql("fragment Name on Product { name }");
const StockFragment = graphql("fragment Stock on Product { stock }");
const query = graphql(
  `
    query Page($id: ID!) {
      product(id: $id) {
        id
        ...Name
        related {
          id
          ...Name
          ...Stock @defer
        }
      }
      search {
        __typename
        ... on Product {
          ...Name
        }
        ... on Article {
          title
        }
      }
    }
  `,
  [NameFragment, StockFragment],
);

declare function Name(props: { product: FragmentOf<typeof NameFragment> }): void;

const execution = useExecution({ url: "/graphql", query, variables: { id: "1" } });
execution satisfies Execution;
// @ts-expect-error A variable has the wrong type.
useExecution({ url: "/graphql", query, variables: { id: true } });

useExecution({ connect: () => ({ data: {} }), query, variables: { id: "1" } });
// @ts-expect-error It needs a `url` or `connect`.
useExecution({ query, variables: { id: "1" } });

const result = useResult(execution);
const product = result.data?.product;
readFragment(NameFragment, product)?.name satisfies string | undefined;
if (product) {
  Name({ product });
  readFragment(NameFragment, product).name satisfies string;
  readFragment(NameFragment, product.related ?? [])[0]!.name satisfies string;
  // @ts-expect-error A masked field stays hidden.
  product.name satisfies unknown;
  // @ts-expect-error Any field may be deferred.
  product.id satisfies string;
}

for (const related of product?.related ?? []) {
  const deferred = readFragment(StockFragment, related);
  // @ts-expect-error The generated type says that this fragment may not have arrived.
  deferred.stock satisfies number;
  if ("stock" in deferred) deferred.stock satisfies number;
}

for (const hit of result.data?.search ?? []) {
  if (hit.__typename === "Article") hit.title satisfies string | undefined;
  if (hit.__typename === "Product") Name({ product: hit });
  // @ts-expect-error An article is no product.
  if (hit.__typename === "Article") Name({ product: hit });
}

if (isComplete(result)) result.data satisfies ResultOf<typeof query>;
