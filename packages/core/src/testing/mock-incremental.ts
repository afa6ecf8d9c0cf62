import type { Path } from "../result.ts";
import { type Fields, isFields } from "../values.ts";
import type { ConnectionState } from "./connection.ts";
import { type Exchange, openExchange } from "./exchange.ts";
import { findPiece, listPieces } from "./labels.ts";
import type { PayloadWriter } from "./payloads.ts";
import type { DeferredFragment, Piece, Stream } from "./pieces.ts";
import { settle, waitUntil } from "./real-time.ts";
import { readHttpRequest } from "./request.ts";
import type { IncrementalMock, MockOptions, MockRequest } from "./types.ts";

/** Below the 5 s that Jest and Vitest give a test, so that the step's own error is the one shown. */
const DEFAULT_TIMEOUT_MS = 3000;

/** Why nothing is pending, by the state of the latest response. */
const WHY_NOTHING_IS_PENDING: Record<ConnectionState, string> = {
  waiting: "no response has begun, so call start() first",
  open: "the response has ended",
  ended: "the response has ended",
  cut: "the connection was cut, and a retry needs its own start()",
  closed: "the client has closed the connection",
};

/** A step that cannot be taken. `step` adds its name and what is pending. */
class StepError extends Error {}

/**
 * Stands in for a server, for tests of loading states. It splits `data` by the `@defer` and
 * `@stream` in the query that it is sent, and sends each piece when the test says so.
 *
 * @param data - The whole answer, by response key, or a function that gives it for each request.
 */
