import { setTimeout as sleep } from "node:timers/promises";
import { createShopSchema, listen, startServer } from "@tranche/example-server";
import { expect, test } from "vitest";
import { closeAfterTest, summarizeReport, tranche } from "./harness.ts";

const COUNTDOWN = "subscription { countdown(from: 1000) }";
const EVENT = 'event: next\ndata: {"data":{"countdown":1}}\n\n';

async function examine(starting, query = COUNTDOWN, timeout = "20s") {
  const { url } = await closeAfterTest(starting);
  return summarizeReport(await tranche("doctor", url, query, "--json", "--timeout", timeout));
}

const startYoga = () => startServer({ schema: createShopSchema(() => sleep(30)) });
const sendJson = (response, body) =>
  response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(body));
const openSse = (response) => response.writeHead(200, { "content-type": "text/event-stream" });

/** A server that answers doctor's trivial query, and leaves subscriptions to `subscribe`. */
const serve = (subscribe) =>
  listen((request, response) =>
    request.headers.accept.startsWith("application/")
      ? sendJson(response, { data: { __typename: "Query" } })
      : subscribe(response, request.headers.accept),
  );

test("Yoga's subscription is left once its events have arrived apart", async () => {
  const { code, verdict, requests } = await examine(startYoga());
  expect({ code, verdict }).toEqual({ code: 0, verdict: ["ok subscribed", "ok apart"] });
  expect(requests[0]).toMatchObject({ framing: "sse", isOpen: true });
});

test("an invalid subscription", async () => {
  expect(await examine(startYoga(), "subscription { nope }")).toMatchObject({
    code: 1,
    verdict: ["problem graphql-errors"],
  });
});

test("a server that needs exactly text/event-stream, as Spring does", async () => {
  const spring = serve((response, accept) =>
    accept === "text/event-stream"
      ? openSse(response).end(`${EVENT}event: complete\n\n`)
      : sendJson(response, { errors: [{ message: "Not over this transport." }] }),
  );
  const { code, findings } = await examine(spring);
  const remedy = "Set the subscriptionAccept option to: text/event-stream";
  expect({ code, findings }).toMatchObject({ code: 4, findings: [{ id: "accept", remedy }] });
});

test("a server that answers once with null, as Apollo Server does", async () => {
  const { code, findings } = await examine(
    serve((it) => sendJson(it, { data: { countdown: null } })),
  );
  const remedy = expect.stringContaining("WebSocket");
  expect({ code, findings }).toMatchObject({ code: 4, findings: [{ id: "not-streamed", remedy }] });
});

test.each([
  ["no event", (response) => openSse(response).write(":\n\n"), 0, ["warning quiet"]],
  ["one event", (response) => openSse(response).write(EVENT), 0, ["ok subscribed"]],
  ["no headers", () => {}, 4, ["problem buffered"]],
  ["a crash", (response) => openSse(response).end(EVENT), 3, ["problem transport"]],
])("a subscription with %s", async (_, subscribe, code, verdict) => {
  expect(await examine(serve(subscribe), COUNTDOWN, "1500ms")).toMatchObject({ code, verdict });
});

test("events that come only with the close", async () => {
  const body = `${EVENT.repeat(3)}event: complete\n\n`;
  const headers = { "content-type": "text/event-stream", "content-length": body.length };
  const { verdict } = await examine(
    serve((response) => response.writeHead(200, headers).end(body)),
  );
  expect(verdict).toEqual(["ok subscribed", "problem buffered"]);
});
