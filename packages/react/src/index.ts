export { useExecution } from "./use-execution.ts";
export { useReady } from "./use-ready.ts";
export { useResult } from "./use-result.ts";
