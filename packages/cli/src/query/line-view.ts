import { sanitize } from "@tranche/log";
import { count, formatBytes, formatDuration, formatPath } from "../terminal/format.ts";
import type { Output, Style } from "../terminal/output.ts";
import type { Step, View } from "./timeline.ts";

export const STATE_STYLES = { pending: "yellow", done: "green", failed: "red" } as const;

type Cells = [label: string, path: string, bytes: string, state: string, style?: Style];

/** One line a step, for a file, a pipe, or a terminal that results are scrolling through. */
export function createLineView({ print, paint }: Output): View {
  const row = (time: string, ...[label, path, bytes, state, style]: Cells) =>
    [
      time.padStart(8),
      label.padEnd(12),
      path.padEnd(24),
      bytes.padStart(8),
      paint(style, state),
    ].join("  ");

  return {
    start: (title) =>
      print(paint("bold", title), paint("dim", row("TIME", "LABEL", "PATH", "BYTES", "STATE"))),
    add: (step) => print(row(formatDuration(step.atMs), ...describe(step))),
    end: (summary) => print(summary),
  };
}

function describe(step: Step): Cells {
  if (step.type === "response") return ["(response)", "", "", step.response];
  if (step.type === "retry") return ["(retry)", "", "", step.retry, "yellow"];
  const place: [string, string] = step.path
    ? [sanitize(step.label ?? "-"), formatPath(step.path)]
    : ["(result)", ""];
  switch (step.type) {
    case "piece": {
      const content = step.items === undefined ? "received" : count(step.items, "item");
      return [...place, formatBytes(step.bytes), content];
    }
    case "state":
      return [...place, "", step.state, STATE_STYLES[step.state]];
    case "note":
      return [...place, "", step.note, "yellow"];
  }
}
