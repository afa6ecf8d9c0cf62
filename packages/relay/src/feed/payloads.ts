import type {
  GraphQLResponse,
  GraphQLResponseWithData,
  Observable,
  PayloadData,
  PayloadError,
} from "relay-runtime";
import type { Path } from "@tranche/core";
import type { Delivery } from "./delivery.ts";

/** Where an operation's payloads go. Relay does not export this type by name. */
export type Sink = Parameters<Parameters<typeof Observable.create<GraphQLResponse>>[0]>[0];

/** A delivery in Relay's own incremental format, which has no form for a null item. */
export function toPayloads(delivery: Delivery): GraphQLResponseWithData[] {
  const { label, path, errors } = delivery;
  if (!("items" in delivery)) return [toPayload(delivery.data, errors, label, path)];

  return delivery.items.map((item, offset) => {
    const index = delivery.start + offset;
    const own = errors
      .filter((error) => error.path![0] === index)
      .map((error) => ({ ...error, path: error.path!.slice(1) }));
    return toPayload(item!, own, label, [...path, index]);
  });
}

function toPayload(
  data: PayloadData,
  errors: PayloadError[],
  label: string | undefined,
  path: Path,
): GraphQLResponseWithData {
  return {
    data,
    ...(errors.length > 0 && { errors }),
    ...(label !== undefined && { label, path: [...path] }),
  };
}
