"use client";

import { PRODUCT_QUERY, type ProductData, Storefront } from "@tranche/example-storefront";
import { useExecution, useResult } from "@tranche/react";
import { Suspense } from "react";
import { SHOP_URL } from "../../lib/shop-url.ts";

/** The server renders only the fallback, and the browser sends the query. */
export default function Page() {
  return (
    <Suspense fallback={<Storefront />}>
      <ProductPage />
    </Suspense>
  );
}

function ProductPage() {
  const execution = useExecution<ProductData>({ url: SHOP_URL, query: PRODUCT_QUERY });
  const { data, errors } = useResult(execution);
  return <Storefront product={data?.product} error={errors[0]} />;
}
