export { guardUnfinished } from "./guard.ts";
export { type IncrementalQueryOptions, incrementalQuery } from "./incremental-query.ts";
