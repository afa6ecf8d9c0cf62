import { gql, type TypedDocumentNode } from "@apollo/client";
import { useQuery } from "@apollo/client/react";
import { PRODUCT_QUERY, type ProductData, Storefront } from "@tranche/example-storefront";
import { useState } from "react";
import type { Connection } from "../../run.ts";
import { createClient } from "./setup.ts";

const query: TypedDocumentNode<ProductData, Record<string, never>> = gql(PRODUCT_QUERY);

export function ApolloPage({ url, fetch, options }: Connection) {
  const [client] = useState(() => createClient({ uri: url, fetch, ...options }));
  const { data, error } = useQuery(query, { client });
  return <Storefront product={data?.product} error={error} />;
}
