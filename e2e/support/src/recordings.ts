import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

interface ErrorSummary {
  message: string;
  path?: readonly (string | number)[] | undefined;
}

/** One response and its right outcome. `fixtures/README.md` describes the fields. */
export interface Recording {
  /** The file and the scenario. */
  name: string;
  scenario: string;
  query?: string;
  variables?: Record<string, unknown>;
  status: number;
  contentType: string;
  chunks: string[];
  ending: "clean" | "dropped" | "stalled";
  expected: { data?: unknown; errors?: ErrorSummary[] };
  expectTruncated?: boolean;
  expectCode?: string;
}

const FIXTURES = join(import.meta.dirname, "../fixtures");

function load(file: string): Recording[] {
  return readFileSync(join(FIXTURES, file), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Recording)
    .map((recording) => ({
      ...recording,
      name: `${basename(file, ".jsonl")} ${recording.scenario}`,
    }));
}

/** Responses recorded from real servers. */
export function loadCaptures(): Recording[] {
  return readdirSync(join(FIXTURES, "captures")).flatMap((file) => load(`captures/${file}`));
}

/** Invented responses, each standing for a kind of sloppiness or failure. */
export function loadOddResponses(): Recording[] {
  return load("odd-responses.jsonl");
}

/** Errors in a form that compares by message and path, in any order. */
export function summarizeErrors(errors: readonly ErrorSummary[] = []): string[] {
  return errors.map(({ message, path }) => JSON.stringify([message, path])).sort();
}
