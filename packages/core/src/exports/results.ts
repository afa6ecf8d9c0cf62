export {
  continues,
  createResult,
  type FragmentChange,
  fragmentChanges,
} from "../result/fragment-log.ts";
export type { Incomplete } from "../result/incomplete.ts";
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
} from "../result/result.ts";
export { ASYNC_ITERATOR } from "../util/values.ts";
