import { expect, test } from "vitest";
import { saveFile, start, startShop, tranche } from "./harness.ts";

const RENAME = `# Café\r\nmutation ($name: String!) {\r\n  rename(id: "kettle", name: $name) { name }\r\n}\r\n`;
const VARIABLES = `{\r\n  "name": "Théière ☕"\r\n}\r\n`;
const RENAMED = { data: { rename: { name: "Théière ☕" } } };
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

test("reads both files as PowerShell saves them", async () => {
  const { url } = await startShop();
  const files = [
    "-f",
    saveFile("q.graphql", utf16(RENAME)),
    "--variables-file",
    saveFile("v.json", utf16(VARIABLES)),
  ];
  expect(JSON.parse((await tranche("query", url, ...files)).stdout)).toEqual(RENAMED);
});

test.each([
  [["-v", VARIABLES], RENAME],
  [["-v", VARIABLES, "-f", "-"], RENAME],
  [[RENAME, "--variables-file", "-"], VARIABLES],
])("reads standard input (%#)", async (args, text) => {
  const { url } = await startShop();
  const { stdout } = await start(["query", url, ...args], { input: `\ufeff${text}` }).done;
  expect(JSON.parse(stdout)).toEqual(RENAMED);
});

test("a syntax error is the server's to report, and gets a place in the file", async () => {
  const { url } = await startShop();
  const { code, stderr } = await tranche(
    "query",
    url,
    "-f",
    saveFile("q.graphql", "{\n\u00a0 product }"),
  );
  expect(stderr).toMatch(/q.graphql near line 2, column 1. It is the invisible character U\+00A0/);
  expect(code).toBe(1);
});

test.each([
  [["--nope"], /unknown option/],
  [[], /no query in standard input/],
  [["-f", "missing.graphql"], /missing.graphql: there is no such file/],
  [["-f", "."], /it is a directory/],
  [["page.graphql"], /--file page.graphql/],
  [["{ a }", "-f", "q"], /not both/],
  [["--variables-file", "-"], /query or the variables/],
  [["query A { a } query B { a }"], /--operation-name with one of: A, B/],
  [['{"query": "{ a }"}'], /found JSON/],
  [["{ a }", "-v", "{id: 1}"], /line 1, column 2.*double quotes/],
  [["{ a }", "-H", "Bearer secret"], /^error: A header must have the form "Name: value".\n$/],
  [["{ a }", "-H", "a: b\nc"], /line end/],
  [["{ a }", "--timeout", "so\x1b[2Jon"], /'soon'.*such as 500ms/],
])("%j is a usage error, and sends nothing", async (args, message) => {
  const { url, server } = await startShop();
  let requests = 0;
  server.on("request", () => requests++);
  const outcome = await tranche("query", url, ...args);
  expect(outcome).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(requests).toBe(0);
});

test("help and version", async () => {
  expect(await tranche("--help")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/query[^]*doctor[^]*Exit codes/),
  });
  expect((await tranche("--version")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(await tranche()).toMatchObject({ code: 2, stderr: expect.stringContaining("Usage:") });
});
