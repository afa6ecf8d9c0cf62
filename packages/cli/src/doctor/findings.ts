import { sanitize } from "@tranche/log";
import { EXIT, type ExitCode } from "../exit.ts";
import { formatBytes, formatDuration } from "../terminal/format.ts";
import { GRACE_MS } from "./ending.ts";
import { isHeldBack, type Reading } from "./reading.ts";

/** One conclusion, and what to do about it. */
export interface Finding {
  /** Stable, for scripts. */
  id: string;
  severity: "ok" | "warning" | "problem";
  message: string;
  remedy?: string;
}

export interface Evidence {
  /** The first is the Accept header that counts: the default, or the user's own. */
  readings: Reading[];
  /** Where a compressed response was held back: the same request without compression. */
  uncompressed: Reading | undefined;
}

const ENABLE_DIRECTIVES =
  "The server may simply lack @defer and @stream, as many do. If it has them, turn them on. " +
  "Yoga needs useDeferStream() from @graphql-yoga/plugin-defer-stream; " +
  "Hive Gateway needs deferStream: true; " +
  "Apollo Server needs a release of graphql 17 that it supports, and the directives in its schema.";
const MAY_LACK_DIRECTIVES =
  "If the query works without @defer and @stream, the server may simply lack them.";
export const STOP_BUFFERING =
  "Turn off response buffering in each proxy, CDN and middleware. For nginx, set proxy_http_version 1.1, " +
  "and set proxy_buffering off or send X-Accel-Buffering: no. To find the one at fault, run this against the server itself.";
const SKIP_COMPRESSION =
  "Leave multipart/mixed and text/event-stream uncompressed, or flush after every part.";

export const finding = (
  severity: Finding["severity"],
  id: string,
  message: string,
  remedy?: string,
) => ({
  id,
  severity,
  message,
  remedy,
});

/** The reading that shows most about streaming. */
export function findStreamed(readings: Reading[]): Reading | undefined {
  return readings.find(({ arrival }) => arrival !== undefined);
}

export function diagnose({ readings, uncompressed }: Evidence): Finding[] {
  const streamed = findStreamed(readings);
  return [
    ...checkAnswer(readings),
    ...(streamed ? checkArrival(streamed, uncompressed) : []),
    ...(streamed ? checkEvenness(readings, streamed) : []),
    ...checkFailures(readings),
    ...checkEndings(readings),
  ];
}

export function exitCodeOf(findings: Finding[]): ExitCode {
  const problems = findings.filter(({ severity }) => severity === "problem").map(({ id }) => id);
  if (problems.includes("transport")) return EXIT.transport;
  if (problems.includes("graphql-errors")) return EXIT.graphqlErrors;
  return problems.length > 0 ? EXIT.problems : EXIT.ok;
}

/** Whether the directives work with the Accept header that counts, and why not. */
function* checkAnswer(readings: Reading[]): Iterable<Finding> {
  const { status, directives, failure, error, framing, dialect } = readings[0]!;
  const working = readings.find((other) => other.directives === "honoured" && !other.failure);

  if (working && directives !== "honoured") {
    const message = `The server streams, but not for the Accept header "${readings[0]!.name}".`;
    const detail = [message, failure?.message ?? error ?? []].flat().join(" ");
    yield finding("problem", "accept", detail, `Set the accept option to: ${working.accept}`);
  } else if (failure) {
    const remedy =
      failure.code === "TRUNCATED"
        ? "Check the server's log, and the read timeout of each proxy. For nginx, set proxy_http_version 1.1, without which it passes a crash on as a clean end."
        : [400, 406, 422, 500, 501].includes(status!)
          ? MAY_LACK_DIRECTIVES
          : undefined;
    yield finding("problem", "transport", failure.message, remedy);
  } else if (directives === "honoured") {
    const form = dialect ? `${framing}, dialect ${dialect}` : framing;
    yield finding("ok", "honoured", `The directives are honoured (${form}).`);
  } else if (directives === "rejected") {
    const message = `The directives are not honoured: the server rejects them. ${error}`;
    yield finding("problem", "rejected", message, ENABLE_DIRECTIVES);
  } else if (directives === "ignored") {
    const message = "The directives are not honoured: the server ignored them and sent one result.";
    const remedy = `${ENABLE_DIRECTIVES} If they are on, check that no gateway replaces the Accept header, and defer a slow field: a server may send at once what it already has.`;
    yield finding("problem", "ignored", message, remedy);
  } else if (directives === "unused") {
    const message =
      "Nothing was deferred: the query has no @defer or @stream that applies to its data.";
    yield finding("warning", "unused", message, "Give a query that defers a slow field.");
  } else {
    const message = `The query gave no data. ${error ?? ""}`.trim();
    const remedy = `Correct the query, its variables or its credentials, and run this again. ${MAY_LACK_DIRECTIVES}`;
    yield finding("problem", "graphql-errors", message, remedy);
  }
}

