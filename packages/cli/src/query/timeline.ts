import type { FragmentState, Path, ReadOptions, TransportEvent } from "@tranche/core";
import { sanitize } from "@tranche/log";
import { count, formatBytes, formatDuration } from "../terminal/format.ts";
import { createPieceReader, type Piece } from "./pieces.ts";

/** One thing that happened to an operation. */
export type Step = { atMs: number } & (
  | { type: "response"; response: string }
  | { type: "retry"; retry: string }
  | ({ type: "piece" } & Piece)
  | { type: "state"; label: string | undefined; path: Path; state: FragmentState["state"] }
  | { type: "note"; label: string | undefined; path: Path; note: "held" | "dropped" }
);

/** Shows the steps of one operation. */
export interface View {
  start(title: string): void;
  add(step: Step): void;
  end(summary: string, elapsedMs: number): void;
}

type RetryEvent = Extract<TransportEvent, { type: "operation.retry" }>;

export function describeRetry({ code, status, attempt, delayMs }: RetryEvent): string {
  return `${status ? `${code} ${status}` : code}, attempt ${attempt} in ${formatDuration(delayMs)}`;
}

/** The listeners that turn an operation into steps for a view. */
export function createTimeline(view: View): Pick<ReadOptions, "onEvent" | "onPayload"> {
  /** The label and position of everything pending. */
  const pending = { fragment: new Set<string>(), stream: new Set<string>() };
  const keyOf = (label: string | undefined, path: Path) => JSON.stringify([label, path]);
  const isItem = ({ label, path = [] }: Piece) =>
    pending.stream.has(keyOf(label, path.slice(0, -1))) &&
    !pending.fragment.has(keyOf(label, path));
  let readPieces = createPieceReader(isItem);
  const dialects = new Set<string>();
  const notes = { held: 0, dropped: 0 };
  let pieces: Piece[] = [];
  let payloads = 0;
  let retries = 0;
  let response: string | undefined;

  function summarize(outcome: string, { bytes, elapsedMs }: { bytes: number; elapsedMs: number }) {
    const facts = [
      response ?? "no response",
      dialects.size > 0 && `dialect ${[...dialects].join(" and ")}`,
      (response || payloads > 0) && `${count(payloads, "payload")}, ${formatBytes(bytes)}`,
      ...Object.entries(notes).map(([note, amount]) => amount > 0 && `${amount} ${note}`),
      retries > 0 && `${retries} ${retries === 1 ? "retry" : "retries"}`,
    ].filter(Boolean);
    view.end(`${outcome} after ${formatDuration(elapsedMs)}: ${facts.join(", ")}`, elapsedMs);
  }

  function onEvent(event: TransportEvent): void {
    const atMs = event.elapsedMs;
    switch (event.type) {
      case "operation.start": {
        const { operationType = "operation", operationName, url } = event;
        return view.start(
          sanitize([operationType, operationName, "→", url].filter(Boolean).join(" ")),
        );
      }
      case "response":
        response = `${event.status} ${event.framing}`;
        return view.add({ type: "response", atMs, response });
      case "payload":
        payloads++;
        if (event.dialect !== "plain" && event.dialect !== "heartbeat") dialects.add(event.dialect);
        return pieces.splice(0).forEach((piece) => view.add({ type: "piece", atMs, ...piece }));
      case "patch.held":
      case "patch.dropped": {
        const note = event.type === "patch.held" ? "held" : "dropped";
        notes[note]++;
        return view.add({ ...event, type: "note", atMs, note });
      }
      case "operation.retry":
        retries++;
        response = undefined;
        pending.fragment.clear();
        pending.stream.clear();
        readPieces = createPieceReader(isItem);
        return view.add({ type: "retry", atMs, retry: describeRetry(event) });
      case "operation.complete":
        return summarize("Complete", event);
      case "operation.fail":
      case "operation.timeout":
        return summarize(event.code === "ABORTED" ? "Stopped" : "Failed", event);
      default: {
        const { label, path } = event;
        const [kind, state] = event.type.split(".") as [
          FragmentState["kind"],
          FragmentState["state"],
        ];
        pending[kind][state === "pending" ? "add" : "delete"](keyOf(label, path));
        return view.add({ type: "state", atMs, label, path, state });
      }
    }
  }

  // A payload's event follows at once, and brings its time.
  return { onEvent, onPayload: (payload) => (pieces = readPieces(payload)) };
}
