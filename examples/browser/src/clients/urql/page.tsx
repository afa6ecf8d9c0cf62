import { PRODUCT_QUERY, type ProductData, Storefront } from "@tranche/example-storefront";
import { useState } from "react";
import { Provider, useQuery } from "urql";
import type { Connection } from "../../run.ts";
import { createClient } from "./setup.ts";

export function UrqlPage({ url, fetch, options }: Connection) {
  const [client] = useState(() => createClient(url, options));
  const [context] = useState({ fetch });
  return (
    <Provider value={client}>
      <Product context={context} />
    </Provider>
  );
}

function Product({ context }: { context: Pick<Connection, "fetch"> }) {
  const [{ data, error }] = useQuery<ProductData>({ query: PRODUCT_QUERY, context });
  return <Storefront product={data?.product} error={error?.networkError ?? error} />;
}
