export {
  consoleBackend,
  createBackend,
  createRouter,
  type LogEntry,
  type Route,
} from "./backends.ts";
export {
  type CorrelationDeclaration,
  type CorrelationGroup,
  defineCorrelation,
  defineGroup,
  type EventDeclaration,
  type EventGroup,
  type LogEvent,
  type StageFields,
} from "./define.ts";
export { type Field, FIELD_TYPES, type Fields, type FieldValues } from "./fields.ts";
export { isAtLeast, type Level, LEVELS } from "./levels.ts";
export { logTransport, type LogTransportOptions } from "./log-transport.ts";
export { createLogger } from "./logger.ts";
export type { Backend, LogRecord, LogValue } from "./record.ts";
export { sanitize } from "./sanitize.ts";
export { catalogue } from "./transport-events.ts";
export type { Context, Correlation, Logger, LoggerOptions, LogLimits } from "./types.ts";
