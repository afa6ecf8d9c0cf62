"use client";

import { type Execution, type HandOver, takeOver } from "@tranche/core";
import { type ProductData, Related, Reviews, Stock, Storefront } from "@tranche/example-storefront";
import { useReady, useResult } from "@tranche/react";
import { Suspense, use } from "react";

export function ProductPage({ stream }: { stream: HandOver<ProductData> }) {
  const execution = takeOver(stream);
  // Not useResult: if this component rendered again, React would drop the HTML still to come below.
  const { data, errors } = use(execution.first());
  return (
    <Storefront
      product={data?.product}
      error={errors[0]}
      stock={
        <Suspense fallback={<Stock />}>
          <DeferredStock execution={execution} />
        </Suspense>
      }
      reviews={<StreamedReviews execution={execution} />}
      related={
        <Suspense fallback={<Related />}>
          <DeferredRelated execution={execution} />
        </Suspense>
      }
    />
  );
}

function StreamedReviews({ execution }: { execution: Execution<ProductData> }) {
  const product = useResult(execution).data?.product;
  return <Reviews reviews={product?.reviews} count={product?.reviewCount} />;
}

// Each of these suspends until its fragment is whole, and is then streamed as HTML.

function DeferredStock({ execution }: { execution: Execution<ProductData> }) {
  const { data } = useReady(execution, "stock");
  return <Stock stock={data?.product?.stock} />;
}

function DeferredRelated({ execution }: { execution: Execution<ProductData> }) {
  const { data } = useReady(execution, "related");
  return <Related products={data?.product?.related} />;
}
