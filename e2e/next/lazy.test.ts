import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "@tranche/e2e-browser";
import { describeLazyPage } from "@tranche/e2e-browser/lazy-page";
import { createGates } from "@tranche/e2e-support";
import {
  APP_CLIENTS,
  appSource,
  createItemSchema,
  ENGINE_MARK,
  gzippedSize,
  LAZY_CEILINGS,
} from "@tranche/e2e-support/apps";
import { buildApp, startApp } from "@tranche/example-next";
import { startServer } from "@tranche/example-server";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";

const folder = join(import.meta.dirname, "lazy-app");

const PAGE = `"use client";
import { useEffect } from "react";
import { watch } from "./data.js";

export default function Page() {
  useEffect(() => void (globalThis.watch = watch), []);
  return "Shop";
}`;

/** A route for each client, on stock and on its lazy entry point. */
function writeRoutes() {
  const routes = join(folder, "app/(generated)");
  rmSync(routes, { recursive: true, force: true });
  for (const client of APP_CLIENTS) {
    for (const entry of ["stock", "lazy"]) {
      const route = join(routes, client, entry);
      mkdirSync(route, { recursive: true });
      writeFileSync(join(route, "page.js"), PAGE);
      writeFileSync(join(route, "data.js"), appSource(client, entry, { hasRetry: true }));
    }
  }
}

let server, app, browser, gates, requests;

beforeAll(async () => {
  server = await startServer({ schema: createItemSchema(() => (requests++, gates.pass("price"))) });
  writeRoutes();
  await buildApp(server.url, folder);
  app = await startApp(console.error, folder);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await app?.close();
  await server?.close();
});

beforeEach(() => {
  gates = createGates("price");
  requests = 0;
  return gates.releaseAll;
});

/** The scripts that a route's HTML names. */
async function scriptsOf(path) {
  const read = async (address) => (await fetch(new URL(address, app.url))).text();
  const names = (await read(path)).match(/static\/[\w/.~-]+\.js/g);
  return new Map(
    await Promise.all(names.map(async (name) => [name, await read(`/_next/${name}`)])),
  );
}

describe.each(APP_CLIENTS)("@tranche/%s/lazy", (client) => {
  test(`adds at most ${LAZY_CEILINGS[client]} bytes up front, with retry`, async () => {
    const [stock, lazy] = await Promise.all(
      ["stock", "lazy"].map((entry) => scriptsOf(`/${client}/${entry}`)),
    );
    expect([...lazy.values()].some((code) => code.includes(ENGINE_MARK))).toBe(false);
    expect(gzippedSize(lazy) - gzippedSize(stock)).toBeLessThanOrEqual(LAZY_CEILINGS[client]);
  });

  describeLazyPage(() => ({ browser, gates, url: server.url, page: `${app.url}/${client}/lazy` }));
});

test("Apollo's PreloadQuery is replayed in a browser that has yet to load the engine", async () => {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(`${app.url}/replay`, { waitUntil: "commit" });

  await expect.poll(() => page.textContent("main")).toBe("Kettle, no price yet, hydrated");
  gates.releaseAll();
  await expect.poll(() => page.textContent("main")).toBe("Kettle, 49, hydrated");
  expect({ requests, errors }).toEqual({ requests: 1, errors: [] });
});
