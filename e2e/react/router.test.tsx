import { executeQuery } from "@tranche/core";
import { useResult } from "@tranche/react";
import { Suspense } from "react";
import { createMemoryRouter, RouterProvider, useLoaderData } from "react-router";
import { expect, test } from "vitest";
import { render } from "./support/page.tsx";
import { startShop } from "./support/shop.ts";

test("a router's loader can return an execution", async () => {
  const shop = await startShop("stock");
  const loader = ({ params, request }) =>
    executeQuery({ ...shop.options, variables: params, signal: request.signal });
  function Component() {
    const { name, stock } = useResult(useLoaderData()).data.product;
    return `${name}: ${stock?.available ?? "counting"}`;
  }
  const router = createMemoryRouter([
    { path: "/", element: "Home" },
    { path: "/:id", loader, Component },
  ]);
  const page = render(
    <Suspense>
      <RouterProvider router={router} />
    </Suspense>,
  );
  await page.shows("Home");
  await router.navigate("/scale");
  await page.shows("Brewing scale: counting");
  shop.gates.release("stock");
  await page.shows("Brewing scale: 12");
  expect(shop.calls).toHaveLength(1);
});
