export { ExecutionBoundary, type ExecutionBoundaryProps } from "./execution-boundary.ts";
export type { RefetchableExecution } from "./request.ts";
export { useExecution } from "./use-execution.ts";
export { useReady } from "./use-ready.ts";
export { useResult, type UseResultOptions } from "./use-result.ts";
