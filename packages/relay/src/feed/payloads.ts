import type { GraphQLFormattedError, Path, Result } from "@tranche/core";
import type {
  GraphQLResponse,
  GraphQLResponseWithData,
  Observable,
  PayloadData,
} from "relay-runtime";
import type { Delivery } from "./delivery.ts";
import { relativeTo } from "./error-index.ts";

/** Where an operation's payloads go. Relay does not export this type by name. */
export type Sink = Parameters<Parameters<typeof Observable.create<GraphQLResponse>>[0]>[0];

/** A whole result, as a server that does not stream would send it. */
export function toResponse({ data = null, errors, extensions }: Result): GraphQLResponse {
  return {
    data,
    ...((errors.length > 0 || !data) && { errors }),
    ...(extensions && { extensions }),
  } as GraphQLResponse;
}

/** A delivery in Relay's own incremental format, which has no form for a null item. */
export function toPayloads(
  delivery: Delivery,
  errorsBeneath: (path: Path) => readonly GraphQLFormattedError[],
): GraphQLResponseWithData[] {
  const { label } = delivery;
  function toPayload(data: PayloadData, path: Path): GraphQLResponseWithData {
    const payload: GraphQLResponseWithData =
      label === undefined ? { data } : { data, label, path: [...path] };
    const errors = errorsBeneath(path);
    if (errors.length > 0) payload.errors = relativeTo(path, errors);
    return payload;
  }

  if ("errors" in delivery) return [];
  return "items" in delivery
    ? delivery.items.map((item, at) => toPayload(item!, [...delivery.path, delivery.start + at]))
    : [toPayload(delivery.data, delivery.path)];
}
