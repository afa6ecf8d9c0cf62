import { request as send } from "node:http";
import { buffer } from "node:stream/consumers";
import { constants, createGzip } from "node:zlib";
import { listen } from "@tranche/example-server";

/** What a proxy can do to a response on its way. */
const RELAYS = {
  buffering: async (answer, response, start) => {
    const body = await buffer(answer);
    start().end(body);
  },
  "buffering, with a length": async (answer, response, start) => {
    const body = await buffer(answer);
    start({ "content-length": body.length }).end(body);
  },
  "buffering multipart only": async (answer, response, start) => {
    if (!answer.headers["content-type"]?.startsWith("multipart")) return answer.pipe(start());
    const body = await buffer(answer);
    start().end(body);
  },
  gzip: (answer, response, start) => compress(answer, response, start, constants.Z_NO_FLUSH),
  "gzip, flushed": (answer, response, start) =>
    compress(answer, response, start, constants.Z_SYNC_FLUSH),
};

function compress(answer, response, start, flush) {
  if (!response.req.headers["accept-encoding"].includes("gzip")) return answer.pipe(start());
  answer.pipe(createGzip({ flush })).pipe(start({ "content-encoding": "gzip" }));
}

/** A reverse proxy on loopback, in front of a server that the test has started. */
export function startProxy(target: string, kind: keyof typeof RELAYS) {
  return listen((request, response) => {
    const { method, headers } = request;
    const forwarded = send(target, { method, headers }, (answer) => {
      const type = { "content-type": answer.headers["content-type"] ?? "text/plain" };
      const start = (more = {}) => response.writeHead(answer.statusCode, { ...type, ...more });
      void RELAYS[kind](answer, response, start);
    });
    request.pipe(forwarded);
  });
}
