export { type IncrementalQueryOptions, incrementalQuery } from "./incremental-query.ts";
