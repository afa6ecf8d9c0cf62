// Usage: render.mjs import|require URL. Prints a page as React streams it.
import process from "node:process";
import { loaders } from "./load.mjs";

const [loader, url] = process.argv.slice(2);
const load = loaders[loader];
const { createElement, Suspense } = await load("react");
const { renderToPipeableStream } = await load("react-dom/server");
const { executeQuery } = await load("@tranche/core");
const { useReady, useResult } = await load("@tranche/react");

const query = '{ product { name ... @defer(label: "stock") { stock { available } } } }';
const execution = executeQuery({ url, query });

function Stock() {
  const { available } = useReady(execution, "stock").data.product.stock;
  return createElement("p", null, `${available} in stock`);
}

function Product() {
  const { name } = useResult(execution).data.product;
  const stock = createElement(Suspense, { fallback: "Counting" }, createElement(Stock));
  return createElement("main", null, createElement("h1", null, name), stock);
}

const page = renderToPipeableStream(createElement(Product), {
  onShellReady: () => page.pipe(process.stdout),
});
