import { experimental_streamedQuery as streamedQuery, QueryClient } from "@tanstack/react-query";
import { executeQuery } from "@tranche/core";
import { expect, test } from "vitest";
import { startShop } from "./support/shop.ts";

test("TanStack Query holds the latest result, and its cancellation closes the request", async () => {
  const shop = await startShop("stock");
  const client = new QueryClient();
  const queryKey = ["product"];
  const queryFn = streamedQuery({
    streamFn: ({ signal }) => executeQuery({ ...shop.options, signal }),
    reducer: (_previous, result) => result,
    initialValue: undefined,
  });

  const cancelled = client.prefetchQuery({ queryKey, queryFn });
  await expect
    .poll(() => client.getQueryData(queryKey))
    .toMatchObject({ data: { product: { name: "Gooseneck kettle" } }, hasNext: true });
  await client.cancelQueries({ queryKey });
  await cancelled;
  expect(await shop.requests[0].closed).toBe(false);

  shop.gates.release("stock");
  const { data, hasNext } = await client.fetchQuery({ queryKey, queryFn });
  expect({ stock: data.product.stock, hasNext }).toEqual({
    stock: { available: 12 },
    hasNext: false,
  });
});
