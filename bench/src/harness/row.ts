import type { Effort, Timing } from "./measure.ts";
import { median } from "./numbers.ts";

/** One piece of work. It runs in a process of its own, so no row warms or litters another's. */
export interface Row {
  /** What the command line's filters match. */
  id: string;
  title: string;
  run: (effort: Effort) => Promise<Report>;
}

/** What a row found. It is plain data, since it crosses from a process or a page. */
export interface Report {
  figures: Figure[];
  timings: Timing[];
  /** The browser's name and version, if the row ran in one. */
  browser?: string;
}

export type Target = { atLeast: number } | { atMost: number };

export interface Targets {
  must?: Target;
  aim?: Target;
}

/** One line of the table. Its value is `NaN` if a subject that it needs could not run. */
export interface Figure extends Targets {
  label: string;
  value: number;
  unit: "x" | "%" | "ms" | "kB" | "MB" | "";
  /** The lowest and highest value, if the row was run more than once. `value` is then the median. */
  range?: [number, number];
  /** The true value is higher: the peer was stopped before it had finished. */
  isLowerBound?: boolean;
  /** Our own output was wrong, so the figure meets no target. */
  isVoid?: boolean;
}

/** Round by round where both ran in all, since the machine's speed drifts between rounds. */
function ratio(over: Timing, under: Timing): number {
  return over.timesMs.length === under.timesMs.length
    ? median(over.timesMs.map((ms, round) => ms / under.timesMs[round]!))
    : over.medianMs / under.medianMs;
}

/** How many times as fast we are as a peer. */
export function speedOver(ours: Timing, peer: Timing, targets?: Targets): Figure {
  const remark = peer.fault && peer.timesMs.length > 0 ? " (its output is wrong)" : "";
  return {
    label: `Speed over ${peer.name}${remark}`,
    value: ratio(peer, ours),
    unit: "x",
    isLowerBound: peer.isCapped,
    isVoid: ours.fault !== undefined,
    ...targets,
  };
}

/** How many times as long we take as a floor. */
export function timeOver(ours: Timing, floor: Timing, targets?: Targets): Figure {
  return {
    label: `Time over ${floor.name}`,
    value: ratio(ours, floor),
    unit: "x",
    isVoid: ours.fault !== undefined || floor.fault !== undefined,
    ...targets,
  };
}

/** One report for several runs of a row: the range of each figure, and the last run's timings. */
export function combine(reports: readonly Report[]): Report {
  const last = reports.at(-1)!;
  if (reports.length === 1) return last;
  const figures = last.figures.map((figure, index): Figure => {
    const runs = reports.map((report) => report.figures[index]);
    const values = runs.map((run) => run?.value ?? NaN);
    const range: Figure["range"] = [Math.min(...values), Math.max(...values)];
    return { ...figure, value: median(values), range, isVoid: runs.some((run) => run?.isVoid) };
  });
  return { ...last, figures };
}
