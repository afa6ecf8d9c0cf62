import { Window } from "happy-dom";
import { createElement, StrictMode, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { Provider, useQuery } from "urql";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CACHES, createClient, DEFERRED, startShop } from "./client.ts";

// Only the DOM is borrowed, so that `fetch` stays the real one.
const window = new Window();
vi.stubGlobal("window", window);

function Product() {
  const [{ data, error }] = useQuery({ query: DEFERRED });
  if (!data) return "Loading";
  const { name, stock } = data.product;
  return `${name}: ${stock?.available ?? error?.networkError.code ?? "counting"}`;
}

function render(client) {
  const container = window.document.createElement("div");
  const root = createRoot(container);
  const page = createElement(Suspense, { fallback: "Loading" }, createElement(Product));
  root.render(createElement(StrictMode, null, createElement(Provider, { value: client }, page)));
  const unmount = () => root.unmount();
  onTestFinished(unmount);
  const shows = (text) =>
    expect.poll(() => container.textContent, { interval: 5, timeout: 10_000 }).toBe(text);
  return { shows, unmount };
}

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  describe.each(["Yoga 2022", "Yoga id-based", "Yoga SSE"])("%s", (mode) => {
    test.each([false, true])(
      "useQuery shows the first data while stock is held (suspense: %s)",
      async (suspense) => {
        const shop = await startShop(mode, "stock");
        const page = render(createClient(shop, { cache, suspense }));

        await page.shows("Gooseneck kettle: counting");
        shop.gates.release("stock");
        await page.shows("Gooseneck kettle: 12");
        expect(shop.requests).toHaveLength(1);
      },
    );
  });

  test("a cut shows its error beside the first data", async () => {
    const shop = await startShop("Yoga id-based", "stock");
    const page = render(createClient(shop, { cache }));
    await page.shows("Gooseneck kettle: counting");
    shop.cut();
    await page.shows("Gooseneck kettle: TRUNCATED");
  });

  test("a page that was left mid-stream finishes on the next visit", async () => {
    const shop = await startShop("Yoga id-based", "stock");
    const client = createClient(shop, { cache });
    const page = render(client);
    await page.shows("Gooseneck kettle: counting");
    page.unmount();
    expect(await shop.requests[0].closed).toBe(false);

    shop.gates.release("stock");
    await render(client).shows("Gooseneck kettle: 12");
  });
});
