import type { Dialect, Framing, TransportEvent } from "@tranche/core";
import type { Trace } from "../run.ts";

/** One bar of the waterfall. Times count from the start of the request. */
export interface Lane {
  name: string;
  kind: "initial" | "fragment" | "stream";
  state: "pending" | "done" | "failed";
  startMs: number;
  endMs?: number;
}

export interface Timeline {
  startedAt: number | undefined;
  lanes: Lane[];
  /** When each payload came. */
  arrivalsMs: number[];
  bytes: number;
  framing?: Framing;
  dialect?: Dialect;
  ending?: Extract<TransportEvent, { durationMs: number }>;
}

/** Turns transport events into bars. They are the same events whichever client is in use. */
export function summarize({ startedAt, events }: Trace): Timeline {
  const initial: Lane = { name: "product", kind: "initial", state: "pending", startMs: 0 };
  const lanes = new Map([[0, initial]]);
  const timeline: Timeline = { startedAt, lanes: [], arrivalsMs: [], bytes: 0 };

  for (const event of events) {
    const settle = (lane: Lane | undefined, state: Lane["state"]) => {
      if (lane?.state === "pending") Object.assign(lane, { state, endMs: event.elapsedMs });
    };
    switch (event.type) {
      case "response":
        timeline.framing = event.framing;
        break;
      case "payload":
        settle(initial, "done");
        timeline.arrivalsMs.push(event.elapsedMs);
        timeline.bytes += event.bytes;
        timeline.dialect = event.dialect;
        break;
      case "fragment.pending":
      case "stream.pending":
        lanes.set(event.id, {
          // Relay's compiler turns the label "stock" into "pageQuery$defer$stock".
          name: event.label?.split("$").at(-1) ?? event.path.join("."),
          kind: event.type === "stream.pending" ? "stream" : "fragment",
          state: "pending",
          startMs: event.elapsedMs,
        });
        break;
      case "fragment.done":
      case "stream.done":
        settle(lanes.get(event.id), "done");
        break;
      case "fragment.failed":
      case "stream.failed":
        settle(lanes.get(event.id), "failed");
        break;
      case "operation.complete":
        timeline.ending = event;
        break;
      case "operation.fail":
      case "operation.timeout":
        timeline.ending = event;
        for (const lane of lanes.values()) settle(lane, "failed");
    }
  }
  return { ...timeline, lanes: [...lanes.values()] };
}
