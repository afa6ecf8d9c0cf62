import { sanitize } from "@tranche/log";
import type { Output } from "../terminal/output.ts";
import type { Finding } from "./findings.ts";
import type { Reading } from "./reading.ts";

const COLUMNS = { STATUS: 6, FRAMING: 9, DIALECT: 7, DIRECTIVES: 10, ENCODING: 8, PARTS: 0 };
const STYLES = { ok: "green", warning: "yellow", problem: "red" } as const;
const HEADING_WIDTH = 8;

/** A table that grows by a row for each request, then the findings. */
export function createReport({ print, paint, printItem }: Output, names: string[]) {
  const widths = [Math.max(6, ...names.map(({ length }) => length)), ...Object.values(COLUMNS)];
  const row = (cells: (string | number | undefined)[]) =>
    cells.map((cell, index) => sanitize(`${cell ?? "-"}`).padEnd(widths[index]!)).join(" ");

  return {
    start(title: string): void {
      print(paint("bold", title), "", paint("dim", row(["ACCEPT", ...Object.keys(COLUMNS)])));
    },

    add(reading: Reading): void {
      const { name, status, framing, dialect, directives, compression } = reading;
      print(row([name, status, framing, dialect, directives, compression, describeParts(reading)]));
    },

    end(findings: Finding[]): void {
      print("");
      for (const { severity, message, remedy } of findings) {
        printItem(STYLES[severity], severity.padEnd(HEADING_WIDTH), message);
        if (remedy) printItem("dim", "remedy".padStart(HEADING_WIDTH), remedy);
      }
    },
  };
}

function describeParts({ status, parts, arrival, failure }: Reading): string {
  if (failure) return status === 406 ? "not offered" : failure.code;
  if (arrival === "too fast to tell") return `${parts}, too fast`;
  return arrival ? `${parts}, ${arrival}` : `${parts}`;
}
