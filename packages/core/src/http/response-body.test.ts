import { afterEach, expect, test, vi } from "vitest";
import { executeQuery, isTransportError } from "../index.ts";

const BODY = '{"data":{"a":"é🫖"}}';
const text = async () => BODY;
const run = (fetch) => executeQuery({ url: "/graphql", query: "{ a }", fetch }).final();

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["only text()", { text }],
  ["stubs beside text()", { text, body: null, arrayBuffer: async () => new ArrayBuffer(0) }],
  ["a body that is no stream", { text, body: BODY, headers: new Map() }],
  ["only arrayBuffer()", { arrayBuffer: () => new Blob([BODY]).arrayBuffer() }],
])("a mocked response with %s needs no TextEncoder or TextDecoder", async (_name, response) => {
  vi.stubGlobal("TextEncoder", undefined);
  vi.stubGlobal("TextDecoder", undefined);
  expect((await run(async () => response)).data).toEqual({ a: "é🫖" });
});

test("a mocked error page with no headers is an HTTP error", async () => {
  const page = async () => ({ status: 502, text: async () => "Bad gateway" });
  await expect(run(page)).rejects.toMatchObject({ code: "HTTP", bodyText: "Bad gateway" });
});

test.each([
  ["gives nothing", async () => undefined, TypeError],
  ["gives no body", async () => ({ ok: true }), TypeError],
  ["gives a used response", async () => ({ text, bodyUsed: true }), TypeError],
  ["needs a global that is missing", async () => new XMLHttpRequest(), ReferenceError],
])("a `fetch` that %s is not blamed on the server", async (_name, fetch, Expected) => {
  const error = await run(fetch).catch((failure) => failure);
  expect(error).toBeInstanceOf(Expected);
  expect(isTransportError(error)).toBe(false);
});
