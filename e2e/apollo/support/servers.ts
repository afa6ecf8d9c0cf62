import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { createShopSchema } from "@tranche/example-server";
import { onTestFinished } from "vitest";

/** The shop on a real server for one test, with the steps named in `held` waiting. */
export async function startShop(mode, ...held) {
  const gates = createGates(...held);
  const server = await startGraphQLServer(mode, createShopSchema(gates.pass));
  onTestFinished(() => {
    gates.releaseAll();
    return server.close();
  });
  return { ...server, gates, options: { uri: server.url, accept: server.accept } };
}

/** A multipart response whose parts the test sends one by one. */
export function openMultipart(parameters = "") {
  let controller;
  const body = new ReadableStream({ start: (given) => void (controller = given) });
  const write = (text) => controller.enqueue(new TextEncoder().encode(text));
  write("\r\n--part");
  return {
    response: new Response(body, {
      headers: { "content-type": `multipart/mixed; boundary=part${parameters}` },
    }),
    send: (payload) =>
      write(`\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(payload)}\r\n--part`),
    close: () => {
      write("--\r\n");
      controller.close();
    },
  };
}

/** A whole multipart response. */
export function multipart(payloads, parameters = "") {
  const { response, send, close } = openMultipart(parameters);
  payloads.forEach(send);
  close();
  return response;
}

/** A `fetch` that gives these responses in turn, and keeps its arguments. */
export function answerWith(...responses) {
  const calls = [];
  async function fetch(url, init) {
    calls.push({ url, ...init });
    return responses.shift();
  }
  return Object.assign(fetch, { calls });
}
