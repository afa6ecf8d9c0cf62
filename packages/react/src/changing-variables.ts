import type { ExecuteOptions } from "@tranche/core";
import { useEffect, useState } from "react";
import { isSameValue, keyOf, operationOf } from "./identity.ts";
import { afterRender } from "./waiting/ask-for-retry.ts";

/** After this many renders in a row with new variables, the component is rendered for no reason. */
const SUSPICIOUS_RENDERS = 4;
/** A variable that changes in this many such renders changes by itself. */
const PROBES = 3;

const warned = new Set<string>();

/** Names the variables that differ between two renders, once for each operation. */
export function warnOfChangingVariables(one: ExecuteOptions, other: ExecuteOptions): void {
  if (warned.has(operationOf(one))) return;
  warned.add(operationOf(one));
  console.warn(
    `useExecution: $${findChanges(one, other).join(", $")} changes on each render, so it no longer sends a request. Keep it in state or useMemo.`,
  );
}

function findChanges({ variables: one = {} }: ExecuteOptions, { variables = {} }: ExecuteOptions) {
  return Object.keys(variables).filter((name) => !isSameValue(one[name], variables[name]));
}

/**
 * The key of a mounted component's options, without the variables that change on each render, as
 * `new Date()` does. Typing changes one on each render too, but not in a render that nothing caused.
 */
export function useSteadyKey(options: ExecuteOptions | null | undefined): string | undefined {
  const [seen] = useState({ options, streak: 0, probes: 0, probe: 0, ignored: [] as string[] });
  const [probe, setProbe] = useState(0);

  function steadyKeyOf(given: ExecuteOptions): string {
    const steady = Object.entries(given.variables ?? {}).filter(
      ([name]) => !seen.ignored.includes(name),
    );
    return keyOf({ ...given, variables: Object.fromEntries(steady) }) + seen.ignored.join();
  }

  useEffect(() => {
    const { options: before, ignored } = seen;
    const isProbe = probe !== seen.probe;
    const hasChanged = before && options && steadyKeyOf(before) !== steadyKeyOf(options);
    seen.streak = hasChanged ? seen.streak + 1 : 0;
    seen.probes = hasChanged ? seen.probes + Number(isProbe) : 0;
    Object.assign(seen, { options, probe });
    if (seen.probes === PROBES) {
      warnOfChangingVariables(before!, options!);
      seen.ignored = findChanges(before!, options!);
    } else if (isProbe && before && options) {
      // One that has settled counts again, as `picked ?? new Date()` does once a date is picked.
      seen.ignored = findChanges(before, options).filter((name) => ignored.includes(name));
    }
    const mayHaveSettled = ignored.length > (isProbe ? seen.ignored.length : 0);
    if (seen.streak < SUSPICIOUS_RENDERS && !mayHaveSettled) return undefined;
    let isLatest = true;
    void afterRender().then(() => isLatest && setProbe(probe + 1));
    return () => void (isLatest = false);
  });

  return options ? steadyKeyOf(options) : undefined;
}
