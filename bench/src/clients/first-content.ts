import type { ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";
import type { Page } from "@tranche/e2e-browser";
import {
  APP_CLIENTS,
  type AppClient,
  appSource,
  type Entry,
  findUpFront,
  ITEM,
  splitWithEsbuild,
} from "@tranche/e2e-support/apps";
import { listen } from "@tranche/example-server";
import { inStep, measure, type Subject, type Timing } from "../harness/measure.ts";
import { type Figure, type Row, type Targets, timeOver } from "../harness/row.ts";
import { frame, MULTIPART } from "../harness/wire.ts";

type Kind = "ordinary" | "deferred";

const PHONE = { bitsPerSecond: 1_600_000, latencyMs: 150, cpuSlowdown: 4 };
const ROUNDS = 5;
/** How long the server takes over the deferred field. */
const DEFERRED_MS = 1000;

const ENTRIES = ["stock", "main", "lazy"] as const;
const PAGES: [Kind, name: string, lazyTargets: Targets][] = [
  ["ordinary", "without directives", { must: { atMost: 1.05 } }],
  ["deferred", "that defers", { aim: { atMost: 1 } }],
];

/** Renders the item with React, and reports the first frame that has it. */
const VIEW = `
  import { createElement, useLayoutEffect } from "react";
  import { createRoot } from "react-dom/client";

  globalThis.firstContent = new Promise((resolve, reject) => {
    function Item({ name }) {
      useLayoutEffect(() => {
        requestAnimationFrame(() => resolve({ ms: performance.now(), text: document.body.textContent }));
      }, []);
      return name;
    }
    const root = createRoot(document.querySelector("main"));
    const kind = location.search.slice(1);
    watch("graphql?" + kind, kind, (item) => root.render(createElement(Item, item)), reject);
  });`;

/** Names each script that loads up front, as Vite and Next.js do, or a second would cost a round trip. */
const htmlFor = (scripts: Iterable<string>) =>
  '<!doctype html><link rel="icon" href="data:,">' +
  Array.from(scripts, (name) => `<link rel="modulepreload" href="${name}">`).join("") +
  '<main></main><script type="module" src="app.js"></script>';

/** Stock Relay reads only flat payloads, so both Relays get those. The others get id-based ones. */
function answer(response: ServerResponse, client: AppClient, kind: Kind): void {
  const { price, ...rest } = { __typename: "Item", ...ITEM };
  if (kind === "ordinary") {
    const body = JSON.stringify({ data: { item: { ...rest, price } } });
    return void response.writeHead(200, { "content-type": "application/json" }).end(body);
  }
  const [data, path, id] = [{ item: rest }, ["item"], "0"];
  const payloads =
    client === "relay"
      ? [
          { data, hasNext: true },
          { data: { price }, path, label: "Deferred$defer$price", hasNext: false },
        ]
      : [
          { data, pending: [{ id, path, label: "price" }], hasNext: true },
          { incremental: [{ id, data: { price } }], completed: [{ id }], hasNext: false },
        ];
  const [first, last] = frame(payloads.map((payload) => JSON.stringify(payload)));
  response.writeHead(200, { "content-type": MULTIPART }).write(first);
  setTimeout(() => response.end(last), DEFERRED_MS);
}

/** Serves the client's app under `/stock/`, `/main/` and `/lazy/`, gzipped. */
async function serveApps(client: AppClient) {
  const scripts = new Map<string, Buffer>();
  const pages = new Map<string, string>();
  for (const entry of ENTRIES) {
    const files = await splitWithEsbuild(appSource(client, entry) + VIEW, import.meta.dirname);
    pages.set(`/${entry}/`, htmlFor(findUpFront(files).keys()));
    for (const [name, code] of files)
      scripts.set(`/${entry}/${name}`, gzipSync(code, { level: 9 }));
  }
  return listen(({ url = "" }, response) => {
    const [path = "", kind] = url.split("?");
    if (path.endsWith("/graphql")) return answer(response, client, kind as Kind);
    if (!scripts.has(path))
      return response.writeHead(200, { "content-type": "text/html" }).end(pages.get(path));
    const headers = { "content-type": "text/javascript", "content-encoding": "gzip" };
    return response.writeHead(200, headers).end(scripts.get(path));
  });
}

async function slowDown(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.setCacheDisabled", { cacheDisabled: true });
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: PHONE.latencyMs,
    downloadThroughput: PHONE.bitsPerSecond / 8,
    uploadThroughput: PHONE.bitsPerSecond / 8,
  });
  await session.send("Emulation.setCPUThrottlingRate", { rate: PHONE.cpuSlowdown });
}

function visiting(page: Page, name: string, address: URL, entry: Entry): Subject {
  return {
    name,
    isPeer: entry === "stock",
    async run() {
      await page.goto(address.href);
      const { ms, text } = await page.evaluate<{ ms: number; text: string }>("firstContent");
      return { ms, findFault: () => (text === ITEM.name ? undefined : `showed "${text}"`) };
    },
  };
}

export const firstContentRows = APP_CLIENTS.map((client): Row => ({
  id: `first-content/${client}`,
  title: "First content on a slow phone: 1.6 Mbit/s, 150 ms, CPU slowed 4x",
  async run(effort) {
    const { launchChromium } = await import("@tranche/e2e-browser");
    const server = await serveApps(client);
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await slowDown(page);
      const figures: Figure[] = [];
      const timings: Timing[] = [];
      for (const [kind, name, lazyTargets] of PAGES) {
        const visit = (entry: Entry) =>
          visiting(
            page,
            `${entry}, a page ${name}`,
            new URL(`/${entry}/?${kind}`, server.url),
            entry,
          );
        const [stock, main, lazy] = await measure(
          [visit("stock"), visit("main"), visit("lazy")],
          inStep({ ...effort, warmUpMs: 0 }, ROUNDS),
        );
        timings.push(stock, main, lazy);
        figures.push(
          { ...timeOver(main, stock), label: `Main over stock, a page ${name}` },
          { ...timeOver(lazy, stock, lazyTargets), label: `Lazy over stock, a page ${name}` },
        );
      }
      return { figures, timings, browser: `Chromium ${browser.version()}` };
    } finally {
      await browser.close();
      await server.close();
    }
  },
}));
