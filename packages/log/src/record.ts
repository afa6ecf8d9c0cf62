import type { Level } from "./levels.ts";
import { sanitize } from "./sanitize.ts";

/** What a record can hold. Its strings are safe for one line. */
export type LogValue = string | number | boolean | null;

/** One entry of the log, ready for `JSON.stringify`. */
export interface LogRecord {
  readonly eventKey: string;
  readonly level: Level;
  readonly message: string;
  /** ISO 8601, in UTC. */
  readonly timestamp: string;
  /** Absent outside a correlation. */
  readonly correlationId?: string;
  /** The correlation that this one was opened in, if any. */
  readonly parentCorrelationId?: string;
  /** `0` for a correlation itself; `1`, `2`, `2.1` for its forks. */
  readonly forkId: string;
  readonly fields: Readonly<Record<string, LogValue>>;
  /** The logger's `metadata`, and the context added since. */
  readonly metadata: Readonly<Record<string, LogValue>>;
  /** How the fields differ from their declaration. Absent when they do not. */
  readonly problems?: readonly string[];
}

/** Writes records somewhere. */
export type Backend = (record: LogRecord) => unknown;

/** Like `instanceof Error`, but also true for an error from another realm. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

/** Copies values into a record's form, leaving out those that are `undefined`. */
export function toLogEntries(values: object): [key: string, value: LogValue][] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [sanitize(key), toLogValue(value)]);
}

function toLogValue(value: unknown): LogValue {
  const isKept = value === null || typeof value === "boolean" || Number.isFinite(value);
  return isKept ? (value as LogValue) : sanitize(toText(value));
}

function toText(value: unknown): string {
  if (isError(value)) {
    // Firefox and Safari leave the message out of the stack.
    const { name, message, stack = "" } = value;
    return stack && stack.includes(message) ? stack : `${name}: ${message}\n${stack}`.trimEnd();
  }
  if (typeof value !== "object") return String(value as string);
  try {
    return `${JSON.stringify(value, toNested)}`;
  } catch (error) {
    return `[not serializable: ${String(error)}]`;
  }
}

/** Inside JSON an escape sequence would be spelt out instead of removed, and an error would be `{}`. */
function toNested(_key: string, value: unknown): unknown {
  const isKept = value === undefined || (typeof value === "object" && !isError(value));
  return isKept ? value : toLogValue(value);
}
