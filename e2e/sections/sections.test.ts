import { basename, join } from "node:path";
import { launchChromium } from "@tranche/e2e-browser";
import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { compileForRelay } from "@tranche/e2e-support/relay-compiler";
import { createShopSchema, listen } from "@tranche/example-server";
import { build } from "esbuild";
import { printSchema } from "graphql";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { QUERY } from "./app/documents.ts";

// One section fails, and the page stays: the same page, on each client.

const VARIANTS = ["apollo", "urql", "relay", "hooks"];
let browser, site;

async function bundle() {
  const query = QUERY.replaceAll("on Product", "on Product @throwOnFieldError");
  const { request, fragments } = compileForRelay({
    schema: printSchema(createShopSchema()),
    query,
  });
  const { outputFiles } = await build({
    entryPoints: VARIANTS.map((name) => join(import.meta.dirname, `app/${name}.tsx`)),
    define: { ARTIFACTS: JSON.stringify({ request, ...Object.fromEntries(fragments) }) },
    jsx: "automatic",
    bundle: true,
    outdir: "/",
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${basename(path, ".js")}`, text]));
}

beforeAll(async () => {
  const scripts = await bundle();
  browser = await launchChromium();
  site = await listen((request, response) => {
    const [path] = request.url.split("?");
    if (path.endsWith(".js")) return response.end(scripts.get(path.slice(0, -3)));
    response.setHeader("content-type", "text/html");
    response.end(scripts.has(path) ? `<main></main><script src="${path}.js"></script>` : "");
  });
});

afterAll(async () => {
  await browser?.close();
  await site?.close();
});

/** Runs in the page. Notes each moment at which the name or the related product is not on show. */
function watchTheRest() {
  const nodes = ["h1", "#related"].map((selector) => document.querySelector(selector).firstChild);
  const gaps = (window.gaps = []);
  new MutationObserver(() => {
    const isOnShow = (node) => node.isConnected && node.data && node.parentNode.checkVisibility();
    if (!nodes.every(isOnShow)) gaps.push(document.body.innerText);
  }).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
}

describe.each(VARIANTS)("%s", (variant) => {
  test.each(["a failed fragment", "a cut"])("%s fails one section, twice over", async (failure) => {
    const gates = createGates("stock", "related");
    let isDown = true;
    const schema = createShopSchema(async (name) => {
      await gates.pass(name);
      if (name === "stock" && isDown) throw new Error("The warehouse is offline");
    });
    const shop = await startGraphQLServer("Yoga id-based", schema);
    const page = await browser.newPage();
    const uncaught = [];
    page.on("pageerror", (error) => uncaught.push(error.message));
    onTestFinished(async () => {
      gates.releaseAll();
      await Promise.all([page.close(), shop.close()]);
    });

    const read = () => page.locator("h1, #stock, #related").allInnerTexts();
    const shows = (stock, related = "Ceramic dripper") =>
      expect.poll(read).toEqual(["Gooseneck kettle", stock, related]);
    const queries = () =>
      shop.requests.filter(({ request }) => request.method !== "OPTIONS").length;

    async function fail() {
      if (failure === "a cut") shop.server.closeAllConnections();
      else gates.release("stock");
      await shows("Retry");
    }

    async function retry() {
      const before = queries();
      gates.hold("stock");
      await page.click("#stock button");
      await shows("Loading");
      await expect.poll(queries).toBe(before + 1);
    }

    await page.goto(new URL(`/${variant}?shop=${shop.url}`, site.url).href);
    await shows("Loading", "Loading");
    gates.release("related");
    await shows("Loading");
    await page.evaluate(watchTheRest);

    await fail();
    await retry();
    await fail();
    await retry();
    isDown = false;
    gates.release("stock");
    await shows("12");
    expect([await page.evaluate("gaps"), uncaught, queries()]).toEqual([[], [], 3]);
  });
});
