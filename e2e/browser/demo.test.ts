import { readFile } from "node:fs/promises";
import { createGates } from "@tranche/e2e-support";
import { startDemo } from "@tranche/example-browser";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "./src/chromium.ts";
import { CUT, EMPTY, FIRST, MIDWAY, readStorefront, WHOLE } from "./src/storefront.ts";

const CLIENTS = ["Standalone", "Apollo", "Relay", "urql"];
const STREAMING_WIRES = [
  ["Id-based", "multipart · id"],
  ["2022 draft", "multipart · 2022"],
  ["SSE", "sse · 2022"],
];

let demo, browser, page;
let gates = createGates();
const complaints = [];

beforeAll(async () => {
  demo = await startDemo({ port: 0, wait: (name) => gates.pass(name) });
  browser = await launchChromium();
  page = await browser.newPage({
    permissions: ["clipboard-read", "clipboard-write"],
    reducedMotion: "reduce",
  });
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  await page.goto(demo.url, { timeout: 0 });
});

afterAll(async () => {
  await browser?.close();
  await demo?.close();
});

afterEach(() => {
  gates.releaseAll();
  expect(complaints.splice(0)).toEqual([]);
});

/** What Chromium, React and Relay log of a cut is expected. Any other warning still fails the test. */
function forgiveCut() {
  const isOfCut =
    /net::ERR_(INCOMPLETE|EMPTY|CONNECTION_RESET)|(QueryResource|TruncatedError).*ended early|got no response/s;
  complaints.push(...complaints.splice(0).filter((text) => !isOfCut.test(text)));
}

const press = (name) => page.getByRole("button", { name, exact: true }).click();
const choose = (name) => page.getByLabel(name, { exact: true }).check();

/** Sets the switches, and starts a run whose slow fields all wait for the test. */
async function start(client, wire, { button = "Replay", retry = false } = {}) {
  await page.getByRole("switch", { name: "Retry" }).setChecked(retry);
  await choose(client);
  await choose(wire);
  await expect.poll(async () => (await readWaterfall()).status).not.toBe("loading");
  gates = createGates("stock", "related", "review-1", "review-2");
  await press(button);
  await gates.reached("stock");
}

const readShop = () => readStorefront(page);

function readWaterfall() {
  return page.evaluate(() => {
    const lanes = [...document.querySelectorAll("[data-lane]")];
    return {
      status: document.querySelector(".waterfall output")?.textContent,
      format: document.querySelector(".waterfall header p")?.textContent,
      lanes: Object.fromEntries(lanes.map(({ dataset }) => [dataset.lane, dataset.state])),
    };
  });
}

async function reachMidway() {
  await expect.poll(readShop).toEqual(FIRST);
  gates.release("stock");
  await expect.poll(readShop).toEqual({ ...MIDWAY, reviews: [], skeletons: 7 });
  gates.release("review-1");
  await expect.poll(readShop).toEqual(MIDWAY);
}

const lanesWith = (slow) => ({ product: "done", stock: "done", reviews: slow, related: slow });

