import { once } from "node:events";
import { join } from "node:path";
import { createGates } from "@tranche/e2e-support";
import { listen } from "@tranche/example-server";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from "vitest";
import { type Browser, launchChromium, type Page } from "../src/chromium.ts";
import type * as Library from "./library.ts";

declare global {
  const tranche: typeof Library;
  /** Opens one of the server's gates, from the page. */
  function release(gate: string): Promise<void>;
}

let browser: Browser;
let page: Page;
let script: string;
let gates = createGates();
const uncaught: Error[] = [];

beforeAll(async () => {
  const lib = {
    entry: join(import.meta.dirname, "library.ts"),
    name: "tranche",
    formats: ["iife"],
  };
  const bundling = build({ configFile: false, logLevel: "warn", build: { lib, write: false } });
  browser = await launchChromium();
  page = await browser.newPage();
  page.on("pageerror", (error) => uncaught.push(error));
  await page.exposeFunction("release", (gate) => gates.release(gate));
  script = (await bundling)[0].output[0].code;
});
afterEach(() => expect(uncaught.splice(0)).toEqual([]));
afterAll(() => browser.close());

/** A server for one test. `requests` holds what it was sent, and `closed` whether it could finish. */
export async function serve(handler) {
  const requests = [];
  const server = await listen((request, response) => {
    const closed = once(response, "close").then(() => response.writableFinished);
    requests.push({ method: request.method, headers: request.headers, closed });
    return handler(request, response);
  });
  onTestFinished(server.close);
  return { url: server.url, requests };
}

/**
 * A blank page with core loaded, on whose origin `handler(request, response, gates)` answers `/api`.
 * The globals in `without` are deleted before core loads.
 */
export async function openLab(handler?, { held = [], without = [] } = {}) {
  gates = createGates(...held);
  const { url, requests } = await serve((request, response) =>
    request.url.startsWith("/api")
      ? handler(request, response, gates)
      : response.writeHead(200, { "content-type": "text/html" }).end("<link rel=icon href=data:,>"),
  );
  await page.context().clearCookies();
  await page.goto(url);
  requests.length = 0;
  await page.evaluate((names) => names.forEach((name) => delete globalThis[name]), without);
  await page.addScriptTag({ content: script });
  const absent = ["Buffer", ...without];
  expect(
    await page.evaluate((names) => names.filter((name) => name in globalThis), absent),
  ).toEqual([]);
  return { page, gates, requests };
}

export const MULTIPART = { "content-type": 'multipart/mixed; boundary="-"' };

/** A JSON part without the delimiter that ends it. */
export function jsonPart(value): string {
  return `\r\n---\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(value)}`;
}

export const CLOSE = "\r\n-----\r\n";
