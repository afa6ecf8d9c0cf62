import { throwIfEnvelopeFailed } from "../dialects/envelope.ts";
import { detectDialect, isRootPayload, readHasNext } from "../dialects/payload.ts";
import { ProtocolError } from "../errors.ts";
import type { Emit } from "../events.ts";
import type { Limits } from "../limits.ts";
import type { Result } from "../result.ts";
import { type Fields, isFields } from "../values.ts";
import { createMerger, notGraphQL } from "./merger.ts";
import type { Plan } from "./tracking.ts";

export interface AssemblerOptions {
  plan?: Plan | undefined;
  /** Left out, the payloads tell. */
  isSubscription?: boolean | undefined;
  emit?: Emit;
}

/** Follows the payloads of one operation: where a result starts, and where the operation ends. */
export function createAssembler(limits: Limits, { plan, isSubscription, emit }: AssemblerOptions) {
  let merger = createMerger(limits, plan, emit);
  /** What the latest end marker said. */
  let promisesMore: boolean | undefined;
  let hasEnded = false;

  function startsNewResult(payload: Fields): boolean {
    if (merger.isEmpty() || !isRootPayload(payload)) return false;
    // Where more was promised, or the end is marked, data without a path is a patch to the root.
    const isPatch = promisesMore === true || (!hasEnded && readHasNext(payload) === false);
    // A query that is answered again, as `@live` ones are, is a subscription in all but name.
    if (!isPatch && (payload.data || isSubscription === undefined)) isSubscription = true;
    return isSubscription === true;
  }

  /** Returns false for what would only make a subscription repeat its last event. */
  function applyResultPayload(payload: Fields): boolean {
    const wasOpen = promisesMore === true;
    if (startsNewResult(payload)) {
      merger.finish();
      merger = createMerger(limits, plan, emit);
      promisesMore = undefined;
    }
    merger.apply(payload);
    promisesMore = readHasNext(payload) ?? promisesMore;
    hasEnded = promisesMore === false && !isSubscription;
    // The next event may be hours away, and this one is whole.
    if (isSubscription && !promisesMore && !merger.isEmpty()) merger.finish();
    return (
      !isSubscription ||
      wasOpen ||
      isRootPayload(payload) ||
      Boolean(payload.incremental ?? payload.path)
    );
  }

  return {
    merger: () => merger,
    isSubscription: (): boolean => isSubscription === true,
    expectSubscription(): void {
      isSubscription ??= true;
    },
    /** Whether a payload has said that it is the operation's last. */
    hasEnded: (): boolean => hasEnded,

    /** Applies one payload. Returns false for one that holds nothing, such as a heartbeat. */
    apply(value: unknown, bytes = 0): boolean {
      if (!isFields(value)) throw notGraphQL(value);
      const dialect = detectDialect(value);
      emit?.({ type: "payload", dialect, bytes });
      if (dialect === "heartbeat") {
        if (merger.isEmpty() && !isSubscription && Object.keys(value).length > 0) {
          throw notGraphQL(value);
        }
        return false;
      }
      if (dialect !== "envelope") return applyResultPayload(value);

      isSubscription = true;
      const { payload } = value;
      if (payload !== null && !isFields(payload)) throw notGraphQL(value);
      const hasChanged = payload !== null && applyResultPayload(payload);
      throwIfEnvelopeFailed(value);
      hasEnded = payload === null;
      return hasChanged;
    },

    /** Whether the operation is whole if its body closes here. */
    mayClose: (): boolean => !promisesMore && (isSubscription === true || !merger.isEmpty()),

    /** Ends the operation and gives its final result. */
    finish(): Result {
      merger.finish();
      if (merger.isEmpty() && !isSubscription) {
        throw new ProtocolError("ended with neither data nor errors", { hasNext: false });
      }
      return merger.snapshot(false);
    },

    /** The result so far, while the body is open. */
    snapshot(): Result {
      // With no end marker only the close can end a result, unless the query leaves nothing to come.
      const isWhole =
        promisesMore === undefined && !isSubscription && plan?.isIncremental === false;
      return merger.snapshot(!isWhole || merger.isEmpty());
    },
  };
}
