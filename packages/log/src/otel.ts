import {
  type Context,
  context,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer,
} from "@opentelemetry/api";
import type { Path, TransportEvent } from "@tranche/core";
import { type EventOf, type Follower, followOperations, type FragmentEvent } from "./follow.ts";
import { sanitize } from "./sanitize.ts";

/** The options of {@link traceTransport}. */
export interface TraceTransportOptions {
  /** Default: the global provider's tracer named `@tranche/log`. */
  tracer?: Tracer;
}

/**
 * An `onEvent` listener that makes a span for each operation, under the span that is active when it
 * starts, and a child for each fragment and stream. The operation's span is active while its request
 * is made, so it is the parent of the server's. One listener can serve many operations at once.
 */
export function traceTransport({ tracer }: TraceTransportOptions = {}): (
  event: TransportEvent,
) => void {
  return followOperations((event) =>
    traceOperation(tracer ?? trace.getTracer("@tranche/log"), event),
  );
}

function traceOperation(tracer: Tracer, start: EventOf<"operation.start">): Follower {
  const { operationName, operationType, url } = start;
  const operation = tracer.startSpan(nameOf(operationType ?? "graphql", operationName), {
    kind: SpanKind.CLIENT,
    attributes: {
      "graphql.operation.name": operationName && sanitize(operationName),
      "graphql.operation.type": operationType,
      "url.full": url && sanitize(url),
      ...describeServer(url),
    },
  });
  const inOperation = trace.setSpan(context.active(), operation);
  start.wrapRequests?.((step) => context.with(inOperation, step));
  const fragments = createFragmentTracer(tracer, inOperation);
  /** The latest attempt's. Over `connect` there is none. */
  let response: EventOf<"response"> | undefined;
  let payloads = 0;

  function end(event: EventOf<`operation.${"complete" | "fail" | "timeout"}`>): void {
    const failure = event.type === "operation.complete" ? undefined : describeFailure(event);
    fragments.endFailed(event.type === "operation.complete" || failure !== undefined);
    // On a client's span the conventions count a 4xx as well as a 5xx, whatever the body says.
    const status = response?.status ?? 0;
    const errorType = failure ?? (status >= 400 ? `${status}` : undefined);
    if (errorType) operation.setStatus({ code: SpanStatusCode.ERROR, message: failure });
    operation.setAttributes({
      "error.type": errorType,
      "http.response.status_code": response?.status,
      "tranche.framing": response?.framing,
      "tranche.bytes": event.bytes,
      "tranche.payloads": payloads,
    });
    operation.end();
  }

  return (event) => {
    switch (event.type) {
      case "response":
        response = event;
        return;
      case "payload":
        if (++payloads === 1) operation.addEvent("first payload");
        if (event.dialect === "plain" || event.dialect === "heartbeat") return;
        return operation.setAttribute("tranche.dialect", event.dialect);
      case "patch.held":
      case "patch.dropped":
        return operation.addEvent(event.type, describePosition(event));
      case "operation.retry":
        response = undefined;
        // `ABORTED` here means that an adapter asked again after a write, which is no failure.
        fragments.endFailed(event.code !== "ABORTED");
        operation.setAttribute("tranche.attempts", event.attempt);
        return operation.addEvent(event.type, describeRetry(event));
      case "operation.complete":
        operation.setAttribute("tranche.error_count", event.errorCount);
        return end(event);
      case "operation.fail":
      case "operation.timeout":
        return end(event);
      default:
        return fragments.follow(event);
    }
  };
}

/** Makes a span for each fragment and stream, under the one around it or else in `outer`. */
function createFragmentTracer(tracer: Tracer, outer: Context) {
  /** Kept after they end, since a fragment's own fragments may open later. */
  const spans = new Map<number | undefined, Span>();
  const failed: Span[] = [];

  function endFailed(isError: boolean): void {
    for (const span of failed.splice(0)) {
      if (isError) span.setStatus({ code: SpanStatusCode.ERROR });
      span.end();
    }
  }

  function follow(event: FragmentEvent): void {
    const { type, id, parentId, label } = event;
    const span = spans.get(id);
    if (type.endsWith("pending")) {
      const name = nameOf(type.startsWith("stream") ? "@stream" : "@defer", label);
      const parent = spans.get(parentId);
      const options = { attributes: describePosition(event) };
      spans.set(id, tracer.startSpan(name, options, parent ? trace.setSpan(outer, parent) : outer));
    } else if (type.endsWith("done")) {
      span?.end();
    } else if (span && failed.push(span) === 1) {
      // An abort fails every pending fragment just before it ends the operation, and is no error.
      // So the status waits a microtask for that ending.
      void Promise.resolve().then(() => endFailed(true));
    }
  }

  return { follow, endFailed };
}

/** `server.address` and `server.port`. A relative URL has them only in a page. */
function describeServer(url: string | undefined) {
  if (!url) return undefined;
  try {
    const page = (globalThis as { location?: { href: string } }).location;
    const { hostname, port, protocol } = new URL(url, page?.href);
    return {
      // A URL keeps an IPv6 address in brackets.
      "server.address": hostname.replace(/^\[|\]$/g, ""),
      "server.port": Number(port) || (/^(http|ws)s:/.test(protocol) ? 443 : 80),
    };
  } catch {
    return undefined;
  }
}

/** The `error.type` of an ending. The caller's own abort has none. */
function describeFailure(event: EventOf<"operation.fail" | "operation.timeout">) {
  // `_OTHER` is the conventions' name for an error of no known type.
  if ("isException" in event && event.isException) return "_OTHER";
  return event.code === "ABORTED" ? undefined : event.code;
}

function describeRetry({ attempt, delayMs, code, status }: EventOf<"operation.retry">) {
  return {
    ...(code !== "ABORTED" && { "error.type": code }),
    "tranche.attempt": attempt,
    "tranche.delay_ms": delayMs,
    ...(status && { "http.response.status_code": status }),
  };
}

// No path: a name with list indices in it would be a new name for every item.
function nameOf(kind: string, name: string | undefined): string {
  return name ? `${kind} ${sanitize(name)}` : kind;
}

function describePosition({ label, path }: { label: string | undefined; path: Path }) {
  return {
    ...(label && { "tranche.label": sanitize(label) }),
    "tranche.path": sanitize(path.join(".")),
  };
}
