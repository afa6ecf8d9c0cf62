import { PRODUCT_QUERY, type ProductData, Storefront } from "@tranche/example-storefront";
import { useMemo } from "react";
import type { Connection } from "../../run.ts";
import { useResult } from "./setup.ts";

export function StandalonePage({ url, options }: Connection) {
  const request = useMemo(() => ({ url, query: PRODUCT_QUERY, ...options }), [url, options]);
  const result = useResult<ProductData>(request);
  return <Storefront product={result?.data?.product} error={result?.error ?? result?.errors[0]} />;
}
