import { PRODUCT_QUERY, type ProductData, Storefront } from "@tranche/example-storefront";
import { useState } from "react";
import { Provider, useQuery } from "urql";
import type { Connection } from "../../run.ts";
import { createClient } from "./setup.ts";

export function UrqlPage({ url, options }: Connection) {
  const [client] = useState(() => createClient(url, options));
  return (
    <Provider value={client}>
      <Product />
    </Provider>
  );
}

function Product() {
  const [{ data, error }] = useQuery<ProductData>({ query: PRODUCT_QUERY });
  return <Storefront product={data?.product} error={error?.networkError ?? error} />;
}
