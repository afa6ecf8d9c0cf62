import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { createRequestListener } from "@react-router/node";
import { executeQuery, handOver } from "@tranche/core";
import { launchChromium } from "@tranche/e2e-browser";
import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { createShopSchema, listen } from "@tranche/example-server";
import { build } from "esbuild";
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";

const here = (path) => join(import.meta.dirname, path);
let browser, page, complaints;

beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
});
afterEach(() => page.close());

describe("a React Router server loader", () => {
  let shop, app, gates;

  beforeAll(async () => {
    const env = { ...process.env, NODE_ENV: "production" };
    const cli = here("node_modules/@react-router/dev/bin.cjs");
    await promisify(execFile)(process.execPath, [cli, "build"], { cwd: here("."), env });
    shop = await startGraphQLServer(
      "Yoga id-based",
      createShopSchema((name) => gates.pass(name)),
    );
    vi.stubEnv("SHOP_URL", shop.url);
    const render = createRequestListener({ build: await import(here("build/server/index.js")) });
    app = await listen(async (request, response) => {
      if (!/^\/assets\/[\w.-]+$/.test(request.url)) return render(request, response);
      response.setHeader("content-type", "text/javascript");
      response.end(await readFile(here(`build/client${request.url}`)));
    });
  });

  afterAll(async () => {
    await app?.close();
    await shop?.close();
  });

  beforeEach(() => {
    gates = createGates("stock");
    shop.requests.length = 0;
  });
  afterEach(() => gates.releaseAll());

  const shows = (text) => expect.poll(() => page.textContent("main")).toBe(text);

  async function visit(path) {
    await page.goto(new URL(path, app.url).href, { waitUntil: "commit" });
    await expect.poll(() => page.title()).toBe("Hydrated");
  }

  test("streams its page, which hydrates with one request", async () => {
    await visit("/products/kettle");
    await shows("Gooseneck kettle: counting");
    gates.release("stock");
    await shows("Gooseneck kettle: 12");
    expect([shop.requests.length, complaints]).toEqual([1, []]);
  });

  test("puts deferred fields in the HTML", async () => {
    gates.release("stock");
    const html = await (await fetch(new URL("/products/kettle", app.url))).text();
    expect(html.replace(/<script.*?<\/script>|<!--.*?-->/gs, "")).toMatch(
      /Gooseneck kettle.*\b12</s,
    );
  });

  test("streams a navigation too", async () => {
    await visit("/");
    await page.click("a");
    await shows("Brewing scale: counting");
    gates.release("stock");
    await shows("Brewing scale: 12");
    expect([shop.requests.length, complaints]).toEqual([1, []]);
  });

  test("gives a cut to the section that it hit, and revalidation mends that", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    await visit("/products/kettle");
    await shows("Gooseneck kettle: counting");
    shop.server.closeAllConnections();
    await shows("Gooseneck kettle: TRUNCATED");
    expect(shop.requests).toHaveLength(1);

    await page.click("button");
    await shows("Gooseneck kettle: counting");
    gates.release("stock");
    await shows("Gooseneck kettle: 12");
  });

  test("closes its request when the visitor leaves", async () => {
    await visit("/products/kettle");
    await page.close();
    expect(await shop.requests[0].closed).toBe(false);
  });
});

test("the manual's own channel keeps a server's text from becoming markup", async () => {
  const manual = await readFile(here("../../docs/react.md"), "utf8");
  const sample = manual.split(/^```\w*$/m).find((block) => block.includes("function* toScripts"));
  async function compile(more, format) {
    const stdin = { contents: sample + more, loader: "ts", resolveDir: here(".") };
    return (await build({ stdin, format, bundle: true, write: false })).outputFiles[0].text;
  }
  const module = `data:text/javascript,${encodeURIComponent(await compile("", "esm"))}`;
  const { toScripts } = await import(module);
  const script = await compile(
    `import { takeOver } from "@tranche/core"; self.final = takeOver(fromScripts()).final();`,
    "iife",
  );

  const data = { name: "</script><h1>Kettle</h1>", note: "<!--<script>" };
  async function* connect() {
    yield { data: { name: data.name }, hasNext: true };
    await page.waitForFunction("self.final !== undefined");
    yield { incremental: [{ path: [], data: { note: data.note } }], hasNext: false };
  }
  const server = await listen(async (request, response) => {
    if (request.url === "/app.js") return response.end(script);
    response.setHeader("content-type", "text/html");
    response.write(
      `<!doctype html><link rel="icon" href="data:,"><script async src="/app.js"></script>`,
    );
    const execution = executeQuery({ query: "{ name ... @defer { note } }", connect });
    for await (const html of toScripts(handOver(execution))) response.write(html);
    response.end();
  });
  onTestFinished(server.close);

  await page.goto(server.url);
  expect(await page.evaluate("self.final.then((result) => result.data)")).toEqual(data);
  expect([await page.locator("h1").count(), complaints]).toEqual([0, []]);
});
