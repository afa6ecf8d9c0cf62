export { incrementalExchange, type IncrementalOptions } from "./incremental-exchange.ts";
export { unfinishedExchange } from "./unfinished-exchange.ts";
