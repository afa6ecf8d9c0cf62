import type { AnyTransportError } from "../errors/errors.ts";
import { checkAmounts } from "../errors/check-amounts.ts";
import type { Retry } from "../execution/types.ts";

/** The options of {@link backoff}. */
export interface BackoffOptions {
  /** How many requests to make at most, the first included. Default 3. */
  attempts?: number | undefined;
  /** The wait before the first retry, which doubles with each. Jitter takes off up to half. Default 500. */
  delayMs?: number | undefined;
  /** The longest wait, even if `Retry-After` asks for more. Default 30,000. */
  maxDelayMs?: number | undefined;
  /** Whether to fail at once if `Retry-After` asks for more than `maxDelayMs`. Default false. */
  giveUpOnLongRetryAfter?: boolean | undefined;
  /** Which failures to retry. Default {@link isTransient}. An abort or total timeout never is. */
  retryIf?: ((error: AnyTransportError) => boolean) | undefined;
}

/** Whether a failure may well pass: a lost connection, silence, or status 429, 502, 503 or 504. */
export function isTransient(error: AnyTransportError): boolean {
  return error.code === "HTTP"
    ? [429, 502, 503, 504].includes(error.status)
    : ["NETWORK", "TRUNCATED", "IDLE_TIMEOUT"].includes(error.code);
}

/**
 * For the `retry` option: asks again after a failure, with exponential backoff. What is on show stays
 * until the new response has caught up with it.
 */
export function backoff(options: BackoffOptions = {}): Retry {
  const attempts = options.attempts ?? 3;
  const delayMs = options.delayMs ?? 500;
  const maxDelayMs = options.maxDelayMs ?? 30_000;
  const retryIf = options.retryIf ?? isTransient;
  checkAmounts({ attempts, delayMs, maxDelayMs });

  function delayAfter(error: AnyTransportError, failures: number): number | undefined {
    if (failures >= attempts || !retryIf(error)) return undefined;
    // Past 2^31 ms a timer fires at once, and 0 times an infinite power is NaN.
    const longest = Math.min(maxDelayMs, 2 ** 31 - 1);
    const askedMs = retryAfterMs(error);
    if (askedMs > longest && options.giveUpOnLongRetryAfter) return undefined;
    const doubled = Math.min(delayMs * 2 ** Math.min(failures - 1, 31), longest);
    const jittered = doubled * (1 - Math.random() / 2);
    return Math.round(Math.min(Math.max(jittered, askedMs), longest));
  }

  return { delayAfter };
}

/** `Retry-After` is a number of seconds, or a date by the server's clock, which may not be ours. */
function retryAfterMs(error: AnyTransportError): number {
  const header = (name: string) => (error.code === "HTTP" && error.headers?.get(name)) || "";
  const text = header("retry-after");
  const now = parseHttpDate(header("date")) || Date.now();
  return (/^[\d.]+$/.test(text) ? +text * 1000 : parseHttpDate(text) - now) || 0;
}

/** Rewrites HTTP's two obsolete forms, which `Date.parse` reads as local time or not at all. */
function parseHttpDate(text: string): number {
  return Date.parse(
    text
      // Sunday, 06-Nov-94 08:49:37 GMT
      .replace(/(\w{3})\w+, (\d+)-(\w+)-/, `$1, $2 $3 ${/-[7-9]/.test(text) ? 19 : 20}`)
      // Sun Nov  6 08:49:37 1994
      .replace(/ (\w+) +(\d+) (\S+) (\d+)$/, ", $2 $1 $4 $3 GMT"),
  );
}
