import { ASYNC_ITERATOR, type Execution, type Result } from "@tranche/core";

const NOTHING_YET: Result = { data: undefined, errors: [], hasNext: true, fragments: [] };

/**
 * An execution whose request may not have been sent. `peek` gives the real one if there is one.
 * `demand` sends the request if need be, and makes a call on the real one.
 */
export function createLazyExecution(
  peek: () => Execution | undefined,
  demand: <T>(call: (execution: Execution) => T) => T,
): Execution {
  return {
    getSnapshot: () => peek()?.getSnapshot() ?? NOTHING_YET,
    first: () => demand((execution) => execution.first()),
    final: () => demand((execution) => execution.final()),
    ready: (label, path) => demand((execution) => execution.ready(label, path)),
    subscribe: (listener) => demand((execution) => execution.subscribe(listener)),
    abort: (reason) => demand((execution) => execution.abort(reason)),
    [ASYNC_ITERATOR]: () => demand((execution) => execution[ASYNC_ITERATOR]()),
  } as Execution;
}
