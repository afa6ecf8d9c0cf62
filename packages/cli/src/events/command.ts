import { writeFile } from "node:fs/promises";
import { catalogue, type EventGroup } from "@tranche/log";
import { EXIT, type ExitCode, messageOf, UsageError } from "../exit.ts";
import { count } from "../terminal/format.ts";
import type { Terminal } from "../terminal/output.ts";
import { loadGroups } from "./load.ts";
import { renderJson, renderMarkdown } from "./render.ts";
import { findProblems } from "./validate.ts";

export interface DocsFlags {
  format: "markdown" | "json";
  out?: string;
}

/** `tranche events validate` */
export async function validateEvents(
  path: string | undefined,
  terminal: Terminal,
): Promise<ExitCode> {
  const groups = await loadValid(path, terminal);
  if (!groups) return EXIT.problems;
  const events = groups.flatMap((group) => Object.keys(group.events));
  const size = `${count(events.length, "event")} in ${count(groups.length, "group")}`;
  terminal.stdout.print(`The catalogue is valid: ${size}.`);
  return EXIT.ok;
}

/** `tranche events docs` */
export async function documentEvents(
  path: string | undefined,
  { format, out }: DocsFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const groups = await loadValid(path, terminal);
  if (!groups) return EXIT.problems;
  const text = format === "json" ? renderJson(groups) : renderMarkdown(groups);
  if (out === undefined) terminal.stdout.write(text);
  else {
    await writeFile(out, text).catch((error: unknown) => {
      throw new UsageError(`Cannot write ${out}: ${messageOf(error)}`);
    });
  }
  return EXIT.ok;
}

/** Prints the catalogue's problems, and gives its groups if there are none. */
async function loadValid(path: string | undefined, { stderr }: Terminal) {
  const groups: readonly object[] = path === undefined ? catalogue : await loadGroups(path);
  const problems = findProblems(groups);
  problems.forEach(stderr.error);
  return problems.length > 0 ? undefined : (groups as readonly EventGroup[]);
}
