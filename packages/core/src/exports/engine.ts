export type { Progress } from "../bytes/driver.ts";
export type { ResponseSource } from "../http/await-response.ts";
export type { Dialect } from "../dialects/patch.ts";
export type { Framing, OperationType, TransportEvent } from "../events/transport-event.ts";
export {
  type ConnectedExecuteOptions,
  type ExecuteOptions,
  executeQuery,
} from "../execution/execute-query.ts";
export { countMutationPayloads } from "../execution/mutation-count.ts";
export { readResults } from "../execution/read-results.ts";
export type { Payloads } from "../sources/iterable.ts";
export { readPayloads } from "../execution/read-payloads.ts";
export {
  type Observation,
  type ObserveOptions,
  observeOperation,
} from "../execution/observe-operation.ts";
export type { Operation } from "../execution/operation.ts";
export type { Observer } from "../pacing/publisher.ts";
export type {
  Connect,
  ConnectionOptions,
  ConnectRequest,
  Execution,
  ReadOptions,
  ReadResultsOptions,
  ReplaceOptions,
  Retry,
} from "../execution/types.ts";
export type { Limits } from "../errors/limits.ts";
export type { MatchesType } from "../fragments/conditions.ts";
export { describeDocument, type ParsedDocument, type QueryDocument } from "../plan/document.ts";
export { createPlan } from "../plan/create-plan.ts";
export { createLatePlan, type LatePlan } from "../plan/late-plan.ts";
export { planDocument, type PlanOptions } from "../plan/plan.ts";
export {
  createResultStore,
  type ResultStore,
  type ResultStoreOptions,
} from "../store/result-store.ts";
export type { Plan } from "../store/tracking.ts";
export { sendRequest } from "../http/send-request.ts";
