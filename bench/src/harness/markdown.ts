import type { Timing } from "./measure.ts";
import type { Figure, Report, Row, Target } from "./row.ts";

export interface Finding extends Report, Pick<Row, "id" | "title"> {}

/** The ratios beside their targets, and then every subject's own time and output. */
export function printFindings(findings: readonly Finding[]): string {
  const ratios = findings.flatMap(({ id, title, figures }) =>
    figures.map((figure, index) => [
      index === 0 ? `${title} (\`${id}\`)` : "",
      figure.label,
      printValue(figure),
      printVerdict(figure, figure.must),
      printVerdict(figure, figure.aim),
    ]),
  );
  const timings = findings.flatMap(({ id, timings }) =>
    timings.map((timing, index) => [index === 0 ? `\`${id}\`` : "", ...printTiming(timing)]),
  );
  return [
    printTable(["Work", "Measure", "Result", "Must reach", "Aim"], ratios),
    printTally(findings.flatMap(({ figures }) => figures)),
    printTable(["Work", "Subject", "Median, ms", "Middle half, ms", "Runs", "Output"], timings),
    ...findings.map(printMarks),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** A table of its own for a row whose runs measure more than their time. */
function printMarks({ id, timings }: Finding): string {
  const marked = timings.filter(({ marks }) => Object.keys(marks).length > 0);
  return printTable(
    [`\`${id}\``, ...Object.keys(marked[0]?.marks ?? {})],
    marked.map(({ name, marks, isCapped }) => [
      isCapped ? `${name} (stopped)` : name,
      ...Object.values(marks).map(printNumber),
    ]),
  );
}

function meets({ value, isVoid }: Figure, target: Target): boolean {
  return !isVoid && ("atLeast" in target ? value >= target.atLeast : value <= target.atMost);
}

function printTally(figures: readonly Figure[]): string {
  function count(kind: "must" | "aim"): string {
    const verdicts = figures.flatMap((figure) => (figure[kind] ? meets(figure, figure[kind]) : []));
    return `${verdicts.filter(Boolean).length} of ${verdicts.length}`;
  }
  return `Met: ${count("must")} that must be reached, and ${count("aim")} aims.`;
}

function printValue({ value, range, unit, isLowerBound, isVoid }: Figure): string {
  if (Number.isNaN(value)) return "could not run";
  const print = (number: number) => withUnit(unit ? printNumber(number) : number, unit);
  const amount = range ? `${print(value)} (${range.map(print).join(" to ")})` : print(value);
  return `${isLowerBound ? "over " : ""}${amount}${isVoid ? ", **wrong output**" : ""}`;
}

function printVerdict(figure: Figure, target: Target | undefined): string {
  if (!target) return "";
  const bound = "atLeast" in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
  const isUnknown = !figure.isVoid && (figure.isLowerBound || Number.isNaN(figure.value));
  const verdict = meets(figure, target) ? "met" : isUnknown ? "not shown" : "**missed**";
  return `${withUnit(bound, figure.unit)}: ${verdict}`;
}

function printTiming({ name, timesMs, medianMs, quartilesMs, isCapped, fault }: Timing): string[] {
  const runs = timesMs.length;
  return [
    name,
    runs > 0 ? printNumber(medianMs) : "",
    runs > 1 ? quartilesMs.map(printNumber).join(" to ") : "",
    String(runs),
    fault ? `**wrong**: ${fault}` : isCapped ? "right until it was stopped" : "right",
  ];
}

function withUnit(amount: string | number, unit: Figure["unit"]): string {
  return unit === "x" || unit === "%" || unit === "" ? `${amount}${unit}` : `${amount} ${unit}`;
}

function printNumber(value: number): string {
  const digits = Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0;
  return value.toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
  });
}

function printTable(headings: string[], lines: string[][]): string {
  if (lines.length === 0) return "";
  // An error's message may hold anything.
  const escape = (cell: string) => cell.replace(/\p{Cc}+/gu, " ").replace(/[|<]/g, "\\$&");
  const table = [headings, ...lines].map((cells) => cells.map(escape));
  const widths = headings.map((_, column) => Math.max(...table.map((row) => row[column]!.length)));
  const rule = widths.map((width) => "-".repeat(width));
  return table
    .toSpliced(1, 0, rule)
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`)
    .join("\n");
}
