import { LimitError } from "./errors.ts";

export { checkAmounts } from "./check-amounts.ts";

/** Caps on what a response may make the reader hold. `Infinity` lifts one. */
export interface Limits {
  /** Bytes in one buffered part, event, line, JSON body or preamble. Default 64 MiB. */
  maxPartBytes: number;
  /** Bytes in all the payloads of one result, or of one event of a subscription. Default 256 MiB. */
  maxTotalBytes?: number;
  /** Bytes in the headers of one part. Default 64 KiB. */
  maxHeaderBytes: number;
  /** Headers in one part. Default 100. */
  maxHeaders: number;
  /** Parts or payloads in one response. Default 1,000,000; none for subscriptions. */
  maxParts: number;
  /** Nesting of one JSON value, and the length of one path. Default 512. */
  maxDepth: number;
  /** Patches waiting at once for their parent. Default 100,000. */
  maxHeldPatches: number;
  /** Deferred fragments and streams in one result, each counted once an object. Default 300,000. */
  maxFragments?: number;
}

export type ResolvedLimits = Required<Limits>;

/** Fills in the defaults, also for a `null`, which a configuration file has for "not set". */
export function resolveLimits(given?: Partial<Limits>): ResolvedLimits {
  const limits: ResolvedLimits = {
    maxPartBytes: 2 ** 26,
    maxTotalBytes: 2 ** 28,
    maxHeaderBytes: 2 ** 16,
    maxHeaders: 100,
    maxParts: 1e6,
    maxDepth: 512,
    maxHeldPatches: 1e5,
    maxFragments: 3e5,
  };
  let name: keyof Limits;
  for (name in given) limits[name] = given![name] ?? limits[name];
  return limits;
}

export function enforce(limit: keyof Limits, max: number, observed: number): void {
  if (observed > max) throw new LimitError(limit, max, observed);
}

/** Refuses a value nested deeply enough to overflow the stack of whatever walks it next. */
export function enforceDepth(value: unknown, max: number, depth = 1): void {
  if (typeof value !== "object" || !value) return;
  enforce("maxDepth", max, depth);
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) enforceDepth(value[at], max, depth + 1);
  } else {
    for (const key in value) {
      const child: unknown = value[key as keyof object];
      if (typeof child === "object") enforceDepth(child, max, depth + 1);
    }
  }
}
