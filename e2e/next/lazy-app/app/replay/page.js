import { registerApolloClient } from "@apollo/client-integration-nextjs";
import { connection } from "next/server";
import { Suspense } from "react";
import { createClient, QUERY } from "./client.js";
import { Item, Provider } from "./item.js";

const { PreloadQuery } = registerApolloClient(createClient);

export default async function Page() {
  await connection();
  return (
    <Provider>
      <PreloadQuery query={QUERY}>
        {(queryRef) => (
          <Suspense>
            <Item queryRef={queryRef} />
          </Suspense>
        )}
      </PreloadQuery>
    </Provider>
  );
}
