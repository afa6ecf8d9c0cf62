export { fragmentState } from "./fragment-state.ts";
export { incrementalExchange } from "./incremental-exchange.ts";
export type { IncrementalOptions } from "./options.ts";
export { unfinishedExchange } from "./unfinished-exchange.ts";
