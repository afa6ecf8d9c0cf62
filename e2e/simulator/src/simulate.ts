import { expect, test } from "vitest";
import { type Outcome, play } from "./play.ts";
import { generateScript, type Script, shrink } from "./script.ts";
import type { Driver, Side } from "./types.ts";

const { SEED = "0", RUNS, SHOW = "3", CONTROL } = process.env;

/** Plays a script on the control and then on one side. The control's fault is the simulator's own. */
export async function compare(driver: Driver, script: Script, side: Side): Promise<Outcome> {
  const control = await play(driver, script, "control");
  if (control.fault) return { ...control, fault: `THE CONTROL FAILS ${control.fault}` };
  if (side === "control") return control;

  const outcome = await play(driver, script, side);
  const bound = control.queries + outcome.spareQueries;
  if (outcome.queries > bound)
    outcome.fault ??= `${outcome.queries} queries, where ${bound} would do`;
  return outcome;
}

/** Whether a script is right whatever the control does, which sends at least one query. */
async function passesAlone(driver: Driver, script: Script, side: Side): Promise<boolean> {
  const { fault, queries, spareQueries } = await play(driver, script, side);
  return !fault && queries <= 1 + spareQueries;
}

/** The seeds, among `runs` from `first` on, whose scripts go wrong. */
export async function findFailingSeeds(driver: Driver, side: Side, first: number, runs: number) {
  const failing: number[] = [];
  for (let seed = first; seed < first + runs; seed++) {
    const script = generateScript(driver, seed);
    if (CONTROL === "0" && (await passesAlone(driver, script, side))) continue;
    if ((await compare(driver, script, side)).fault) failing.push(seed);
  }
  return failing;
}

async function explain(driver: Driver, seed: number, side: Side): Promise<string> {
  const fails = async (script: Script) => !!(await compare(driver, script, side)).fault;
  const script = await shrink(generateScript(driver, seed), fails);
  const { fault, trace } = await compare(driver, script, side);
  return [`SEED=${seed}: ${fault}`, JSON.stringify(script), ...trace].join("\n  ");
}

/**
 * The test that a client keeps the rule. `SEED` is the first seed and `RUNS` the number of scripts.
 * `SHOW` failures are printed, each as its shortest script. `SIDE=control` tries a driver alone.
 */
export function simulate(name: string, driver: Driver, defaultRuns: number): void {
  const runs = Number(RUNS ?? defaultRuns);
  const side = (process.env.SIDE ?? "tranche") as Side;

  test(`${name} keeps the rule in ${runs} scripts`, { timeout: 0 }, async () => {
    const failing = await findFailingSeeds(driver, side, Number(SEED), runs);
    const lines = [
      `${runs - failing.length} of ${runs} are right. Wrong: ${failing.slice(0, 40).join(" ")}`,
    ];
    for (const seed of failing.slice(0, Number(SHOW)))
      lines.push(await explain(driver, seed, side));
    if (failing.length > 0) expect.fail(lines.join("\n\n"));
  });
}

/** The test of one script, as `simulate` prints it. */
export function replay(name: string, driver: Driver, script: Script): void {
  test(name, async () => {
    const { fault, trace } = await compare(driver, script, "tranche");
    expect(fault, trace.join("\n")).toBeUndefined();
  });
}
