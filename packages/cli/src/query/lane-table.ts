import { count, fit, formatBytes, formatDuration } from "../terminal/format.ts";
import type { Output } from "../terminal/output.ts";
import type { Lane } from "./lanes.ts";
import { STATE_STYLES } from "./line-view.ts";

const WIDTH = { time: 7, bytes: 8, minNames: 12, minBar: 8, maxBar: 50 };
const GAP = "  ";

/** A heading and a row for each lane, with a waterfall if the terminal is wide enough. */
export function drawLanes(lanes: Lane[], nowMs: number, { columns, paint }: Output): string[] {
  const widest = (heading: string, cell: (lane: Lane) => string) =>
    Math.max(heading.length, ...lanes.map((lane) => cell(lane).length));
  const stateWidth = widest("STATE", describeState);
  const fixedWidth = WIDTH.time + WIDTH.bytes + stateWidth + 4 * GAP.length;
  const room = Math.max(columns() - 1 - fixedWidth, WIDTH.minNames);
  const wantedByPaths = widest("PATH", ({ path }) => path);
  const wantedByLabels = widest("LABEL", ({ label }) => label);
  const labelWidth = Math.min(wantedByLabels, Math.max(room - wantedByPaths, Math.ceil(room / 2)));
  const pathWidth = Math.min(wantedByPaths, room - labelWidth);
  const barWidth = Math.min(room - labelWidth - pathWidth - GAP.length, WIDTH.maxBar);

  const cells = (time: string, label: string, path: string, bytes: string) => [
    time.padStart(WIDTH.time),
    fit(label, labelWidth, "start"),
    fit(path, pathWidth, "end"),
    bytes.padStart(WIDTH.bytes),
  ];

  const rows = lanes.map((lane) => {
    const state = stateOf(lane);
    const untilMs = lane.states.pending > 0 ? nowMs : lane.changedAtMs;
    const bytes = lane.bytes ? formatBytes(lane.bytes) : "";
    const bar = barWidth < WIDTH.minBar ? [] : [drawBar(lane, untilMs, (barWidth - 1) / nowMs)];
    return [
      ...cells(formatDuration(untilMs), lane.label, lane.path, bytes),
      ...[describeState(lane).padEnd(stateWidth), ...bar].map((text) =>
        paint(STATE_STYLES[state], text),
      ),
    ].join(GAP);
  });
  return [paint("dim", [...cells("TIME", "LABEL", "PATH", "BYTES"), "STATE"].join(GAP)), ...rows];
}

function stateOf({ states }: Lane): keyof Lane["states"] {
  if (states.pending > 0) return "pending";
  return states.failed > 0 ? "failed" : "done";
}

function describeState(lane: Lane): string {
  const { pending, done, failed } = lane.states;
  const state = stateOf(lane);
  const total = pending + done + failed;
  if (total > 1) return `${lane.states[state]}/${total} ${state}`;
  return lane.items > 0 ? `${state}, ${count(lane.items, "item")}` : state;
}

/** A line for the wait, and a dot wherever data arrived. */
function drawBar(lane: Lane, untilMs: number, columnsPerMs: number): string {
  const columnOf = (ms: number) => Math.round(Math.min(ms, untilMs) * columnsPerMs) || 0;
  const bar = Array.from({ length: columnOf(untilMs) + 1 }, (_, column): string =>
    column < columnOf(lane.openedAtMs) ? " " : "─",
  );
  for (const ms of lane.arrivalsMs) bar[columnOf(ms)] = "●";
  if (stateOf(lane) === "failed") bar[bar.length - 1] = "×";
  return bar.join("");
}
