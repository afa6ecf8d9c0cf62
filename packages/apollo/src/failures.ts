// How `useDeferredFragment` learns that fields will not come. It is kept on the cache, under a shared
// symbol, since the hook and the engine may be bundled apart.

import type { ReadOptions } from "./cache/internals.ts";

export interface Failure {
  readonly error: unknown;
  /** The field is a list that stopped short, and so may read as complete. */
  readonly isShortList: boolean;
}

export interface Failures {
  /** The failure of a field that a reading needs, unless its query is being tried again. */
  find?: (options: ReadOptions) => Failure | undefined;
  readonly listeners: Set<() => void>;
}

const FAILURES = Symbol.for("tranche.apollo.failures");

export function failuresOf(cache: object): Failures {
  return ((cache as { [FAILURES]?: Failures })[FAILURES] ??= { listeners: new Set() });
}

/** Has the hooks look again, once Apollo has finished the write that it may be in. */
export function announceFailures(cache: object): void {
  const { find, listeners } = failuresOf(cache);
  if (find) void Promise.resolve().then(() => [...listeners].forEach((listener) => listener()));
}
