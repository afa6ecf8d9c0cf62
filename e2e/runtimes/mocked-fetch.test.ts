import { runInNewContext } from "node:vm";
import { CLIENT_NAMES } from "@tranche/e2e-support/clients";
import { describe, expect, test } from "vitest";
import { QUERY, SHOWN, WHOLE } from "./app/kettle.ts";
import { bundleApp } from "./support/bundle.ts";

// A realm of its own, as under Jest's jsdom, with only the globals that the stock clients need. It
// has no TextEncoder, TextDecoder, Headers, Response, ReadableStream or fetch.
const realm = {
  AbortController,
  URLSearchParams,
  clearTimeout,
  console,
  performance,
  queueMicrotask,
  setTimeout,
};
runInNewContext(await bundleApp("clients.ts", ["browser"]), realm);

const run = (client, response) =>
  realm.runClient(client, QUERY, { url: "/graphql", fetch: async () => response }).ended;

describe.each(CLIENT_NAMES)("%s, with a mocked response", (client) => {
  test.each([
    ["only text()", {}],
    ["a status and a type", { status: 200, headers: { get: () => "application/json" } }],
  ])("that has %s, gives its data", async (_name, fields) => {
    const ending = await run(client, { ...fields, text: async () => JSON.stringify(WHOLE) });
    expect(ending).toEqual({ data: SHOWN[2], errors: [], failure: undefined });
  });

  test("that has only errors, gives them", async () => {
    const text = async () => '{"errors":[{"message":"Accès refusé"}]}';
    expect(await run(client, { text })).toEqual({ errors: ["Accès refusé"] });
  });

  test("that is an error page, fails with its text", async () => {
    const { failure } = await run(client, { status: 502, text: async () => "Passerelle tombée" });
    expect(failure.bodyText).toBe("Passerelle tombée");
  });
});