export function* checkArrival(reading: Reading, uncompressed?: Reading): Iterable<Finding> {
  const { arrival, parts } = reading;
  const [first, last] = [reading.firstMs!, reading.lastMs!].map(formatDuration);
  const compression = reading.compression && sanitize(reading.compression);

  if (arrival === "apart") {
    const message = `The ${parts} parts arrived apart: the first after ${first}, the last after ${last}.`;
    yield finding("ok", "apart", message);
    if (compression)
      yield finding("ok", "compression", `Compression (${compression}) lets them through.`);
  } else if (uncompressed?.arrival === "apart") {
    const message = `Compression (${compression}) is buffering the response: the parts arrived ${arrival}, and apart without it.`;
    yield finding("problem", "compression", message, SKIP_COMPRESSION);
  } else {
    yield isHeldBack(reading)
      ? finding("problem", "buffered", describeBuffering(reading), STOP_BUFFERING)
      : finding(
          "warning",
          "too-fast",
          `The whole response took ${last}. A query this fast cannot tell buffering from speed.`,
          "Give a query whose deferred field takes half a second or more.",
        );
    if (compression) {
      const message = `The response is compressed (${compression}), which can hold parts back.`;
      yield finding("warning", "compression", message, SKIP_COMPRESSION);
    }
  }
}

function describeBuffering({ parts, burstBytes, firstMs, lastMs }: Reading): string {
  return burstBytes
    ? `The ${parts} parts arrived in bursts of about ${formatBytes(burstBytes)}, the first after ${formatDuration(firstMs!)}. Something is buffering the response, and lets it through only when its buffer is full.`
    : `The ${parts} parts arrived all at once, after ${formatDuration(lastMs!)}. Something is buffering the response, unless its slowest field is not deferred.`;
}

/** A proxy may treat one content type worse than another. */
function* checkEvenness(readings: Reading[], streamed: Reading): Iterable<Finding> {
  const apart = readings.filter(({ arrival }) => arrival === "apart");
  const held = readings.filter(isHeldBack);
  if (!apart[0] || !held[0]) return;

  const isSse = ({ framing }: Reading) => framing === "sse";
  if (held.every(isSse) && !apart.some(isSse)) {
    const message = `Only SSE is held back: the parts arrived ${held[0].arrival} for ${namesOf(held)}. Every subscription over SSE will be held back too.`;
    const remedy = `${STOP_BUFFERING} For queries, this Accept header gets through: ${apart[0].accept}`;
    yield finding("warning", "uneven", message, remedy);
  } else {
    const differing = isHeldBack(streamed) ? apart : held;
    const message = `The parts arrived ${differing[0]!.arrival} for ${namesOf(differing)}.`;
    const remedy = `This Accept header gets through: ${apart[0].accept}`;
    yield finding("warning", "uneven", message, remedy);
  }
}

/** Refusing an Accept header is no fault, but breaking on one is. */
function* checkFailures(readings: Reading[]): Iterable<Finding> {
  const broken = readings.filter(({ failure }) => failure && failure.code !== "HTTP");
  if (broken[0] && !readings[0]!.failure) {
    const message = `The response failed for ${namesOf(broken)}. ${broken[0].failure!.message}`;
    yield finding("warning", "broken", message, "Use an Accept header that works.");
  }
}

function* checkEndings(readings: Reading[]): Iterable<Finding> {
  const unclosed = readings.filter(({ ending }) => ending && ending !== "delimiter");
  if (!unclosed[0]) return;
  const isOpen = unclosed[0].ending === "left open";
  const detail = isOpen ? `, and the body was still open after ${formatDuration(GRACE_MS)}` : "";
  yield finding(
    "warning",
    "closing-delimiter",
    `The closing delimiter is missing for ${namesOf(unclosed)}${detail}. Tranche does not need it, but other clients may fail or lose the last part.`,
    "Have the server write --BOUNDARY-- after the last part, and end the response.",
  );
}

export function namesOf(readings: Reading[]): string {
  return readings.map(({ name }) => `"${name}"`).join(", ");
}
