import type { Effort } from "../harness/measure.ts";
import type { Report } from "../harness/row.ts";
import { parserRows } from "./rows.ts";

declare global {
  /** The page's one entry point. */
  var runRow: (id: string, effort: Effort) => Promise<Report>;
}

globalThis.runRow = (id, effort) => parserRows.find((row) => row.id === id)!.run(effort);