describe.each(CLIENTS)("%s", (client) => {
  test.each(STREAMING_WIRES)("fills in piece by piece over %s", async (wire, format) => {
    await start(client, wire);
    await reachMidway();
    await expect
      .poll(readWaterfall)
      .toEqual({ status: "loading", format, lanes: lanesWith("pending") });
    gates.releaseAll();
    await expect.poll(readShop).toEqual(WHOLE);
    await expect
      .poll(readWaterfall)
      .toEqual({ status: "complete", format, lanes: lanesWith("done") });
  });

  test.each(STREAMING_WIRES)("keeps its data when %s is cut", async (wire, format) => {
    await start(client, wire);
    await reachMidway();
    const failure = page.waitForEvent("requestfailed");
    await press("Cut the connection");
    // The browser's own word that the socket died, and that the page did not merely abort.
    expect((await failure).failure().errorText).toMatch(/INCOMPLETE_CHUNKED|CONNECTION_RESET/);
    await expect.poll(readShop).toEqual(CUT);
    expect(await readWaterfall()).toEqual({
      status: "TRUNCATED",
      format,
      lanes: lanesWith("failed"),
    });
    forgiveCut();
  });

  test("survives a cut with Retry on, and takes nothing off the page", async () => {
    await start(client, "Id-based", { retry: true });
    await reachMidway();
    const shown = await page.locator(".shop .arrived").elementHandles();
    gates.hold("stock", "review-1");
    await press("Cut the connection");
    await expect.poll(readWaterfall).toEqual({
      status: "loading",
      format: "multipart · id · attempt 2",
      lanes: { ...lanesWith("pending"), stock: "pending" },
    });
    expect(await readShop()).toEqual(MIDWAY);

    gates.releaseAll();
    await expect.poll(readShop).toEqual(WHOLE);
    await expect
      .poll(readWaterfall)
      .toMatchObject({ status: "complete", lanes: lanesWith("done") });
    expect(await page.locator(".bar.failed").count()).toBe(2);
    // The very same elements: none was removed and drawn again.
    for (const element of shown) expect(await element.isVisible()).toBe(true);
    forgiveCut();
  });

  test("shows nothing of plain JSON until it has it all", async () => {
    await start(client, "Plain JSON");
    gates.release("stock", "review-1", "related");
    await gates.reached("review-2");
    await expect.poll(readShop).toEqual(EMPTY);
    gates.releaseAll();
    await expect.poll(readShop).toEqual(WHOLE);
    await expect
      .poll(readWaterfall)
      .toMatchObject({ status: "complete", lanes: lanesWith("done") });
  });

  test("has nothing to keep when plain JSON is cut", async () => {
    await start(client, "Plain JSON");
    await press("Cut the connection");
    await expect.poll(readShop).toEqual({ ...EMPTY, skeletons: 0, lost: 9, error: ["NETWORK"] });
    forgiveCut();
  });

  test("copies the set-up file that it runs", async () => {
    await choose(client);
    await press("Copy");
    await page.getByRole("button", { name: "Copied" }).waitFor();
    const file = `../../examples/browser/src/clients/${client.toLowerCase()}/setup.ts`;
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      await readFile(new URL(file, import.meta.url), "utf8"),
    );
  });
});

test("the bars end in the order that the fragments arrived", async () => {
  await start("Standalone", "Id-based");
  for (const [lane, ...steps] of [
    ["product"],
    ["related", "related"],
    ["reviews", "review-1", "review-2"],
    ["stock", "stock"],
  ]) {
    gates.release(...steps);
    await expect.poll(readWaterfall).toMatchObject({ lanes: { [lane]: "done" } });
  }
  const ends = [];
  for (const lane of ["related", "reviews", "stock"]) {
    // Not its box, since every short bar is stretched to the same least width.
    const x = await page
      .locator(`[data-lane=${lane}] .bar`)
      .evaluate(({ style }) => parseFloat(style.left) + parseFloat(style.width));
    ends.push({
      x,
      ms: parseInt(await page.locator(`[data-lane=${lane}] .figure`).textContent()),
    });
  }
  for (const [earlier, later] of [ends.slice(0, 2), ends.slice(1)]) {
    expect(later.ms).toBeGreaterThan(earlier.ms);
    expect(later.x).toBeGreaterThan(earlier.x);
  }
});

test("Replay and cut cuts by itself, and Replay recovers", async () => {
  await start("Standalone", "Id-based", { button: "Replay and cut" });
  gates.release("stock", "review-1");
  await expect.poll(readShop).toEqual(CUT);
  forgiveCut();
  gates.releaseAll();
  await press("Replay");
  await expect.poll(readShop).toEqual(WHOLE);
});

test("switching client in mid-stream closes the old connection", async () => {
  await start("Standalone", "Id-based");
  for (const client of [...CLIENTS.slice(1), "Standalone"]) {
    await expect.poll(readShop).toEqual(FIRST);
    const failure = page.waitForEvent("requestfailed");
    await choose(client);
    expect((await failure).failure().errorText).toBe("net::ERR_ABORTED");
  }
});

test("a run that is left before its first result gives way to the next", async () => {
  await start("Standalone", "Plain JSON");
  await choose("Id-based");
  await expect.poll(readShop).toEqual(FIRST);
});

test("shows the payloads as the server sent them", async () => {
  await start("Standalone", "Id-based");
  await choose("Payloads");
  await expect.poll(() => page.locator("pre").textContent()).toContain('"pending":[{"id":"0"');
});

test("a reload keeps the switches, and an unknown value falls back", async () => {
  const checked = () => page.locator(".masthead label:has(:checked)").allTextContents();
  await choose("Relay");
  await choose("SSE");
  await page.reload();
  await expect.poll(checked).toEqual(["Relay", "SSE"]);
  await choose("Retry");
  await page.reload();
  await expect.poll(checked).toEqual(["Relay", "SSE", "Retry"]);
  await page.goto(`${demo.url}?client=constructor&wire=sse`);
  await expect.poll(checked).toEqual(["Standalone", "SSE"]);
});

test("fits a phone", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(readShop).toEqual(WHOLE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
