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
import type { GraphQLResponse, GraphQLSingularResponse } from "relay-runtime";
import { type Channel, emptyPayload } from "../store/channel.ts";
import { createWriter, type WriterOptions } from "../store/writer.ts";
import type { Delivery } from "./delivery.ts";
import { createErrorIndex } from "./error-index.ts";
import { toPayloads, toResponse } from "./payloads.ts";
import { createSplitter } from "./splitter.ts";

/** Relay copies a list for each item that it takes. Up to this length, that costs too little to see. */
const LONG_LIST = 64;
/** Relay publishes each payload by itself. Up to this many in a response, that too is cheap. */
const MANY_PARTS = 256;

export type Feed = ReturnType<typeof createFeed>;

export interface FeedOptions extends WriterOptions {
  readonly kind: OperationType;
  readonly onFragmentError: (error: FragmentError) => void;
}

const hasNullItem = (delivery: Delivery) => "items" in delivery && delivery.items.includes(null);
const isLongList = (delivery: Delivery) =>
  "items" in delivery && delivery.start + delivery.items.length > LONG_LIST;

/** Feeds Relay the results of one response, or of one event of a subscription. */
export function createFeed(channel: Channel, options: FeedOptions) {
  const { kind } = options;
  const splitter = createSplitter();
  const errorIndex = createErrorIndex();
  const writer = createWriter(channel, errorIndex, options);
  /** The errors that the operation's observers have been given in a payload. */
  const shownErrors = new Set<GraphQLFormattedError>();
  let latest: Result | undefined;
  /** The last result whose fragments have been read. */
  let followed: Result | undefined;
  let sentExtensions: Result["extensions"];
  let isSentWhole = false;
  let parts = 0;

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

  function join(payloads: GraphQLSingularResponse[]): GraphQLResponse | undefined {
    const extensions = payloads[0] && takeExtensions();
    if (extensions) payloads[0]!.extensions = extensions;
    // Relay publishes an array once, however long.
    return payloads.length > 1 ? payloads : payloads[0];
  }

  function sendWhole(result: Result): void {
    isSentWhole = true;
    const payload = toResponse({ ...result, extensions: { ...result.extensions, is_final: true } });
    errorIndex.update(result.errors);
    writer.sendWhole(payload, result.data ?? undefined);
  }

  function deliver(result: Result, changes: readonly FragmentChange[]): void {
    const isRetry = options.isRetry && !latest;
    latest = result;
    errorIndex.update(result.errors);
    const all = splitter.split(result.data, changes);
    const deliveries = all.filter((delivery) => !("errors" in delivery));
    const failures = all.filter((delivery) => "errors" in delivery);
    if (deliveries.length > 0) write(deliveries, isRetry);
    // What a cut loses stays missing, or marked, and the end of the operation ends its suspense.
    if (!result.error) writer.fail(failures);
  }

  function write(deliveries: Delivery[], isRetry: boolean): void {
    parts += deliveries.length;
    const hasNull = deliveries.some(hasNullItem);
    // Relay's executor adds no more items to a list that is not as it left it.
    const isStuck =
      channel.tracker()?.isDisturbed() && deliveries.some((delivery) => "items" in delivery);
    const isSlow = parts > MANY_PARTS || deliveries.some(isLongList);
    const notice = () => join([emptyPayload()])!;
    if (writer.writeInBulk(deliveries, isRetry || hasNull || isStuck || isSlow, notice)) return;

    // The root brings every list whole, but would also run a mutation's updater again.
    const repeats = hasNull || (isStuck && kind === "query");
    const sent = repeats ? splitter.repeat() : deliveries;
    writer.send(join(sent.flatMap((one) => toPayloads(one, showErrors))), sent);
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
      if (errors.length > 0)
        writer.sendLast(Object.assign(Object.create({ errors }), last), isFinal);
      else if (isFinal) writer.sendLast(last, isFinal);
    },
  };
}
