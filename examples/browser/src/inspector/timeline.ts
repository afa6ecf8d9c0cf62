import type { Dialect, Framing, TransportEvent } from "@tranche/core";
import type { Trace } from "../run.ts";

/** One attempt to load a lane's data. Times count from the start of the operation. */
export interface Bar {
  state: "pending" | "done" | "failed";
  startMs: number;
  endMs?: number;
}

/** One row of the waterfall. It gains a bar with each retry. */
export interface Lane {
  name: string;
  kind: "initial" | "fragment" | "stream";
  bars: Bar[];
}

export interface Timeline {
  startedAt: number | undefined;
  lanes: Lane[];
  /** When each payload came. */
  arrivalsMs: number[];
  bytes: number;
  attempts: number;
  framing?: Framing;
  dialect?: Dialect;
  ending?: Extract<TransportEvent, { durationMs: number }>;
}

/** Stands for the first payload among the ids of fragments, which count from 1. */
const INITIAL = 0;

/** Turns transport events into bars. They are the same events whichever client is in use. */
export function summarize({ startedAt, events }: Trace): Timeline {
  const timeline: Timeline = { startedAt, lanes: [], arrivalsMs: [], bytes: 0, attempts: 1 };
  /** The bars of the latest attempt, by the ids that its events give them. */
  const bars = new Map<number, Bar>();

  function begin(id: number, name: string, kind: Lane["kind"], startMs: number): void {
    const bar: Bar = { state: "pending", startMs };
    const lane = timeline.lanes.find((lane) => lane.name === name);
    if (lane) lane.bars.push(bar);
    else timeline.lanes.push({ name, kind, bars: [bar] });
    bars.set(id, bar);
  }

  begin(INITIAL, "product", "initial", 0);
  for (const event of events) {
    const settle = (bar: Bar | undefined, state: Bar["state"]) => {
      if (bar?.state === "pending") Object.assign(bar, { state, endMs: event.elapsedMs });
    };
    switch (event.type) {
      case "response":
        timeline.framing = event.framing;
        break;
      case "payload":
        settle(bars.get(INITIAL), "done");
        timeline.arrivalsMs.push(event.elapsedMs);
        timeline.bytes += event.bytes;
        timeline.dialect = event.dialect;
        break;
      case "fragment.pending":
      case "stream.pending": {
        // Relay's compiler turns the label "stock" into "pageQuery$defer$stock".
        const name = event.label?.split("$").at(-1) ?? event.path.join(".");
        const kind = event.type === "stream.pending" ? "stream" : "fragment";
        begin(event.id, name, kind, event.elapsedMs);
        break;
      }
      case "fragment.done":
      case "stream.done":
        settle(bars.get(event.id), "done");
        break;
      case "fragment.failed":
      case "stream.failed":
        settle(bars.get(event.id), "failed");
        break;
      case "operation.retry":
        timeline.attempts = event.attempt;
        for (const bar of bars.values()) settle(bar, "failed");
        begin(INITIAL, "product", "initial", event.elapsedMs + event.delayMs);
        break;
      case "operation.complete":
        timeline.ending = event;
        break;
      case "operation.fail":
      case "operation.timeout":
        timeline.ending = event;
        for (const bar of bars.values()) settle(bar, "failed");
    }
  }
  return timeline;
}
