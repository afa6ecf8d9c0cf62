import type { OperationType, Path, Result } from "@tranche/core";
import type {
  GraphQLResponse,
  GraphQLResponseWithData,
  GraphQLSingularResponse,
} from "relay-runtime";
import { createBulkWriter } from "../bulk/writer.ts";
import { createCutter } from "./cutter.ts";
import type { Delivery } from "./delivery.ts";
import { type Sink, toPayloads } from "./payloads.ts";

/** Relay copies a list for each item that it takes. Up to this length, that costs too little to see. */
const LONG_LIST = 64;

export type Feed = ReturnType<typeof createFeed>;

const hasNullItem = (delivery: Delivery) => "items" in delivery && delivery.items.includes(null);
const isLongList = (delivery: Delivery) =>
  "items" in delivery && delivery.start + delivery.items.length > LONG_LIST;
const errorKey = ({ message, path }: { message: string; path?: Path }, base: Path = []) =>
  JSON.stringify([message, base.concat(path ?? [])]);

/** Feeds Relay one result, snapshot by snapshot: a query's, a mutation's or one event's. */
export function createFeed(sink: Sink, kind: OperationType, allowsBulk: boolean) {
  const cutter = createCutter();
  const bulk = allowsBulk && kind !== "subscription" ? createBulkWriter(sink) : undefined;
  let latest: Result | undefined;
  let sentExtensions: Result["extensions"];
  let isSentWhole = false;
  /** The errors that the operation's observers have found in a payload. */
  const shownErrors = new Set<string>();

  /** The server's extensions, if Relay has not seen them. Only `close` may declare the end. */
  function takeExtensions() {
    if (latest?.extensions === sentExtensions) return undefined;
    const { is_final: _, ...extensions } = (sentExtensions = latest?.extensions) ?? {};
    return extensions;
  }

  function send(payloads: GraphQLSingularResponse[]): void {
    const extensions = takeExtensions();
    if (extensions) payloads[0]!.extensions = extensions;
    for (const { path, errors } of payloads as GraphQLResponseWithData[]) {
      for (const error of errors ?? []) shownErrors.add(errorKey(error, path));
    }
    // Relay publishes an array once, however long.
    sink.next(payloads.length === 1 ? payloads[0]! : payloads);
  }

  function sendWhole({ data = null, errors, extensions }: Result): void {
    isSentWhole = true;
    sink.next({
      data,
      ...((errors.length > 0 || !data) && { errors }),
      extensions: { ...extensions, is_final: true },
    } as GraphQLResponse);
  }

  function deliver(result: Result): void {
    const deliveries = cutter.cut(result);
    if (deliveries.length === 0) return;
    const hasNull = deliveries.some(hasNullItem);

    if (bulk?.write(deliveries, hasNull || deliveries.some(isLongList))) {
      // Relay tells observers, Suspense among them, of payloads but not of bulk writes.
      return send([{ data: null, extensions: {} }]);
    }
    send((hasNull ? cutter.recut(result) : deliveries).flatMap(toPayloads));
  }

  /** Whether no later snapshot can add to this one, or make up for its lack of data. */
  const isLast = ({ data, errors, hasNext }: Result) =>
    kind === "subscription" ? data !== undefined || errors.length > 0 : !hasNext;

  function push(result: Result): void {
    if (isSentWhole) return;
    if (result.data) deliver((latest = result));
    else if (isLast(result)) sendWhole(result);
  }

  return {
    hear: (...event: Parameters<typeof cutter.hear>): void => cutter.hear(...event),
    push,

    /**
     * Without a plan no fragment is known to be whole before the end, when Relay can take them all
     * from one final payload. A mutation waits for that, or its updater would run twice.
     */
    pushUnplanned(result: Result): void {
      if (isSentWhole) return;
      if (isLast(result)) sendWhole(result);
      else if (kind === "query") push(result);
    },

    /** Sends what has become whole in the snapshot that was pushed last. */
    flush(): void {
      if (latest) push(latest);
    },

    /** Whether Relay has the root, and may be waiting for more. */
    isOpen: (): boolean => latest !== undefined && !isSentWhole,

    close(): void {
      // Each payload of a subscription counts as an event.
      if (isSentWhole || kind === "subscription") return;
      const last = { data: null, extensions: { ...takeExtensions(), is_final: true } };
      // Those of failed fragments and bulk writes, which a mutation's `onCompleted` must still get.
      const errors = latest?.errors.filter((error) => !shownErrors.has(errorKey(error)));
      // Relay fails the operation on a payload without data that has `errors` of its own.
      sink.next(errors?.length ? Object.assign(Object.create({ errors }), last) : last);
    },
  };
}
