import {
  FailedStorefront,
  PRODUCT_QUERY,
  type ProductData,
  Storefront,
} from "@tranche/example-storefront";
import { Suspense } from "react";
import { ErrorBoundary } from "react-error-boundary";
import type { Connection } from "../../run.ts";
import { useQuery } from "./setup.ts";

export function StandalonePage(connection: Connection) {
  return (
    <ErrorBoundary fallbackRender={({ error }) => <FailedStorefront error={error as Error} />}>
      <Suspense fallback={<Storefront />}>
        <Product {...connection} />
      </Suspense>
    </ErrorBoundary>
  );
}

function Product({ url, fetch, options }: Connection) {
  const { data, errors } = useQuery<ProductData>({ url, fetch, query: PRODUCT_QUERY, ...options });
  return <Storefront product={data?.product} error={errors[0]} />;
}
