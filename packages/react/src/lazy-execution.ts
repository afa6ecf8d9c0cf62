import { ASYNC_ITERATOR, type Execution, type Result } from "@tranche/core";

const createEmptyResult = () =>
  Object.defineProperty({ data: undefined, errors: [], hasNext: true }, "fragments", {
    value: [],
  }) as unknown as Result;

/**
 * An execution whose request may not have been sent. `peek` gives the real one if there is one.
 * `demand` sends the request if need be, and makes a call on the real one.
 */
export function createLazyExecution(
  peek: () => Execution | undefined,
  demand: <T>(call: (execution: Execution) => T) => T,
): Execution {
  const empty = createEmptyResult();
  return {
    getSnapshot: () => peek()?.getSnapshot() ?? empty,
    first: () => demand(({ first }) => first()),
    final: () => demand(({ final }) => final()),
    ready: (label, path) => demand(({ ready }) => ready(label, path)),
    subscribe: (listener) => demand(({ subscribe }) => subscribe(listener)),
    abort: (reason) => demand(({ abort }) => abort(reason)),
    [ASYNC_ITERATOR]: () => demand((execution) => execution[ASYNC_ITERATOR]()),
  } as Execution;
}
