import {
  context,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer,
} from "@opentelemetry/api";
import type { Path, TransportEvent } from "@tranche/core";
import { type EventOf, type Follower, followOperations } from "./follow.ts";
import { sanitize } from "./sanitize.ts";

/** The options of {@link traceTransport}. */
export interface TraceTransportOptions {
  /** Default: the global provider's tracer named `@tranche/log`. */
  tracer?: Tracer;
}

/**
 * An `onEvent` listener that makes a span for each operation, under the span that is active when it
 * starts, and a child for each fragment and stream. One listener can serve many operations at once.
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
  const outer = context.active();
  const operation = tracer.startSpan(nameOf(operationType ?? "graphql", operationName), {
    kind: SpanKind.CLIENT,
    attributes: {
      "graphql.operation.name": operationName && sanitize(operationName),
      "graphql.operation.type": operationType,
      "url.full": url && sanitize(url),
    },
  });
  /** Kept after they end, since a fragment's own fragments may open later. */
  const children = new Map<number | undefined, Span>();
  let payloads = 0;

  function openChild(directive: string, event: EventOf<`${"fragment" | "stream"}.${string}`>) {
    const parent = trace.setSpan(outer, children.get(event.parentId) ?? operation);
    const options = { attributes: describePosition(event) };
    children.set(event.id, tracer.startSpan(nameOf(directive, event.label), options, parent));
  }

  function end({ bytes }: { bytes: number }): void {
    operation.setAttributes({ "tranche.bytes": bytes, "tranche.payloads": payloads }).end();
  }

  return (event) => {
    switch (event.type) {
      case "response":
        return operation.setAttributes({
          "http.response.status_code": event.status,
          "tranche.framing": event.framing,
        });
      case "payload":
        if (++payloads === 1) operation.addEvent("first payload");
        if (event.dialect === "plain" || event.dialect === "heartbeat") return;
        return operation.setAttribute("tranche.dialect", event.dialect);
      case "fragment.pending":
        return openChild("@defer", event);
      case "stream.pending":
        return openChild("@stream", event);
      case "fragment.done":
      case "stream.done":
        return children.get(event.id)?.end();
      case "fragment.failed":
      case "stream.failed":
        return children.get(event.id)?.setStatus({ code: SpanStatusCode.ERROR }).end();
      case "patch.held":
      case "patch.dropped":
        return operation.addEvent(event.type, describePosition(event));
      case "operation.complete":
        operation.setAttribute("tranche.error_count", event.errorCount);
        return end(event);
      case "operation.fail":
      case "operation.timeout":
        operation.setAttribute("error.type", event.code);
        operation.setStatus({ code: SpanStatusCode.ERROR, message: event.code });
        return end(event);
    }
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
