import { createGates } from "@tranche/e2e-support";
import {
  APP_CLIENTS,
  appSource,
  createItemSchema,
  splitWithEsbuild,
} from "@tranche/e2e-support/apps";
import { createYogaHandler, listen } from "@tranche/example-server";
import { afterAll, beforeAll, beforeEach, describe } from "vitest";
import { launchChromium } from "./src/chromium.ts";
import { describeLazyPage } from "./support/lazy-page.ts";

const HTML = '<script type="module" src="/app.js"></script>';

let browser, gates;

beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());
beforeEach(() => (gates = createGates("price")).releaseAll);

describe.each(APP_CLIENTS)("@tranche/%s/lazy, by the browser's own import()", (client) => {
  let server;

  beforeAll(async () => {
    const source = `${appSource(client, "lazy")} globalThis.watch = watch;`;
    const files = await splitWithEsbuild(source, `${import.meta.dirname}/../support`);
    const yoga = createYogaHandler({ schema: createItemSchema(() => gates.pass("price")) });
    server = await listen((request, response) => {
      const name = request.url.slice(1).split("?")[0];
      if (name === "graphql") return yoga(request, response);
      const type = files.has(name) ? "text/javascript" : "text/html";
      return response.writeHead(200, { "content-type": type }).end(files.get(name) ?? HTML);
    });
    return server.close;
  });

  describeLazyPage(() => ({
    browser,
    gates,
    url: server.url,
    page: new URL("/", server.url).href,
  }));
});
