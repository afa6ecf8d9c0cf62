import { type Action, type ActionName, ACTIONS } from "./actions.ts";
import type { Dialect, Directives, Driver, List } from "./types.ts";

/** What happens after the main page has been mounted, and in what kind of app. */
export interface Script {
  dialect: Dialect;
  directives: Directives;
  list: List;
  retry: boolean;
  hooks: boolean;
  steps: readonly (readonly [action: ActionName, n: number])[];
}

/** Whole numbers below a bound, the same for the same seed. */
function createRandom(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % bound;
  };
}

export function generateScript(driver: Driver, seed: number): Script {
  const random = createRandom(Math.imul(seed, 0x2c1b3c6d));
  const pick = <T>(items: readonly T[]) => items[random(items.length)]!;
  const list = pick(["whole", "whole", ...driver.lists] as const);
  const actions = (Object.entries(ACTIONS) as [ActionName, Action][])
    .filter(
      ([name, { lists }]) => lists?.includes(list) !== false && driver.can?.(name, list) !== false,
    )
    .flatMap(([name, { weight = 1 }]) => Array<ActionName>(weight).fill(name));

  return {
    list,
    dialect: pick(["id", "2022", "flat"]),
    directives: pick(["both", "both", "stream", "defer"]),
    retry: random(3) === 0,
    hooks: random(4) === 0,
    steps: Array.from({ length: 2 + random(11) }, () => [pick(actions), random(240)]),
  };
}

/** Takes from a failing script whatever it fails without. */
export async function shrink(
  script: Script,
  fails: (script: Script) => Promise<boolean>,
): Promise<Script> {
  const simpler = [
    ...script.steps.map((_, at) => ({ ...script, steps: script.steps.toSpliced(at, 1) })),
    ...(script.hooks ? [{ ...script, hooks: false }] : []),
    ...(script.retry ? [{ ...script, retry: false }] : []),
  ];
  for (const candidate of simpler) if (await fails(candidate)) return shrink(candidate, fails);
  return script;
}
