import { executeQuery, handOver } from "@tranche/core";
import { PRODUCT_QUERY, type ProductData, Storefront } from "@tranche/example-storefront";
import { after } from "next/server";
import { Suspense } from "react";
import { SHOP_URL } from "../../lib/shop-url.ts";
import { ProductPage } from "./product.tsx";

/** The server starts the query, and a client component goes on with it. */
export default function Page() {
  const execution = executeQuery<ProductData>({
    url: SHOP_URL,
    query: PRODUCT_QUERY,
    fetchOptions: { cache: "no-store" },
  });
  // Next.js does not cancel a stream when its visitor leaves.
  after(() => execution.abort());
  return (
    <Suspense fallback={<Storefront />}>
      <ProductPage stream={handOver(execution)} />
    </Suspense>
  );
}
