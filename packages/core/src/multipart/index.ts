export type { PartOptions, Progress } from "../bytes/driver.ts";
export type { ByteSource, NodeResponse } from "../bytes/chunk-reader.ts";
export {
  AbortedError,
  type AnyTransportError,
  HttpError,
  IdleTimeoutError,
  isTransportError,
  LimitError,
  MalformedError,
  NetworkError,
  TotalTimeoutError,
  TransportError,
  TruncatedError,
} from "../errors/errors.ts";
export type { Limits } from "../errors/limits.ts";
export { extractBoundary } from "./content-type.ts";
export { type FetchedParts, fetchParts, type FetchPartsOptions } from "./fetch-parts.ts";
export { type NodeBytes, type Part, readParts, type ReadPartsOptions } from "./read-parts.ts";
export { streamParts, type StreamPartsOptions } from "./stream-parts.ts";
export type { StreamedPart } from "./streamed-part.ts";
export type { TransportErrorCode } from "../result/result.ts";
