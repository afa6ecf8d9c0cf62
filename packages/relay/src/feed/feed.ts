import {
  type FragmentChange,
  FragmentError,
  fragmentChanges,
  type GraphQLFormattedError,
  type OperationType,
  type Path,
  type Plan,
  type Result,
} from "@tranche/core";
import type { GraphQLSingularResponse } from "relay-runtime";
import { createBulkWriter } from "../bulk/writer.ts";
import type { Delivery } from "./delivery.ts";
import { createErrorIndex } from "./error-index.ts";
import { type Sink, toPayloads, toResponse } from "./payloads.ts";
import { createSplitter } from "./splitter.ts";

/** Relay copies a list for each item that it takes. Up to this length, that costs too little to see. */
const LONG_LIST = 64;

export type Feed = ReturnType<typeof createFeed>;

export interface FeedOptions {
  readonly kind: OperationType;
  readonly allowsBulk: boolean;
  /** Whether this response replaces one that the store has a part of. */
  readonly isRetry: boolean;
  readonly onFragmentError: (error: FragmentError) => void;
}

const hasNullItem = (delivery: Delivery) => "items" in delivery && delivery.items.includes(null);
const isLongList = (delivery: Delivery) =>
  "items" in delivery && delivery.start + delivery.items.length > LONG_LIST;

/** Feeds Relay the results of one response, or of one event of a subscription. */
export function createFeed(sink: Sink, options: FeedOptions) {
  const { kind } = options;
  const splitter = createSplitter();
  const errorIndex = createErrorIndex();
  const bulk = options.allowsBulk && kind !== "subscription" && createBulkWriter(sink, errorIndex);
  /** The errors that the operation's observers have been given in a payload. */
  const shownErrors = new Set<GraphQLFormattedError>();
  let latest: Result | undefined;
  /** The last result whose fragments have been read. */
  let followed: Result | undefined;
  let sentExtensions: Result["extensions"];
  let isSentWhole = false;

  /** The server's extensions, if Relay has not seen them. Only `close` may declare the end. */
  function takeExtensions() {
    if (latest?.extensions === sentExtensions) return undefined;
    const { is_final: _, ...extensions } = (sentExtensions = latest?.extensions) ?? {};
    return extensions;
  }

  function showErrors(path: Path): readonly GraphQLFormattedError[] {
    const errors = errorIndex.beneath(path);
    for (const error of errors) shownErrors.add(error);
    return errors;
  }

  function send(payloads: GraphQLSingularResponse[]): void {
    const extensions = takeExtensions();
    if (extensions) payloads[0]!.extensions = extensions;
    // Relay publishes an array once, however long.
    sink.next(payloads.length === 1 ? payloads[0]! : payloads);
  }

  function sendWhole(result: Result): void {
    isSentWhole = true;
    sink.next(toResponse({ ...result, extensions: { ...result.extensions, is_final: true } }));
  }

  function deliver(result: Result, changes: readonly FragmentChange[]): void {
    const isRetry = options.isRetry && !latest;
    latest = result;
    errorIndex.update(result.errors);
    const deliveries = splitter.split(result.data, changes);
    if (deliveries.length === 0) return;

    const hasNull = deliveries.some(hasNullItem);
    const needsBulk = isRetry || hasNull || deliveries.some(isLongList);
    if (bulk && bulk.write(deliveries, needsBulk, isRetry)) {
      // Relay tells observers, Suspense among them, of payloads but not of bulk writes.
      return send([{ data: null, extensions: {} }]);
    }
    send((hasNull ? splitter.repeat() : deliveries).flatMap((one) => toPayloads(one, showErrors)));
  }

  /** Patches may yet fill a null root. In a subscription, `hasNext` does not tell. */
  function isLastWithoutData({ data, errors, hasNext }: Result, plan: Plan | undefined): boolean {
    if (kind !== "subscription") return !hasNext;
    return errors.length > 0 || (data === null && plan?.isIncremental === false);
  }

  /** Sends what has become whole. Without a plan, that can only be the root. */
  function push(result: Result, plan: Plan | undefined): void {
    if (isSentWhole) return;
    if (!result.data) {
      if (isLastWithoutData(result, plan)) sendWhole(result);
      return;
    }
    const changes = plan ? fragmentChanges(followed, result) : [];
    if (plan) followed = result;
    deliver(result, changes);

    for (const { label, path, errors } of changes) {
      if (!errors) continue;
      const error = new FragmentError(label!, path, errors);
      options.onFragmentError(Object.assign(error, { partial: result }));
    }
  }

  return {
    push,

    /**
     * With no plan to come, no fragment is known to be whole before the end, when Relay can take
     * them all from one final payload. A mutation waits for that, or its updater would run twice.
     * Nothing marks the end of a subscription's event, so that is sent whenever it has grown.
     */
    pushUnplanned(result: Result): void {
      if (!result.data || (kind === "query" && result.hasNext)) return push(result, undefined);
      const isDue =
        kind === "subscription" ? result.data !== latest?.data : !result.hasNext && !isSentWhole;
      if (isDue) sendWhole((latest = result));
    },

    /** Whether Relay has the root, and may be waiting for more. */
    isOpen: (): boolean => latest !== undefined && !isSentWhole,

    /** Sends what observers still lack. `isFinal` tells Relay that the response is whole. */
    close(isFinal: boolean): void {
      // Each payload of a subscription counts as an event.
      if (!latest || isSentWhole || kind === "subscription") return;
      const last = { data: null, extensions: { ...takeExtensions(), is_final: isFinal } };
      // Those of failed fragments and bulk writes, which a mutation's `onCompleted` must still get.
      const errors = latest.errors.filter((error) => !shownErrors.has(error));
      // Relay fails the operation on a payload without data that has `errors` of its own.
      if (errors.length > 0) sink.next(Object.assign(Object.create({ errors }), last));
      else if (isFinal) sink.next(last);
    },
  };
}
