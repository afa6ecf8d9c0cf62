import { Related, Stock, Storefront } from "@tranche/example-storefront";
import { Suspense, useState } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { graphql, RelayEnvironmentProvider, useFragment, useLazyLoadQuery } from "react-relay";
import type { Connection } from "../../run.ts";
import type { page_related$key } from "./__generated__/page_related.graphql.ts";
import type { page_stock$key } from "./__generated__/page_stock.graphql.ts";
import type { pageQuery } from "./__generated__/pageQuery.graphql.ts";
import { createEnvironment } from "./setup.ts";

export function RelayPage({ url, fetch, options }: Connection) {
  const [error, onError] = useState<Error>();
  const [environment] = useState(() => createEnvironment({ url, fetch, ...options, onError }));
  return (
    <RelayEnvironmentProvider environment={environment}>
      <ErrorBoundary fallbackRender={(caught) => <Storefront error={caught.error as Error} />}>
        <Suspense fallback={<Storefront />}>
          <Product error={error} />
        </Suspense>
      </ErrorBoundary>
    </RelayEnvironmentProvider>
  );
}

function Product({ error }: { error: Error | undefined }) {
  const { product } = useLazyLoadQuery<pageQuery>(
    graphql`
      query pageQuery {
        product {
          id
          name
          description
          price
          averageRating
          reviewCount
          ...page_stock @defer(label: "stock")
          ...page_related @defer(label: "related")
          reviews @stream(label: "reviews", initialCount: 0) {
            id
            rating
            title
            body
          }
        }
      }
    `,
    {},
  );
  if (!product) return <Storefront error={error} />;
  return (
    <Storefront
      product={product}
      error={error}
      stock={
        <Suspense fallback={<Stock />}>
          <DeferredStock product={product} />
        </Suspense>
      }
      related={
        <Suspense fallback={<Related />}>
          <DeferredRelated product={product} />
        </Suspense>
      }
    />
  );
}

function DeferredStock({ product }: { product: page_stock$key }) {
  const { stock } = useFragment(
    graphql`
      fragment page_stock on Product {
        stock {
          available
          shipsInDays
        }
      }
    `,
    product,
  );
  return <Stock stock={stock} />;
}

function DeferredRelated({ product }: { product: page_related$key }) {
  const { related } = useFragment(
    graphql`
      fragment page_related on Product {
        related {
          id
          name
          price
        }
      }
    `,
    product,
  );
  return <Related products={related} />;
}