export function mockIncremental(
  data: ((request: MockRequest) => object) | object,
  options: MockOptions = {},
): IncrementalMock {
  if (!isFields(data) && typeof data !== "function") {
    throw new TypeError("mockIncremental needs the whole answer's `data`, as an object.");
  }
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  if (!(timeoutMs > 0)) throw new TypeError("`timeoutMs` must be a positive number.");
  const answerTo =
    typeof data === "function" ? (data as (request: MockRequest) => object) : () => data;
  const exchanges: Exchange[] = [];
  /** Requests that could not be answered. Clients keep such errors, so the next step throws them. */
  const refusals: Error[] = [];
  let finished: Exchange | undefined;
  let lastStep: Promise<unknown> = Promise.resolve();

  const inState = (...states: ConnectionState[]): Exchange[] =>
    exchanges.filter(({ connection }) => states.includes(connection.state()));
  const pending = (): Piece[] => inState("open").flatMap(({ writer }) => writer.pending());
  const latestState = (): ConnectionState => exchanges.at(-1)?.connection.state() ?? "waiting";

  /** Runs a step after those called before it, and waits until the client has shown its effect. */
  function step(name: string, args: unknown[], act: () => Exchange[] | Promise<Exchange[]>) {
    async function run(): Promise<void> {
      try {
        throwIfRefused();
        for (const { connection } of await act()) {
          if (await connection.whenShown(timeoutMs)) continue;
          throw new StepError(`the client did not read what was sent within ${timeoutMs} ms`);
        }
      } catch (error) {
        if (!(error instanceof StepError)) throw error;
        const given = args.filter((arg) => arg !== undefined).map((arg) => JSON.stringify(arg));
        const call = `mock.${name}(${given.join(", ")})`;
        throw new Error(`${call}: ${error.message}. Pending: ${listPieces(pending())}.`);
      }
    }

    const result = lastStep.then(run);
    // The caller gets the rejection through a promise of its own, which it may not leave unhandled.
    lastStep = result.catch(() => {});
    return result.then();
  }

  function throwIfRefused(): void {
    if (refusals.length > 0) throw refusals.shift()!;
  }

  async function nextRequest(): Promise<Exchange> {
    await waitUntil(() => inState("waiting").length + refusals.length > 0, timeoutMs);
    throwIfRefused();
    const [exchange] = inState("waiting");
    if (exchange) return exchange;
    const advice =
      latestState() === "cut"
        ? "The client needs `retry`, and fake timers must first be advanced past its delay"
        : "The client needs `mock.fetch`, and a query that its cache cannot answer";
    throw new StepError(`no request came within ${timeoutMs} ms. ${advice}`);
  }

  /** The requests that are waiting or being answered. If the client owes one, it is waited for. */
  async function liveExchanges(): Promise<Exchange[]> {
    await settle();
    throwIfRefused();
    const live = inState("waiting", "open");
    const isOwed = latestState() === "waiting" || latestState() === "cut";
    return live.length === 0 && isOwed ? [await nextRequest()] : live;
  }

  /** Sends the payload that `write` makes of the piece that a step names. */
  function sendPiece<T extends Piece>(
    kind: T["kind"] | undefined,
    label: string | undefined,
    path: Path | undefined,
    write: (writer: PayloadWriter, piece: T) => Fields,
  ): Exchange[] {
    const candidates = pending().filter((piece): piece is T => !kind || piece.kind === kind);
    const piece = findPiece(candidates, label, path);
    if (!piece) throw new StepError(explainMiss(kind, label, path));
    const exchange = inState("open").find(({ writer }) => writer.pending().includes(piece))!;
    exchange.connection.send(write(exchange.writer, piece));
    return [exchange];
  }

  function explainMiss(kind: Piece["kind"] | undefined, label?: string, path?: Path): string {
    if (pending().length === 0) {
      return `there is nothing to send: ${WHY_NOTHING_IS_PENDING[latestState()]}`;
    }
    const other = findPiece(pending(), label, path);
    if (other) {
      const use = other.kind === "stream" ? "push" : "release";
      return `no such ${kind} is pending; for a ${other.kind}, use ${use}()`;
    }
    const when = "once what is around it has been sent, and only if it adds something";
    return `no such ${kind ?? "fragment or stream"} is pending (it becomes so ${when})`;
  }

  return {
    async fetch(input, init = {}) {
      const opened = await openExchange(readHttpRequest(input, init), answerTo, options);
      if ("writer" in opened) exchanges.push(opened);
      else if (opened.error) refusals.push(opened.error);
      return opened.connection.response;
    },

    pending: () => pending().map(({ kind, label, path }) => ({ kind, label, path })),

    start: () =>
      step("start", [], async () => {
        // React's StrictMode sends a request, takes it back, and sends it again.
        await settle();
        const exchange = await nextRequest();
        exchange.connection.send(exchange.writer.first);
        return [exchange];
      }),

    release: (label, path) =>
      step("release", [label, path], () =>
        sendPiece<DeferredFragment>("fragment", label, path, (writer, fragment) =>
          writer.release(fragment),
        ),
      ),

    push: (label, count, path) =>
      step("push", [label, count, path], () =>
        sendPiece<Stream>("stream", label, path, (writer, stream) => {
          count ??= 1;
          const left = stream.items.length;
          if (Number.isInteger(count) && count > 0 && count <= left)
            return writer.push(stream, count);
          throw new StepError(`the count must be a whole number from 1 to the ${left} left`);
        }),
      ),

    fail: (label, message, path) =>
      step("fail", [label, message, path], () => {
        if (typeof message !== "string") throw new StepError("it needs a label and a message");
        return sendPiece(undefined, label, path, (writer, piece) => writer.fail(piece, message));
      }),

    cut: () =>
      step("cut", [], async () => {
        const live = await liveExchanges();
        if (live.length === 0) throw new StepError(explainMiss(undefined));
        for (const { connection } of live) connection.cut();
        return live;
      }),

    finish: () =>
      step("finish", [], async () => {
        const live = await liveExchanges();
        // A test may end with `finish` without counting whether its last step left anything.
        if (live.length === 0 && finished === exchanges.at(-1)) {
          throw new StepError(explainMiss(undefined));
        }
        finished = exchanges.at(-1);
        live.forEach(sendTheRest);
        return live;
      }),
  };
}

function sendTheRest({ connection, writer }: Exchange): void {
  if (connection.state() === "waiting") connection.send(writer.first);
  for (let pieces; (pieces = writer.pending()).length > 0;) {
    for (const piece of pieces) {
      connection.send(
        piece.kind === "stream" ? writer.push(piece, Infinity) : writer.release(piece),
      );
    }
  }
}
