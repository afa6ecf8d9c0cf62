import { request as send } from "node:http";
import { buffer } from "node:stream/consumers";
import { constants, createGzip } from "node:zlib";
import { listen } from "@tranche/example-server";

const BURST_BYTES = 16_384;

/** What a proxy can do to a response on its way. */
const RELAYS = {
  buffering: (relay) => sendWhole(relay, () => ({})),
  "buffering, with a length": (relay) =>
    sendWhole(relay, (body) => ({ "content-length": body.length })),
  "buffering multipart only": (relay) => bufferOnly("multipart/mixed", relay),
  "buffering SSE only": (relay) => bufferOnly("text/event-stream", relay),
  "16 KB at a time": (relay) => sendInBursts(relay, () => BURST_BYTES),
  "whole writes, once it has 16 KB": (relay) => sendInBursts(relay, (held) => held.length),
  gzip: (relay) => compress(relay, constants.Z_NO_FLUSH),
  "gzip, flushed": (relay) => compress(relay, constants.Z_SYNC_FLUSH),
};

async function sendWhole({ answer, start, onHold }, headersFor) {
  onHold();
  const body = await buffer(answer);
  start(headersFor(body)).end(body);
}

function bufferOnly(type, relay) {
  const isBuffered = relay.answer.headers["content-type"]?.startsWith(type);
  return isBuffered ? RELAYS.buffering(relay) : relay.answer.pipe(relay.start());
}

async function sendInBursts({ answer, start, onHold }, sizeOf) {
  const response = start();
  let held = Buffer.alloc(0);
  for await (const chunk of answer) {
    held = Buffer.concat([held, chunk]);
    if (held.length < BURST_BYTES) {
      onHold();
      continue;
    }
    const size = sizeOf(held);
    response.write(held.subarray(0, size));
    held = held.subarray(size);
  }
  response.end(held);
}

function compress({ request, answer, start, onHold }, flush) {
  if (!request.headers["accept-encoding"].includes("gzip")) return answer.pipe(start());
  if (flush === constants.Z_NO_FLUSH) onHold();
  answer.pipe(createGzip({ flush })).pipe(start({ "content-encoding": "gzip" }));
}

/**
 * A reverse proxy on loopback, in front of a server that the test has started. It calls `onHold`
 * when it holds a response, or one more chunk of it, back.
 */
export function startProxy(target: string, kind: keyof typeof RELAYS, onHold: () => void) {
  return listen((request, response) => {
    const { method, headers } = request;
    const forwarded = send(target, { method, headers, agent: false }, (answer) => {
      const type = { "content-type": answer.headers["content-type"] ?? "text/plain" };
      const start = (more = {}) => response.writeHead(answer.statusCode, { ...type, ...more });
      void RELAYS[kind]({ request, answer, start, onHold });
    });
    request.pipe(forwarded);
  });
}
