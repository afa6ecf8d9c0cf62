import { startGraphQLServer } from "@tranche/e2e-support";
import { createShopSchema, startServer } from "@tranche/example-server";
import { expect, test } from "vitest";
import {
  closeAfterTest,
  serveParts,
  startShop,
  STOCK,
  summarizeReport,
  tranche,
} from "./harness.ts";

const ONE_ACCEPT = ["--accept", "multipart/mixed"];
const createShop = () => createShopSchema(async () => {});
const examine = async (...args) => summarizeReport(await tranche("doctor", ...args, "--json"));

test("Yoga without the plugin", async () => {
  const { url } = await closeAfterTest(startServer({ plugins: [] }));
  const { code, stdout } = await tranche("doctor", url, STOCK);
  expect(stdout).toMatch(
    /problem .*not honoured.*Unknown directive "@defer".*\n +remedy .*may simply lack.*useDeferStream.*deferStream: true/,
  );
  expect(code).toBe(4);
});

test("a server that ignores the directives", async () => {
  const { url } = await closeAfterTest(startGraphQLServer("directives ignored", createShop()));
  expect(await examine(url, STOCK)).toMatchObject({ code: 4, verdict: ["problem ignored"] });
});

test("a wrong Accept header", async () => {
  const { url } = await startShop();
  const { code, findings } = await examine(url, STOCK, "-a", "application/json", ...ONE_ACCEPT);
  expect(findings[0]).toMatchObject({
    id: "accept",
    remedy: expect.stringMatching(/multipart\/mixed$/),
  });
  expect(code).toBe(4);
});

test.each([
  ["{ product { name } }", 0, "warning unused"],
  [`{ product(id: "none") { ... @defer { name } } }`, 0, "warning unused"],
  ["{ nope ... @defer { __typename } }", 1, "problem graphql-errors"],
])("does not blame the server for %s", async (query, code, finding) => {
  expect(await examine((await startShop()).url, query)).toMatchObject({ code, verdict: [finding] });
});

const FLAT = [
  { data: { product: { name: "Kettle" } }, hasNext: true },
  { label: "stock", path: ["product"], data: { stock: { available: 1 } }, hasNext: false },
];

test.each([
  ["delimiter", undefined],
  ["no delimiter", (response) => response.end("--b\r\n")],
  ["left open", () => {}],
])("the flat dialect, ending with: %s", async (ending, finish) => {
  const { url } = await closeAfterTest(serveParts(FLAT, finish));
  const { requests, verdict } = await examine(url, STOCK, ...ONE_ACCEPT);
  expect(requests).toMatchObject([{ dialect: "flat", directives: "honoured", ending }]);
  expect(verdict.includes("warning closing-delimiter")).toBe(ending !== "delimiter");
});

test.each([1, 2])("a response that ends early, after part %i, is only that", async (count) => {
  const parts = FLAT.slice(0, count).map((part) => ({ ...part, hasNext: true }));
  const { url } = await closeAfterTest(serveParts(parts, (response) => response.end()));
  const { code, findings } = await examine(url, STOCK);
  expect(findings.filter(({ severity }) => severity !== "ok")).toMatchObject([
    { id: "transport", message: expect.stringContaining("TRUNCATED") },
  ]);
  expect(code).toBe(3);
});

test.each([
  [["# query\nmutation { rename { name } }"], /refuses to repeat a mutation/],
  [["query A { a } mutation B { b }", "-n", "B"], /refuses to repeat a mutation/],
  [["mutation { rename { name }"], /Syntax error.*only repeats what it knows to be a query/],
])("sends nothing for %j", async (args, message) => {
  const { url, requests } = await closeAfterTest(startGraphQLServer("Yoga 2022", createShop()));
  const outcome = await tranche("doctor", url, ...args);
  expect(outcome).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(requests).toEqual([]);
});
