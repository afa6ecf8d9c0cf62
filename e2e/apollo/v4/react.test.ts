// @vitest-environment happy-dom

import { gql } from "@apollo/client";
import { ApolloProvider, useQuery, useSuspenseQuery } from "@apollo/client/react";
import { act, cleanup, render, waitFor } from "@testing-library/react";
import { createElement, Suspense } from "react";
import { afterEach, describe, expect, test } from "vitest";
import { startShop } from "../support/servers.ts";
import { createClient } from "./client.ts";

const query = gql`
  {
    product {
      id
      name
      ... @defer {
        stock {
          available
        }
      }
    }
  }
`;

function Product({ useData }) {
  const { data, dataState } = useData(query);
  if (!data) return "Loading";
  const { name, stock } = data.product;
  return createElement("p", null, `${name}: ${stock?.available ?? "counting"} (${dataState})`);
}

const expectText = (text) =>
  waitFor(() => expect(document.body.textContent).toBe(text), { timeout: 20_000 });

afterEach(cleanup);

describe.each(["Yoga 2022", "Yoga id-based", "Yoga SSE"])("%s", (mode) => {
  test.each(Object.entries({ useQuery, useSuspenseQuery }))(
    "%s shows the first data while the deferred field is held",
    async (_name, useData) => {
      const { options, gates } = await startShop(mode, "stock");
      const page = createElement(
        Suspense,
        { fallback: "Loading" },
        createElement(Product, { useData }),
      );
      const app = createElement(ApolloProvider, { client: createClient(options) }, page);
      await act(async () => void render(app));

      await expectText("Gooseneck kettle: counting (streaming)");
      gates.release("stock");
      await expectText("Gooseneck kettle: 12 (complete)");
    },
  );
});
