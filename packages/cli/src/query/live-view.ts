import { formatDuration } from "../terminal/format.ts";
import type { Output } from "../terminal/output.ts";
import { drawLanes } from "./lane-table.ts";
import { createLanes } from "./lanes.ts";
import type { View } from "./timeline.ts";

const FRAME_MS = 80;
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const [WRAP_OFF, WRAP_ON, CLEAR_LINE, CLEAR_BELOW] = ["\x1b[?7l", "\x1b[?7h", "\x1b[2K", "\x1b[J"];

/** A table that is redrawn in place, at a steady rate however fast the steps come. */
export function createLiveView(output: Output): View {
  const { paint } = output;
  let lanes = createLanes();
  let response: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let [startedAt, frames, drawnLines] = [0, 0, 0];

  // With wrapping off, a line takes one row whatever its characters, so the way back up is known.
  function draw(lines: string[]): void {
    const back = drawnLines > 0 ? `\r\x1b[${drawnLines}A` : "";
    const text = lines.map((line) => `${CLEAR_LINE}${line}\n`).join("");
    output.write(`${WRAP_OFF}${back}${text}${CLEAR_BELOW}${WRAP_ON}`);
    drawnLines = lines.length;
  }

  function drawProgress(): void {
    const nowMs = performance.now() - startedAt;
    const all = lanes.all();
    // What has scrolled off the screen cannot be redrawn, so settled lanes make room.
    const room = Math.max(output.rows() - 4, 1);
    const shown =
      all.length > room ? all.filter(({ states }) => states.pending).slice(0, room) : all;
    const status = [
      `${SPINNER[frames++ % SPINNER.length]} ${formatDuration(nowMs)}`,
      response ?? "waiting for the response",
      ...(shown.length < all.length ? [`${all.length - shown.length} more rows`] : []),
    ];
    draw([...drawLanes(shown, nowMs, output), paint("dim", status.join(", "))]);
  }

  function finishTable(atMs: number): void {
    lanes.end(atMs);
    draw(drawLanes(lanes.all(), atMs, output));
    drawnLines = 0;
  }

  return {
    start(title) {
      startedAt = performance.now();
      output.print(paint("bold", title));
      drawProgress();
      timer = setInterval(drawProgress, FRAME_MS);
    },

    add(step) {
      lanes.add(step);
      if (step.type === "response") response = step.response;
      if (step.type !== "retry") return;
      // The failed attempt's table stays on the screen, and the next attempt draws its own below.
      finishTable(step.atMs);
      output.print(`${paint("yellow", "Retrying:")} ${step.retry}`);
      lanes = createLanes(step.atMs);
      response = undefined;
    },

    end(summary, elapsedMs) {
      clearInterval(timer);
      finishTable(elapsedMs);
      output.print(...output.reflow(summary));
    },
  };
}
