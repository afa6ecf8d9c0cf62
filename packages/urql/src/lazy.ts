// The entry point that loads the engine with the first operation that needs it. Nothing that this
// file imports may import `execute.ts`.

import { createLoader, sendAhead } from "@tranche/core/lazy";
import type { Exchange } from "@urql/core";
import type { Call } from "./call.ts";
import { createExchange } from "./exchange.ts";
import { mayBeIncremental } from "./operation.ts";
import type { OptionsSource } from "./options.ts";

export { fragmentState } from "./fragment-state.ts";
export type { IncrementalOptions } from "./options.ts";
export { unfinishedExchange } from "./unfinished-exchange.ts";

const loader = createLoader(() => import("./execute.ts"));

/** Loads the engine now, so that the first operation with a directive need not wait for it. */
export const preload = loader.preload;

/**
 * Goes before `fetchExchange`, and takes the operations that have `@defer` or `@stream`. All others
 * go to the next exchange, and do not load the engine.
 *
 * @param options - The same for all operations, or a function that is called for each that it takes.
 */
export function incrementalExchange(options: OptionsSource = {}): Exchange {
  return createExchange(options, mayBeIncremental, start);
}

function start(call: Call): () => void {
  // A mutation waits: if the engine then failed to load, nobody could read what it had done.
  const goesAhead = call.operation.kind === "query" && !call.connect && !loader.peek();
  const sent = goesAhead ? sendAhead(call.http, call.options) : undefined;
  return loader.run(({ execute }) => execute(call, sent), call.fail, sent);
}
