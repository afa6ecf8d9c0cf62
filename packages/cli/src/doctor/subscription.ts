import { SUBSCRIPTION_ACCEPT } from "@tranche/core";
import type { RequestOptions } from "../input/request.ts";
import { formatDuration } from "../terminal/format.ts";
import { APART_MS } from "./bursts.ts";
import { checkArrival, type Finding, finding, namesOf, STOP_BUFFERING } from "./findings.ts";
import { probe } from "./probe.ts";
import { interpret, isHeldBack, type Reading } from "./reading.ts";

export const SUBSCRIPTION_ACCEPTS: [name: string, accept: string][] = [
  ["default", SUBSCRIPTION_ACCEPT],
  ["multipart/mixed", "multipart/mixed;boundary=graphql;subscriptionSpec=1.0"],
  ["text/event-stream", "text/event-stream"],
];

/** How long to wait for events, unless `--timeout` says otherwise. */
export const LISTEN_MS = 10_000;

const USE_A_SOCKET =
  "The server may offer subscriptions only over a WebSocket. If so, give Tranche its client as the connect option.";

/** Subscribes until two events have arrived apart, the server ends, or the time is up. */
export async function listen(
  options: RequestOptions,
  [name, accept]: [string, string],
  roundTripMs: number,
): Promise<Reading> {
  const hasEnough = (arrivalsMs: number[]) => arrivalsMs.at(-1)! - arrivalsMs[0]! >= APART_MS;
  const seen = await probe(options, accept, hasEnough);
  // A subscription need not end, so neither our leaving nor the time limit is a failure.
  const isOpen = seen.failure?.code === "ABORTED" || seen.failure?.code === "TOTAL_TIMEOUT";
  const reading = interpret(name, isOpen ? { ...seen, failure: undefined } : seen, roundTripMs);
  // Events that happened together say nothing of buffering, unless the close is what released them.
  const arrival = isOpen && reading.arrival === "all at once" ? undefined : reading.arrival;
  return { ...reading, framing: seen.framing, directives: undefined, arrival, isOpen };
}

const isStream = ({ framing, failure }: Reading) => !failure && framing && framing !== "json";
const hasEvents = (reading: Reading) => isStream(reading) && reading.parts > 0 && !reading.error;

export function diagnoseSubscription(readings: Reading[], listenMs: number): Finding[] {
  const judged = readings[0]!;
  const findings = [checkAnswer(readings, formatDuration(listenMs))];
  if (!hasEvents(judged)) return findings;
  if (judged.arrival === "apart" || isHeldBack(judged)) findings.push(...checkArrival(judged));

  const held = readings.filter((other) => isHeldBack(other) || (other.isOpen && !other.parts));
  if (held[0] && !isHeldBack(judged)) {
    const message = `The events are held back for ${namesOf(held)}.`;
    findings.push(finding("warning", "uneven", message, STOP_BUFFERING));
  }
  return findings;
}

/** Whether events come with the Accept header that counts, and why not. */
function checkAnswer(readings: Reading[], waited: string): Finding {
  const judged = readings[0]!;
  const { name, status, framing, failure, error, isOpen } = judged;
  if (hasEvents(judged)) {
    return finding("ok", "subscribed", `The subscription's events arrive (${framing}).`);
  }

  const working = readings.find(hasEvents) ?? readings.find((it) => it.isOpen && isStream(it));
  if (working && (hasEvents(working) || !isStream(judged))) {
    const message = `The server streams the subscription, but not for the Accept header "${name}".`;
    const detail = [message, failure?.message ?? error ?? []].flat().join(" ");
    const remedy = `Set the subscriptionAccept option to: ${working.accept}`;
    return finding("problem", "accept", detail, remedy);
  }
  if (failure) {
    return finding("problem", "transport", failure.message, status ? USE_A_SOCKET : undefined);
  }
  if (error) {
    const remedy = `Check the subscription, its variables and its credentials. ${USE_A_SOCKET}`;
    return finding("problem", "graphql-errors", `The subscription gave no data. ${error}`, remedy);
  }
  if (status === undefined) {
    const message = `Not even the headers came in ${waited}. Something is buffering the response, unless the server sends them only with the first event.`;
    return finding("problem", "buffered", message, STOP_BUFFERING);
  }
  if (!isStream(judged)) {
    const message = "The server answered with one JSON body, and not with a stream of events.";
    return finding("problem", "not-streamed", message, USE_A_SOCKET);
  }
  const outcome = isOpen ? `no event came in ${waited}` : "ended it without an event";
  return finding(
    "warning",
    "quiet",
    `The server accepted the subscription (${framing}), but ${outcome}.`,
    "Cause an event while this runs, or raise --timeout. If events did happen, something is buffering them.",
  );
}
