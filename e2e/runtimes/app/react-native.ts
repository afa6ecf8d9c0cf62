// Runs each scenario on Hermes, and prints what came of them all as one JSON object.
import "./react-native-globals.ts";
import { backoff, executeQuery, type TransportError } from "@tranche/core";
import { readParts, streamParts } from "@tranche/core/multipart";
import { mockIncremental } from "@tranche/core/testing";
import { xhrFetch } from "@tranche/core/xhr";
import { CLIENT_NAMES, runClient } from "@tranche/e2e-support/clients";
import { LAZY_CLIENTS } from "@tranche/e2e-support/clients/lazy";
import { runEventLoop } from "./event-loop.ts";
import { NAME, PAYLOADS, QUERY, SUBSCRIPTION, WHOLE } from "./kettle.ts";
import { replyWith, wasAborted } from "./native-networking.ts";

type Client = Parameters<typeof runClient>[0];

const url = "https://shop.test/graphql";
const failure = "The network connection was lost. ".repeat(50);
const contentType = 'multipart/mixed; boundary="-"';
const parts = PAYLOADS.map(
  (payload) => `\r\n---\r\nContent-Type: application/json\r\n\r\n${JSON.stringify(payload)}`,
);
const streamed = { contentType, texts: [...parts, "\r\n-----\r\n"] };
const request = { url, query: QUERY.query, fetch: xhrFetch };

/** Like React Native's own `fetch`, whose response is whole when it comes and has no `body`. */
const unstreamedFetch: typeof fetch = async (...request) => {
  const response = await xhrFetch(...request);
  return new Response(await response.text(), response);
};

async function follow(client: Client, options: object, operation = QUERY) {
  const { shown, ended } = runClient(client, operation, { url, fetch: xhrFetch, ...options });
  const error = (await ended).failure as TransportError | undefined;
  return { shown, failure: error && (error.code ?? error.stack) };
}

async function* execute() {
  yield* PAYLOADS;
}

const forEachClient: Record<string, (client: Client) => Promise<unknown>> = {
  json(client) {
    replyWith({ contentType: "application/json", texts: [JSON.stringify(WHOLE)] });
    return follow(client, { fetch: unstreamedFetch });
  },
  multipart(client) {
    replyWith(streamed);
    return follow(client, {});
  },
  unstreamed(client) {
    replyWith(streamed);
    return follow(client, { fetch: unstreamedFetch });
  },
  cut(client) {
    replyWith({ contentType, texts: parts.slice(0, 1), failure });
    return follow(client, {});
  },
  retry(client) {
    replyWith({ contentType, texts: parts.slice(0, 1), failure });
    setTimeout(() => replyWith(streamed), 1500);
    return follow(client, { retry: backoff() });
  },
  connect: (client) => follow(client, { connect: execute }),
  sse(client) {
    const events = ["90 °C", "100 °C"].map(
      (heat) => `event: next\ndata: ${JSON.stringify({ data: { heat } })}\n\n`,
    );
    replyWith({ contentType: "text/event-stream", texts: [...events, "event: complete\n\n"] });
    return follow(client, {}, SUBSCRIPTION);
  },
};

const failureOf = (options: object) =>
  executeQuery({ ...request, ...options })
    .final()
    .catch((error: TransportError) => Object.assign({}, error, { cause: String(error.cause) }));

const forCore: Record<string, () => Promise<unknown>> = {
  errorPage() {
    replyWith({ status: 502, contentType: "text/plain", texts: [NAME], failure });
    return failureOf({});
  },
  async abort() {
    replyWith(streamed);
    const [own, forFetch] = [new AbortController(), new AbortController()];
    setTimeout(() => forFetch.abort(), 1500);
    const error = await failureOf({
      signal: own.signal,
      fetchOptions: { signal: forFetch.signal },
    });
    return Object.assign(error, { wasAborted: wasAborted() });
  },
  async fragments() {
    replyWith(streamed);
    return (await executeQuery(request).final()).fragments;
  },
  async readParts() {
    replyWith(streamed);
    const bodies = [];
    for await (const { body } of (await readParts(
      await xhrFetch(url),
    )) as AsyncIterable<Response>) {
      bodies.push(body);
    }
    return bodies;
  },
  async streamParts() {
    replyWith(streamed);
    const bodies = [];
    for await (const part of streamParts(await xhrFetch(url))) bodies.push(await part.json());
    return bodies;
  },
  async mock() {
    const mock = mockIncremental(WHOLE.data);
    const execution = executeQuery({ ...request, fetch: mock.fetch });
    await mock.start();
    await mock.finish();
    return (await execution.final()).data;
  },
};

const outcomes: Record<string, unknown> = {};

async function record(name: string, run: () => Promise<unknown>): Promise<void> {
  outcomes[name] = await run().catch((error: Error) => ({ threw: error.stack }));
  // The last request's remaining events must not reach the next.
  await new Promise((resolve) => setTimeout(resolve, 10_000));
}

void (async () => {
  for (const [name, run] of Object.entries(forCore)) await record(name, run);
  for (const [name, run] of Object.entries(forEachClient)) {
    for (const client of CLIENT_NAMES) await record(`${name}, ${client}`, () => run(client));
  }
  // As under Metro, the engine is in the same script, and `import()` only runs it.
  for (const [name, client] of Object.entries(LAZY_CLIENTS)) {
    await record(name, () => forEachClient.retry!(client));
  }
})();
runEventLoop();
console.log(JSON.stringify(outcomes));
