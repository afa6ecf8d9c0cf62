import type { Framing } from "@tranche/core";
import { describeFailure, describeGraphQLError } from "../terminal/failure.ts";
import { APART_MS, findBufferSize, SLOW_MS } from "./bursts.ts";
import type { Ending } from "./ending.ts";
import type { Probe } from "./probe.ts";

/** What a probe means. It is also a row of `--json`. */
export interface Reading {
  name: string;
  accept: string;
  status: number | undefined;
  framing: Framing | undefined;
  dialect: string | undefined;
  /** `unused`: the query has none, or its data gave them nothing to do. */
  directives: "honoured" | "ignored" | "rejected" | "unused" | undefined;
  parts: number;
  firstMs: number | undefined;
  lastMs: number | undefined;
  arrival: "apart" | "in bursts" | "all at once" | "too fast to tell" | undefined;
  /** For parts that arrived in bursts, the size of one. */
  burstBytes: number | undefined;
  compression: string | undefined;
  ending: Ending | undefined;
  /** The transport's failure. */
  failure: { code: string; message: string } | undefined;
  /** The first GraphQL error of a request that gave no data. */
  error: string | undefined;
  /** For a subscription: whether it was still open when doctor left. */
  isOpen?: boolean;
}

/** `roundTripMs` is what a trivial query takes, and so no sign of buffering. */
export function interpret(name: string, probe: Probe, roundTripMs: number): Reading {
  const { accept, status, framing, arrivalsMs, ending, result, failure } = probe;
  const encoding = probe.headers?.get("content-encoding");
  const directives = judgeDirectives(probe);
  const [firstMs, lastMs] = [arrivalsMs[0], arrivalsMs.at(-1)].map((ms) => ms && Math.round(ms));
  const error = result.data == null ? result.errors[0] : undefined;
  const arrival = arrivalsMs.length > 1 ? judgeArrival(probe, roundTripMs) : undefined;
  const burstBytes = arrival && findBufferSize(probe.bursts, roundTripMs);
  return {
    name,
    accept,
    status,
    framing: arrivalsMs.length > 0 ? framing : undefined,
    dialect: probe.dialects.join(", ") || undefined,
    directives,
    parts: arrivalsMs.length,
    firstMs,
    lastMs,
    arrival: burstBytes ? "in bursts" : arrival,
    burstBytes,
    compression: encoding && !/^(identity|none)$/i.test(encoding) ? encoding : undefined,
    ending,
    failure: failure && { code: failure.code, message: describeFailure(failure) },
    error: error && describeGraphQLError(error),
  };
}

/** Whether something on the way held the parts back. */
export function isHeldBack({ arrival }: Reading): boolean {
  return arrival === "all at once" || arrival === "in bursts";
}

function judgeDirectives({ dialects, arrivalsMs, result, failure }: Probe): Reading["directives"] {
  if (dialects.length > 0 || arrivalsMs.length > 1) return "honoured";
  if (failure) return undefined;
  if (result.data == null) {
    const blamesDirective = /directive\W+(defer|stream)\b|@(defer|stream)\b/i;
    const isUnsupported = /unknown|undefined|not (be )?(defined|supported|enabled|found)|disabled/i;
    const isRejected = result.errors.some(
      ({ message }) => blamesDirective.test(message) && isUnsupported.test(message),
    );
    return isRejected ? "rejected" : undefined;
  }
  return result.fragments.length > 0 ? "ignored" : "unused";
}

function judgeArrival(
  { arrivalsMs, headers, failure }: Probe,
  roundTripMs: number,
): Reading["arrival"] {
  // Whoever knew the length had the whole body before sending any of it.
  if (headers?.has("content-length")) return "all at once";
  const [firstMs, lastMs] = [arrivalsMs[0]!, arrivalsMs.at(-1)!];
  if (lastMs - firstMs >= APART_MS) return "apart";
  // The slow part may be the one that never came.
  if (failure) return undefined;
  return firstMs - roundTripMs >= SLOW_MS ? "all at once" : "too fast to tell";
}
