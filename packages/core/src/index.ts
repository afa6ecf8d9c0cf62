export type { Progress } from "./bytes/driver.ts";
export type { ResponseSource } from "./http/await-response.ts";
export type { Dialect } from "./dialects/patch.ts";
export {
  AbortedError,
  type AnyTransportError,
  FragmentError,
  HttpError,
  IdleTimeoutError,
  isTransportError,
  LimitError,
  MalformedError,
  NetworkError,
  ProtocolError,
  TotalTimeoutError,
  TransportError,
  TruncatedError,
} from "./errors/errors.ts";
export type { Framing, OperationType, TransportEvent } from "./events/transport-event.ts";
export {
  type ConnectedExecuteOptions,
  type ExecuteOptions,
  executeQuery,
} from "./execution/execute-query.ts";
export { readResults } from "./execution/read-results.ts";
export type { Payloads } from "./sources/iterable.ts";
export { readPayloads } from "./execution/read-payloads.ts";
export { backoff, type BackoffOptions, isTransient } from "./retry/backoff.ts";
export { type Observation, observeOperation } from "./execution/observe-operation.ts";
export type { Operation } from "./execution/operation.ts";
export type { Observer } from "./pacing/publisher.ts";
export type {
  Connect,
  ConnectionOptions,
  ConnectRequest,
  Execution,
  ReadOptions,
  ReadResultsOptions,
  ReplaceOptions,
  Retry,
} from "./execution/types.ts";
export {
  continues,
  createResult,
  type FragmentChange,
  fragmentChanges,
} from "./result/fragment-log.ts";
export { type Changes, createChangeDecoder, createChangeEncoder } from "./handover/changes.ts";
export { handOver } from "./handover/hand-over.ts";
export type { HandOver } from "./handover/message.ts";
export { takeOver } from "./handover/take-over.ts";
export type { Incomplete } from "./result/incomplete.ts";
export type { Limits } from "./errors/limits.ts";
export {
  type CompleteResult,
  type ErroredResult,
  type FinalResult,
  type FragmentState,
  type GraphQLFormattedError,
  type InterimResult,
  isComplete,
  type Path,
  type Result,
  type TransportErrorCode,
  type UnknownData,
} from "./result/result.ts";
export type { MatchesType } from "./fragments/conditions.ts";
export { describeDocument, type ParsedDocument, type QueryDocument } from "./plan/document.ts";
export { createPlan } from "./plan/create-plan.ts";
export { createLatePlan, type LatePlan } from "./plan/late-plan.ts";
export { planDocument, type PlanOptions } from "./plan/plan.ts";
export {
  createResultStore,
  type ResultStore,
  type ResultStoreOptions,
} from "./store/result-store.ts";
export type { Plan } from "./store/tracking.ts";
export {
  ACCEPT,
  prepareRequest,
  type RequestBody,
  type RequestOptions,
  type Send,
  sendRequest,
  signalOf,
  SUBSCRIPTION_ACCEPT,
} from "./http/request.ts";
export { createUpload } from "./http/upload.ts";
export { ASYNC_ITERATOR } from "./util/values.ts";
