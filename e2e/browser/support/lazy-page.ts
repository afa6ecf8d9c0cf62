import { ENGINE_MARK, ITEM } from "@tranche/e2e-support/apps";
import { expect, onTestFinished, test } from "vitest";

const { price: _price, ...FIRST } = ITEM;

/**
 * The tests of a page that has a lazy app's `watch` as a global, whichever bundler made it.
 * `getScene` gives the `browser`, the `page`'s address, the server's `url` and the server's `gates`.
 */
export function describeLazyPage(getScene) {
  /** Opens the page. Each request for the engine goes to `onEngine`, which decides its fate. */
  async function open(onEngine = (deliver) => deliver()) {
    const { browser, page: address, url, gates } = getScene();
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const seen = { engineRequests: 0, errors: [] };
    page.on("pageerror", (error) => seen.errors.push(error.message));
    await page.route(/\.js(\?|$)/, async (route) => {
      const response = await fetch(route.request().url());
      const body = await response.text();
      const deliver = () => route.fulfill({ body, contentType: "text/javascript" });
      if (!body.includes(ENGINE_MARK)) return deliver();
      seen.engineRequests++;
      return onEngine(deliver, () => route.abort());
    });
    await page.goto(address);
    await page.waitForFunction("globalThis.watch");

    const watch = (kind) =>
      page.evaluate(`watch(
        ${JSON.stringify(url)},
        "${kind}",
        (item) => (globalThis.shown = item),
        (error) => (globalThis.shown = error.message),
      )`);
    return {
      seen,
      gates,
      watch,
      shown: () => expect.poll(() => page.evaluate("globalThis.shown")),
    };
  }

  test("an ordinary query does not load the engine", async () => {
    const { seen, gates, watch, shown } = await open();
    gates.releaseAll();
    await watch("ordinary");
    await shown().toMatchObject(ITEM);
    expect(seen).toEqual({ engineRequests: 0, errors: [] });
  });

  test("a deferred query reaches the server before the engine arrives, and then streams", async () => {
    const { seen, gates, watch, shown } = await open((deliver) =>
      getScene().gates.reached("price").then(deliver),
    );
    await watch("deferred");
    await shown().toMatchObject(FIRST);
    gates.releaseAll();
    await shown().toMatchObject(ITEM);
    expect(seen).toEqual({ engineRequests: 1, errors: [] });
  });

  test("if the engine cannot load, the error says so, and a later query tries again", async () => {
    let isOffline = true;
    const { gates, watch, shown } = await open((deliver, fail) => (isOffline ? fail() : deliver()));
    gates.releaseAll();
    await watch("deferred");
    await shown().toContain("engine could not be loaded");
    isOffline = false;
    await watch("deferred");
    await shown().toMatchObject(ITEM);
  });
}
