import type { Path } from "@tranche/core";
import { sanitize } from "@tranche/log";
import { formatPath } from "../terminal/format.ts";
import type { Step } from "./timeline.ts";

/** One row of the live view: a directive of the query, on all the objects that it applies to. */
export interface Lane {
  label: string;
  /** With `*` for each list index. */
  path: string;
  /** How many of its fragments or streams are in each state. */
  states: Record<"pending" | "done" | "failed", number>;
  openedAtMs: number;
  /** When a state last changed. */
  changedAtMs: number;
  arrivalsMs: number[];
  bytes: number;
  items: number;
}

const generalize = (path: Path) =>
  formatPath(path.map((key) => (typeof key === "number" ? "*" : key)));

/** Sums up one attempt in lanes, whose number depends on the query and not on the size of its result. */
export function createLanes(startMs = 0) {
  const lanes = new Map<string, Lane>();
  const keyOf = (label: string | undefined, path: Path) =>
    label === undefined ? `at ${generalize(path)}` : `label ${label}`;

  function open(label: string, path: string, atMs: number): Lane {
    const states = { pending: 0, done: 0, failed: 0 };
    const times = { openedAtMs: atMs, changedAtMs: atMs, arrivalsMs: [] };
    return { label, path, states, ...times, bytes: 0, items: 0 };
  }

  /** Some servers send pieces of a fragment at deeper paths, or without their label. */
  function find(label: string | undefined, path: Path): Lane | undefined {
    let lane = lanes.get(keyOf(label, path));
    for (let depth = path.length; !lane && depth >= 0; depth--) {
      lane = lanes.get(keyOf(undefined, path.slice(0, depth)));
    }
    return lane;
  }

  const result = open("(result)", "", startMs);
  result.states.pending = 1;

  return {
    all: (): Lane[] => [result, ...lanes.values()],

    add(step: Step): void {
      if (step.type === "state") {
        const { label, path, state, atMs } = step;
        const key = keyOf(label, path);
        const lane = lanes.get(key) ?? open(sanitize(label ?? "-"), generalize(path), atMs);
        lanes.set(key, lane);
        lane.states[state]++;
        if (state !== "pending") lane.states.pending--;
        lane.changedAtMs = atMs;
      } else if (step.type === "piece") {
        const lane = (step.path && find(step.label, step.path)) ?? result;
        lane.bytes += step.bytes;
        lane.items += step.items ?? 0;
        // Marks any closer would share a column, and each is visited for every frame.
        const lastMs = lane.arrivalsMs.at(-1) ?? -Infinity;
        if (step.atMs - lastMs > step.atMs / 500) lane.arrivalsMs.push(step.atMs);
        finishResult(step.atMs);
      }
    },

    /** Whatever is still pending will never come. */
    end(atMs: number): void {
      for (const lane of [result, ...lanes.values()]) {
        if (lane.states.pending === 0) continue;
        lane.states.failed += lane.states.pending;
        lane.states.pending = 0;
        lane.changedAtMs = atMs;
      }
    },
  };

  function finishResult(atMs: number): void {
    if (result.states.pending === 0) return;
    Object.assign(result.states, { pending: 0, done: 1 });
    result.changedAtMs = atMs;
  }
}
