"use client";

import type { StoreObject } from "@apollo/client";
import type { TransportedQueryRef } from "@apollo/client-integration-nextjs";
import { useReadQuery, useSuspenseFragment } from "@apollo/client/react";
import { Related, Stock, Storefront } from "@tranche/example-storefront";
import { Suspense } from "react";
import { type ProductPageData, RELATED, STOCK } from "./documents.ts";

export function ProductPage({ queryRef }: { queryRef: TransportedQueryRef<ProductPageData> }) {
  const { product } = useReadQuery(queryRef).data;
  if (!product) return <Storefront error={{ message: "There is no such product." }} />;
  const from = { __typename: product.__typename, id: product.id };
  return (
    <Storefront
      product={product}
      stock={
        <Suspense fallback={<Stock />}>
          <DeferredStock from={from} />
        </Suspense>
      }
      related={
        <Suspense fallback={<Related />}>
          <DeferredRelated from={from} />
        </Suspense>
      }
    />
  );
}

// Each of these suspends until its fragment is in the cache, and is then streamed as HTML.

function DeferredStock({ from }: { from: StoreObject }) {
  const { data } = useSuspenseFragment({ fragment: STOCK, from });
  return <Stock stock={data.stock} />;
}

function DeferredRelated({ from }: { from: StoreObject }) {
  const { data } = useSuspenseFragment({ fragment: RELATED, from });
  return <Related products={data.related} />;
}
