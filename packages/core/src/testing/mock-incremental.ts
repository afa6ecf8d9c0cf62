import { isFields } from "../util/values.ts";
import type { Connection } from "./connection.ts";
import { type Exchange, openExchange } from "./exchange.ts";
import { createExchangeList } from "./exchange-list.ts";
import { listPieces } from "./labels.ts";
import type { DeferredFragment, Stream } from "./pieces.ts";
import { settle } from "./real-time.ts";
import { installWrapper } from "./receipts.ts";
import { readHttpRequest } from "./request.ts";
import { createStepQueue, StepError } from "./step.ts";
import type { IncrementalMock, MockOptions, MockRequest } from "./types.ts";

/** Below the 5 s that Jest and Vitest give a test, so that the step's own error is the one shown. */
const DEFAULT_TIMEOUT_MS = 3000;

type AnswerTo = (request: MockRequest) => object;

/**
 * Stands in for a server, for tests of loading states. It splits `data` by the `@defer` and
 * `@stream` in the query that it is sent, and sends each piece when the test says so.
 *
 * @param data - The whole answer, by response key, or a function that gives it for each request.
 */
export function mockIncremental(
  data: AnswerTo | object,
  options: MockOptions = {},
): IncrementalMock {
  if (!isFields(data) && typeof data !== "function") {
    throw new TypeError("mockIncremental needs the whole answer's `data`, as an object.");
  }
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  if (!(timeoutMs > 0)) throw new TypeError("`timeoutMs` must be a positive number.");
  installWrapper();

  const answerTo = typeof data === "function" ? (data as AnswerTo) : () => data;
  const exchanges = createExchangeList(timeoutMs);
  const enqueue = createStepQueue(() => listPieces(exchanges.pending()));
  let lastFinished: Exchange | undefined;

  /** `act` gives the connections that it acted on. The step lasts until their clients show it. */
  function step(name: string, args: unknown[], act: () => Connection[] | Promise<Connection[]>) {
    return enqueue(name, args, async () => {
      exchanges.throwIfRefused();
      for (const connection of await act()) {
        if (await connection.whenShown(timeoutMs)) continue;
        throw new StepError(`the client did not read what was sent within ${timeoutMs} ms`);
      }
    });
  }

  return {
    async fetch(input, init = {}) {
      // As an MSW handler's resolver, it is called with an object that holds the request.
      const resource = typeof input === "object" && "request" in input ? input.request : input;
      const opened = await openExchange(readHttpRequest(resource, init), answerTo, options);
      exchanges.add(opened);
      return opened.connection.response;
    },

    pending: () => exchanges.pending().map(({ kind, label, path }) => ({ kind, label, path })),

    start: () =>
      step("start", [], async () => {
        // React's StrictMode sends a request, takes it back, and sends it again.
        await settle();
        const { connection, writer } = await exchanges.nextRequest();
        connection.send(writer.first);
        return [connection];
      }),

    release: (label, path) =>
      step("release", [label, path], () => {
        const { connection, writer, piece } = exchanges.find<DeferredFragment>(
          "fragment",
          label,
          path,
        );
        connection.send(writer.release(piece));
        return [connection];
      }),

    push: (label, count, path) =>
      step("push", [label, count, path], () => {
        const { connection, writer, piece } = exchanges.find<Stream>("stream", label, path);
        count ??= 1;
        if (!Number.isInteger(count) || count < 1 || count > piece.items.length) {
          const range = `from 1 to the ${piece.items.length} left`;
          throw new StepError(`the count must be a whole number ${range}`);
        }
        connection.send(writer.push(piece, count));
        return [connection];
      }),

    fail: (label, message, path) =>
      step("fail", [label, message, path], () => {
        if (typeof message !== "string") {
          throw new StepError("it needs a label and a message, as strings");
        }
        const { connection, writer, piece } = exchanges.find(undefined, label, path);
        connection.send(writer.fail(piece, message));
        return [connection];
      }),

    cut: () =>
      step("cut", [], async () => {
        const connections = (await exchanges.live()).map(({ connection }) => connection);
        if (connections.length === 0) throw exchanges.nothingToSend();
        for (const connection of connections) connection.cut();
        return connections;
      }),

    finish: () =>
      step("finish", [], async () => {
        const live = await exchanges.live();
        // A test may end with one `finish` without counting whether its last step left anything.
        if (live.length === 0 && lastFinished === exchanges.latest())
          throw exchanges.nothingToSend();
        lastFinished = exchanges.latest();
        live.forEach(sendTheRest);
        return live.map(({ connection }) => connection);
      }),
  };
}

function sendTheRest({ connection, writer }: Exchange): void {
  if (connection.state() === "waiting") connection.send(writer.first);
  while (connection.state() === "open") {
    for (const piece of writer.pending()) {
      const isStream = piece.kind === "stream";
      connection.send(isStream ? writer.push(piece, piece.items.length) : writer.release(piece));
    }
  }
}
