import type { Path } from "../result/result.ts";
import type { ConnectionState } from "./connection.ts";
import type { Exchange, Refusal } from "./exchange.ts";
import { findPiece } from "./labels.ts";
import type { Piece } from "./pieces.ts";
import { settle, waitUntil } from "./real-time.ts";
import { StepError } from "./step.ts";

/** Why nothing is pending, by the state of the latest response. */
const WHY_NOTHING_IS_PENDING: Partial<Record<ConnectionState, string>> = {
  ended: "the response has ended",
  cut: "the connection was cut, and a retry needs its own start()",
  closed: "the client has closed the connection",
};

/** All the requests that one mock has had. It finds the one that a step is meant for. */
export function createExchangeList(timeoutMs: number) {
  const exchanges: Exchange[] = [];
  /** A client keeps the error that its request was refused with, so the next step throws it. */
  const refusals: Error[] = [];

  const inState = (...states: ConnectionState[]): Exchange[] =>
    exchanges.filter(({ connection }) => states.includes(connection.state()));
  const pending = (): Piece[] => inState("open").flatMap(({ writer }) => writer.pending());
  const latestState = () => exchanges.at(-1)?.connection.state() ?? "waiting";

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

  function nothingToSend(): StepError {
    const why = WHY_NOTHING_IS_PENDING[latestState()] ?? "call start() first";
    return new StepError(`there is nothing to send: ${why}`);
  }

  return {
    pending,
    nextRequest,
    nothingToSend,
    throwIfRefused,
    latest: (): Exchange | undefined => exchanges.at(-1),

    add(opened: Exchange | Refusal): void {
      if ("writer" in opened) exchanges.push(opened);
      else if (opened.error) refusals.push(opened.error);
    },

    /** The requests that are waiting or being answered. If one is to be expected, it waits for it. */
    async live(): Promise<Exchange[]> {
      await settle();
      throwIfRefused();
      const live = inState("waiting", "open");
      const isOver = latestState() === "ended" || latestState() === "closed";
      return live.length > 0 || isOver ? live : [await nextRequest()];
    },

    /** The pending piece that a step names, with the request that it belongs to. */
    find<T extends Piece>(kind: T["kind"] | undefined, label?: string, path?: Path) {
      if (path !== undefined && !Array.isArray(path)) {
        throw new StepError('the path must be an array, such as ["products", 1]');
      }
      const all = pending();
      if (all.length === 0) throw nothingToSend();
      const ofKind = all.filter((piece): piece is T => !kind || piece.kind === kind);
      const piece = findPiece(ofKind, label, path);
      if (!piece) throw new StepError(explainMiss(kind, findPiece(all, label, path)));
      const exchange = inState("open").find(({ writer }) => writer.pending().includes(piece))!;
      return { ...exchange, piece };
    },
  };
}

function explainMiss(kind: Piece["kind"] | undefined, otherKind: Piece | undefined): string {
  const miss = `no such ${kind ?? "fragment or stream"} is pending`;
  if (!otherKind) {
    return `${miss}. If the name is right, it has been sent, or is nested in one that has not, or adds nothing`;
  }
  return `${miss}; for a ${otherKind.kind}, use ${kind === "stream" ? "release" : "push"}()`;
}
