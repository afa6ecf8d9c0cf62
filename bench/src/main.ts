import { parseArgs } from "node:util";
import { describeMachine } from "./harness/machine.ts";
import { type Finding, printFindings } from "./harness/markdown.ts";
import type { Effort } from "./harness/measure.ts";
import { startProcess } from "./harness/process.ts";
import { combine, type Report } from "./harness/row.ts";
import { rows } from "./rows.ts";

const FULL: Effort = { rounds: 31, budgetMs: 1200, warmUpMs: 300, capMs: 60_000 };
const QUICK: Effort = { rounds: 5, budgetMs: 400, warmUpMs: 100, capMs: 2000 };

const USAGE = `Usage: npm run bench -- [--quick] [--runs N] [FILTER...]

Runs the rows whose name contains a filter, or all of them. --quick takes a few rough samples.
--runs repeats each row in new processes, and gives the median and the range.

${rows.map(({ id, title }) => `  ${id.padEnd(28)}${title}`).join("\n")}`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    const options = {
      quick: { type: "boolean" },
      runs: { type: "string", default: "1" },
      help: { type: "boolean", short: "h" },
    } as const;
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function fail(id: string, problem: string): void {
  console.error(`${id} failed. ${problem}`);
  process.exitCode = 1;
}

const { values: flags, positionals: filters } = readArguments();
if (flags.help) {
  console.log(USAGE);
  process.exit();
}
for (const filter of filters) {
  if (!rows.some(({ id }) => id.includes(filter))) refuse(`No row's name contains "${filter}".`);
}

const runs = Number(flags.runs);
if (!Number.isInteger(runs) || runs < 1) refuse("--runs takes a whole number of 1 or more.");

const chosen = rows.filter(({ id }) => !filters.length || filters.some((f) => id.includes(f)));
const effort = JSON.stringify(flags.quick ? QUICK : FULL);
const reports = chosen.map((): Report[] => []);

async function runRow(id: string): Promise<Report> {
  const worker = startProcess<Report>(new URL("worker.ts", import.meta.url), [id, effort]);
  const report = await worker.message.catch((error: Error): Report => {
    fail(id, error.message);
    return { figures: [{ label: "All", value: NaN, unit: "" }], timings: [] };
  });
  await worker.closed;
  for (const { name, isPeer, fault } of report.timings) {
    if (fault && !isPeer) fail(id, `${name} ${fault}`);
  }
  return report;
}

// A row's runs lie far apart, so that its range shows how the machine drifts.
for (let run = 1; run <= runs; run++) {
  for (const [index, { id }] of chosen.entries()) {
    const seconds = Math.round(process.uptime());
    console.error(`[run ${run}, ${index + 1}/${chosen.length}, ${seconds} s] ${id}`);
    reports[index]!.push(await runRow(id));
  }
}
const findings = chosen.map(({ id, title }, at): Finding => ({
  id,
  title,
  ...combine(reports[at]!),
}));

const command = [
  "npm run bench",
  ...(process.argv.length > 2 ? ["--"] : []),
  ...process.argv.slice(2),
];
console.log(`\n${printFindings(findings)}\n`);
console.log(`- Command: \`${command.join(" ")}\`, which took ${Math.round(process.uptime())} s`);
console.log(describeMachine(findings.find(({ browser }) => browser)?.browser));
