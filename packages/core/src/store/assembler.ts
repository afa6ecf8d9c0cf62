import { notify } from "../util/callbacks.ts";
import { throwIfEnvelopeFailed } from "../dialects/envelope.ts";
import { detectDialect, isRootPayload, readHasNext } from "../dialects/payload.ts";
import { ProtocolError, TruncatedError } from "../errors/errors.ts";
import type { Emit } from "../events/transport-event.ts";
import { enforce, type ResolvedLimits } from "../errors/limits.ts";
import type { Result } from "../result/result.ts";
import { type Fields, isFields } from "../util/values.ts";
import { createMerger, notGraphQL } from "./merger.ts";
import type { Plan } from "./tracking.ts";

export interface AssemblerOptions {
  plan?: Plan | undefined;
  /** Left out, the payloads tell. */
  isSubscription?: boolean | undefined;
  emit?: Emit;
}

/** Follows the payloads of one operation. It alone decides where a result starts and where it ends. */
export function createAssembler(
  limits: ResolvedLimits,
  { plan, isSubscription, emit }: AssemblerOptions,
) {
  let merger = createMerger(limits, plan, emit);
  /** What the latest end marker said. */
  let promisesMore: boolean | undefined;
  let hasEnded = false;
  /** The size of the current result's payloads. */
  let totalBytes = 0;

  function restart(): void {
    merger = createMerger(limits, plan, emit);
    promisesMore = undefined;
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

  return {
    finish,
    restart,
    merger: () => merger,
    takeCopiedEntries: (): number => merger.takeCopiedEntries(),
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
      if (dialect !== "envelope") return applyResultPayload(value, bytes);

      isSubscription = true;
      const { payload } = value;
      if (payload !== null && !isFields(payload)) throw notGraphQL(value);
      const hasChanged = payload !== null && applyResultPayload(payload, bytes);
      throwIfEnvelopeFailed(value);
      hasEnded = payload === null;
      return hasChanged;
    },

    /**
     * For a source that never closes: ends the result as if it had, if it may. After a patch with
     * no end marker more patches may follow, so what is still pending then stays so. Returns whether
     * the result is whole.
     */
    finishIfWhole(lastPayload: unknown): boolean {
      if (!hasEnded && !mayClose()) return false;
      if (hasEnded || /plain|envelope/.test(detectDialect(lastPayload as Fields))) finish(0);
      return true;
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
