import { notify } from "../util/callbacks.ts";
import { throwIfEnvelopeFailed } from "../dialects/envelope.ts";
import { detectDialect, isRootPayload, readHasNext } from "../dialects/payload.ts";
import { ProtocolError, TruncatedError } from "../errors/errors.ts";
import type { Emit } from "../events/transport-event.ts";
import { enforce, type ResolvedLimits } from "../errors/limits.ts";
import type { Result } from "../result/result.ts";
import { type Fields, isFields } from "../util/values.ts";
import { createMerger, type Merger, notGraphQL } from "./merger.ts";
import type { Plan } from "./tracking.ts";

export type Assembler = ReturnType<typeof createAssembler>;

/**
 * What a payload was: a `patch` to the one result of a query or a mutation, its first payload
 * included; an `event` of a subscription, or a part of one; or the `end` of the operation.
 */
export type PayloadKind = "patch" | "event" | "end";

/**
 * How a source closes after a payload: as a `stream` does, or because the payload was the whole
 * `answer`, even to a subscription.
 */
export type Closing = "stream" | "answer";

/**
 * Follows the payloads of one operation. It alone decides where a result starts and where it ends.
 * If neither the caller nor the plan says whether it is a subscription, the payloads tell.
 */
export function createAssembler(
  limits: ResolvedLimits,
  plan: Plan | undefined,
  emit?: Emit,
  isSubscription?: boolean,
) {
  isSubscription ??= plan && plan.operationType === "subscription";
  let merger: Merger;
  let mergerCount = 0;
  /** What the latest end marker said. */
  let promisesMore: boolean | undefined;
  /** Whether a payload has said that it is the operation's last. */
  let hasEnded: boolean;
  /** The size of the current result's payloads. */
  let totalBytes: number;

  /** Starts a new result. What happens later to the old one is not reported, as its ids are reused. */
  function restart(): void {
    const own = ++mergerCount;
    merger = createMerger(limits, plan, emit && ((detail) => own === mergerCount && emit(detail)));
    promisesMore = undefined;
    hasEnded = false;
    totalBytes = 0;
  }

  /** Whether the operation is whole if its source closes here. */
  const mayClose = () => !promisesMore && (isSubscription === true || !merger.isEmpty());

  /** Ends the operation and gives its last result. `bytesReceived` is for the error if it is cut. */
  function finish(bytesReceived: number): Result {
    if (!hasEnded && !mayClose()) throw new TruncatedError(bytesReceived);
    merger.finish();
    if (merger.isEmpty() && !isSubscription) {
      throw new ProtocolError("ended with neither data nor errors", { hasNext: false });
    }
    return merger.snapshot(false);
  }

  function startsNewResult(payload: Fields): boolean {
    if (merger.isEmpty() || !isRootPayload(payload)) return false;
    // Where more was promised, or the end is marked, data without a path is a patch to the root.
    const isRootPatch = promisesMore === true || (!hasEnded && readHasNext(payload) === false);
    // A query that is answered again, as `@live` ones are, is a subscription in all but name.
    if (!isRootPatch && (payload.data || isSubscription === undefined)) isSubscription = true;
    return isSubscription === true;
  }

  /** Returns false for what would only make a subscription repeat its last event. */
  function applyResultPayload(payload: Fields, bytes: number): boolean {
    const wasOpen = promisesMore === true;
    if (startsNewResult(payload)) {
      merger.finish();
      restart();
    }
    // Between the events of a subscription, a payload may be a keep-alive that adds up to nothing.
    const isContent = !isSubscription || wasOpen || isRootPayload(payload) || isPatch(payload);
    if (isContent) enforce("maxTotalBytes", limits.maxTotalBytes, (totalBytes += bytes));
    merger.apply(payload);
    promisesMore = readHasNext(payload) ?? promisesMore;
    hasEnded = promisesMore === false && !isSubscription;
    // The next event may be hours away, and this one is whole.
    if (isSubscription && !promisesMore && !merger.isEmpty()) merger.finish();
    return isContent;
  }

  /** Returns false for a payload that holds nothing, such as a heartbeat. */
  function applyPayload(value: unknown, bytes: number): boolean {
    if (!isFields(value)) throw notGraphQL(value);
    const dialect = detectDialect(value);
    emit?.({ type: "payload", dialect, bytes });
    if (dialect === "heartbeat") {
      if (merger.isEmpty() && !isSubscription && Object.keys(value).length > 0) {
        throw notGraphQL(value);
      }
      return false;
    }
    if (dialect !== "envelope") return applyResultPayload(value, bytes);

    isSubscription = true;
    const { payload } = value;
    if (payload !== null && !isFields(payload)) throw notGraphQL(value);
    const hasChanged = payload !== null && applyResultPayload(payload, bytes);
    throwIfEnvelopeFailed(value);
    hasEnded = payload === null;
    return hasChanged;
  }

  restart();

  return {
    finish,
    restart,
    mayClose,
    merger: () => merger,
    /** Whether the operation is a subscription, as far as is known yet. */
    isEndless: (): boolean => isSubscription === true,
    /** The source says that it carries a subscription. The caller and the plan know better. */
    expectEvents(): void {
      isSubscription ??= true;
    },

    /** Applies one payload, and says what it was, or nothing if it was only a keep-alive. */
    apply(value: unknown, bytes = 0, closing?: Closing): PayloadKind | undefined {
      const hasChanged = applyPayload(value, bytes);
      // A subscription's event stays an event, as it would if the close had come later.
      if (hasEnded || (isSubscription ? closing === "answer" : closing)) return "end";
      return hasChanged ? (isSubscription ? "event" : "patch") : undefined;
    },

    /** After a failure: the result so far, in which whatever was pending has failed. */
    cut: (): Result => {
      // It calls the user's `matchesType`, which may be the very thing that failed.
      notify(merger.cut);
      return merger.snapshot(true);
    },

    /** The result so far, while the source is open. */
    snapshot: (): Result => {
      // With no end marker only the close can end a result, unless the query leaves nothing to come.
      const isWhole =
        promisesMore === undefined && !isSubscription && plan?.isIncremental === false;
      return merger.snapshot(!isWhole || merger.isEmpty());
    },
  };
}

function isPatch({ incremental, pending, path }: Fields): boolean {
  return Boolean(incremental ?? pending ?? path);
}
