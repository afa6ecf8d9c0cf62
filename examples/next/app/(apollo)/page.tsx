import { Storefront } from "@tranche/example-storefront";
import { connection } from "next/server";
import { Suspense } from "react";
import { ApolloProvider } from "../../lib/apollo-provider.tsx";
import { PreloadQuery } from "../../lib/apollo-server.ts";
import { PRODUCT_PAGE } from "./documents.ts";
import { ProductPage } from "./product.tsx";

/** The server starts the query, and each piece of its answer goes on to the browser's cache. */
export default async function Page() {
  // PreloadQuery hides the error with which a `no-store` fetch stops prerendering, so say it here.
  await connection();
  return (
    <ApolloProvider>
      <PreloadQuery query={PRODUCT_PAGE}>
        {(queryRef) => (
          <Suspense fallback={<Storefront />}>
            <ProductPage queryRef={queryRef} />
          </Suspense>
        )}
      </PreloadQuery>
    </ApolloProvider>
  );
}
