import { launchChromium } from "@tranche/e2e-browser";
import { CUT, FIRST, MIDWAY, readStorefront, WHOLE } from "@tranche/e2e-browser/storefront";
import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { buildApp, startApp } from "@tranche/example-next";
import { createShopSchema } from "@tranche/example-server";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";

const SLOW_STEPS = ["stock", "related", "review-1", "review-2"];

let shop, built, app, browser, page, gates, available, complaints, serverLog;

beforeAll(async () => {
  const schema = createShopSchema((name) => gates.pass(name));
  schema.getType("Stock").getFields().available.resolve = () => available;
  gates = createGates();
  shop = await startGraphQLServer("Yoga id-based", schema);
  built = { output: await buildApp(shop.url), requests: shop.requests.length };
  app = await startApp((text) => (serverLog += text));
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await app?.close();
  await shop?.close();
});

beforeEach(async () => {
  gates = createGates();
  available = 12;
  complaints = [];
  serverLog = "";
  shop.requests.length = 0;
  page = await browser.newPage({ baseURL: app.url, reducedMotion: "reduce" });
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
});

afterEach(async () => {
  gates.releaseAll();
  await page.close();
  expect(complaints).toEqual([]);
});

const shows = (stage) => expect.poll(() => readStorefront(page)).toEqual(stage);
const visit = (path) => page.goto(path, { waitUntil: "commit" });

/** A review appears only in a page that has hydrated, as no Suspense boundary streams it. */
async function reachMidway() {
  await shows(FIRST);
  gates.release("stock");
  await shows({ ...MIDWAY, reviews: [], skeletons: 7 });
  gates.release("review-1");
  await shows(MIDWAY);
}

/** Reads a page's HTML as it comes. `until` resolves to the markup so far, without scripts. */
async function readHtml(path) {
  const { body } = await fetch(app.url + path);
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let html = "";
  const markup = () => html.replace(/<script.*?(<\/script>|$)|<!--.*?-->/gs, "");

  async function until(text) {
    while (!markup().includes(text)) {
      const { value, done } = await reader.read();
      if (done) throw new Error(`The page ended without "${text}":\n${markup()}`);
      html += value;
    }
    return markup();
  }

  return { until, cancel: () => reader.cancel() };
}

test("the build leaves each page that fetches on the server to be rendered on demand", () => {
  for (const route of ["/", "/standalone", "/prices", "/members"]) {
    expect(built.output).toContain(`ƒ ${route}\n`);
  }
  expect(built.output).toContain("○ /browser\n");
  expect(built.output).not.toMatch(/error/i);
  expect(built.requests).toBe(0);
});

describe.each([
  ["Apollo", "/"],
  ["Standalone", "/standalone"],
])("the %s page", (name, path) => {
  afterEach(() => expect(serverLog).toBe(""));

  test("fills in piece by piece from one request", async () => {
    gates.hold(...SLOW_STEPS);
    await visit(path);
    await reachMidway();
    gates.releaseAll();
    await shows(WHOLE);
    await page.waitForLoadState("load");
    expect(shop.requests).toHaveLength(1);
  });

  test("sends each deferred fragment as HTML when it arrives", async () => {
    gates.hold(...SLOW_STEPS);
    const { until } = await readHtml(path);
    expect(await until("<h2>Gooseneck kettle</h2>")).not.toContain("in stock");
    gates.release("stock");
    expect(await until("<b>12 in stock</b>")).not.toContain("Hand grinder");
    gates.releaseAll();
    await until("<h4>Hand grinder</h4>");
    await until("</html>");
  });

  test("hydrates when its scripts come after the whole answer", async () => {
    gates.hold("scripts", ...SLOW_STEPS);
    await page.route("**/_next/**/*.js", (route) =>
      gates.pass("scripts").then(() => route.continue()),
    );
    await visit(path);
    await shows(FIRST);
    gates.release(...SLOW_STEPS);
    // With no script of the app's yet, the deferred fragments are there and the reviews are not.
    await shows({ ...WHOLE, reviews: [], skeletons: 4 });
    await page.waitForLoadState("domcontentloaded");
    gates.release("scripts");
    await shows(WHOLE);
    expect(shop.requests).toHaveLength(1);
  });

  test("shows new data after router.refresh()", async () => {
    gates.hold(...SLOW_STEPS);
    await visit(path);
    await reachMidway();
    gates.releaseAll();
    await shows(WHOLE);
    // Apollo takes a refresh for a duplicate of the first query until that one has ended.
    await page.waitForLoadState("load");
    available = 11;
    // useReadQuery can miss results that come before its first commit, so the last one waits for that.
    gates = createGates();
    gates.hold("review-1");
    await page.getByRole("button", { name: "Refresh" }).click();
    await shows({ ...WHOLE, stock: ["11 in stock"], reviews: [], skeletons: 4 });
    gates.releaseAll();
    await shows({ ...WHOLE, stock: ["11 in stock"] });
    expect(shop.requests).toHaveLength(2);
  });

  test("streams after a navigation in the browser too", async () => {
    // A link prefetches once it has hydrated. Before that, a click would load a new document.
    const prefetch = page.waitForRequest((request) => request.url().includes(`${path}?_rsc`));
    await visit("/sign-in");
    await prefetch;
    await page.evaluate(() => (window.isSameDocument = true));
    gates.hold(...SLOW_STEPS);
    await page.getByRole("link", { name }).click();
    await reachMidway();
    gates.releaseAll();
    await shows(WHOLE);
    expect(shop.requests).toHaveLength(1);
    expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
  });
});

test("the standalone page keeps what it had when the shop's response is cut", async () => {
  gates.hold(...SLOW_STEPS);
  await visit("/standalone");
  await reachMidway();
  shop.server.closeAllConnections();
  await shows(CUT);
  // React reports an error that a boundary caught, and a boundary that the server could not finish.
  complaints = complaints.filter(
    (text) => !/TruncatedError|ended early|React error #419/.test(text),
  );
});

test("leaving the standalone page closes the request to the shop", async () => {
  gates.hold(...SLOW_STEPS);
  const { until, cancel } = await readHtml("/standalone");
  await until("Gooseneck kettle");
  await cancel();
  expect(await shop.requests[0].closed).toBe(false);
});

test("useExecution sends its one request from the browser", async () => {
  gates.hold(...SLOW_STEPS);
  await visit("/browser");
  await reachMidway();
  gates.releaseAll();
  await shows(WHOLE);
  const posts = shop.requests.filter(({ request }) => request.method === "POST");
  expect(posts.map(({ request }) => request.headers.origin)).toEqual([app.url]);
});

test("a server component awaits a no-store query on each visit", async () => {
  for (const visits of [1, 2]) {
    expect(await (await readHtml("/prices")).until("</html>")).toContain("€89.00");
    expect(shop.requests).toHaveLength(visits);
  }
});

test("`headers` can redirect, and can read a cookie", async () => {
  await page.goto("/members");
  expect(page.url()).toBe(`${app.url}/sign-in`);
  expect(shop.requests).toEqual([]);

  await page.getByRole("button", { name: "Sign in as a guest" }).click();
  await page.getByRole("heading", { name: "Hand grinder" }).waitFor();
  expect(shop.requests[0].request.headers.authorization).toBe("Bearer guest");
});
