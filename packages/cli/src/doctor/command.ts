import { ACCEPT } from "@tranche/core";
import { EXIT, type ExitCode, UsageError } from "../exit.ts";
import { parseHeaderValue } from "../input/arguments.ts";
import {
  readRequest,
  type Request,
  type RequestFlags,
  type RequestOptions,
} from "../input/request.ts";
import { toJson } from "../terminal/format.ts";
import type { Terminal } from "../terminal/output.ts";
import { diagnose, exitCodeOf, type Finding, findStreamed } from "./findings.ts";
import { probe } from "./probe.ts";
import { interpret, isHeldBack, type Reading } from "./reading.ts";
import { createReport } from "./report.ts";
import { diagnoseSubscription, listen, LISTEN_MS, SUBSCRIPTION_ACCEPTS } from "./subscription.ts";

export interface DoctorFlags extends RequestFlags {
  accept?: string[];
  json?: boolean;
}

const JSON_TYPES = "application/graphql-response+json, application/json;q=0.9";

type Accepts = [name: string, accept: string][];

const ACCEPTS: Accepts = [
  ["default", ACCEPT],
  ["incrementalSpec=v0.2", `multipart/mixed;incrementalSpec=v0.2, ${JSON_TYPES}`],
  ["deferSpec=20220824", `multipart/mixed;deferSpec=20220824, ${JSON_TYPES}`],
  ["multipart/mixed", "multipart/mixed"],
  ["text/event-stream", "text/event-stream"],
  ["JSON Lines", "application/graphql-response+jsonl, application/jsonl"],
  ["JSON only", JSON_TYPES],
];

/** Valid in any schema that has `@defer`. */
const PROBE_QUERY = "{ __typename ... @defer { deferred: __typename } }";
const DEFAULT_TIMEOUT_MS = 30_000;

/** `tranche doctor` */
export async function doctor(
  url: string,
  text: string | undefined,
  flags: DoctorFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const isBuiltIn = text === undefined && flags.file === undefined;
  const request = await readRequest(url, isBuiltIn ? PROBE_QUERY : text, flags);
  assertRepeatable(request);
  const isSubscription = request.plan?.operationType === "subscription";
  const accepts =
    readAccepts(flags.accept, request.options.headers) ??
    (isSubscription ? SUBSCRIPTION_ACCEPTS : ACCEPTS);
  const signal = terminal.catchInterrupt();
  const options = {
    ...request.options,
    signal,
    totalTimeoutMs: flags.timeout ?? (isSubscription ? LISTEN_MS : DEFAULT_TIMEOUT_MS),
  };
  // As a browser does, since compression is a common cause.
  if (!options.headers.has("accept-encoding"))
    options.headers.set("accept-encoding", "gzip, deflate, br");

  const names = accepts.map(([name]) => name);
  const report = flags.json ? undefined : createReport(terminal.stdout, names);
  const address = options.url.replace(/[?#].*/, "");
  report?.start(isBuiltIn ? `${address}, with the built-in query ${PROBE_QUERY}` : address);

  const readings: Reading[] = [];
  const examine = isSubscription ? examineSubscription : examineQuery;
  const findings = await examine(options, accepts, (reading) => {
    readings.push(reading);
    if (!signal.aborted) report?.add(reading);
  });
  if (signal.aborted) return EXIT.interrupted;

  if (report) report.end(findings);
  else terminal.stdout.print(toJson({ url: address, requests: readings, findings }, 2));
  return exitCodeOf(findings);
}

/** Sends one request at a time, so that none slows another down. */
async function examineQuery(
  options: RequestOptions,
  accepts: Accepts,
  onReading: (reading: Reading) => void,
): Promise<Finding[]> {
  const roundTripMs = await measureRoundTrip(options);
  const readings: Reading[] = [];
  for (const [name, accept] of accepts) {
    const reading = interpret(name, await probe(options, accept), roundTripMs);
    readings.push(reading);
    onReading(reading);
    // No other Accept header will bring a server to life.
    if (options.signal?.aborted || readings[0]!.status === undefined) break;
  }

  const streamed = findStreamed(readings);
  let uncompressed: Reading | undefined;
  if (streamed?.compression && isHeldBack(streamed)) {
    options.headers.set("accept-encoding", "identity");
    uncompressed = interpret(streamed.name, await probe(options, streamed.accept), roundTripMs);
  }
  return diagnose({ readings, uncompressed });
}

/** Subscribes with every Accept header at once, so that an event which the user causes reaches all. */
async function examineSubscription(
  options: RequestOptions,
  accepts: Accepts,
  onReading: (reading: Reading) => void,
): Promise<Finding[]> {
  const roundTripMs = await measureRoundTrip(options);
  const readings = await Promise.all(accepts.map((accept) => listen(options, accept, roundTripMs)));
  readings.forEach(onReading);
  return diagnoseSubscription(readings, options.totalTimeoutMs!);
}

function assertRepeatable({ plan, syntaxError = "The operation is ambiguous." }: Request): void {
  if (!plan)
    throw new UsageError(`${syntaxError} doctor only repeats what it knows to be a query.`);
  if (plan.operationType !== "mutation") return;
  throw new UsageError(
    "doctor sends its operation several times, and refuses to repeat a mutation. Give it a query, or use tranche query.",
  );
}

/** The user's own Accept headers, if there are any. */
function readAccepts(given: string[] | undefined, headers: Headers): Accepts | undefined {
  const values = (given ?? [headers.get("accept") ?? []].flat()).map((value) =>
    parseHeaderValue("Accept", value),
  );
  return values.length > 0 ? values.map((value) => [value, value]) : undefined;
}

/** What a trivial query takes, or 0 if that cannot be told. The first try opens the connection. */
async function measureRoundTrip(options: RequestOptions): Promise<number> {
  const trivial = { ...options, query: "{ __typename }", variables: {}, operationName: undefined };
  let fastestMs = Infinity;
  for (let tries = 0; tries < 2; tries++) {
    const { result, arrivalsMs } = await probe(trivial, JSON_TYPES);
    if (!result.data?.__typename || arrivalsMs.length !== 1) return 0;
    fastestMs = Math.min(fastestMs, arrivalsMs[0]!);
  }
  return fastestMs;
}
