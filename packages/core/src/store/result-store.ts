import { detectDialect } from "../dialects/payload.ts";
import { notify } from "../util/callbacks.ts";
import { isTransportError } from "../errors/errors.ts";
import { checkAmounts, enforceDepth, type Limits, resolveLimits } from "../errors/limits.ts";
import type { Result, UnknownData } from "../result/result.ts";
import type { Fields } from "../util/values.ts";
import { createAssembler } from "./assembler.ts";
import type { Plan } from "./tracking.ts";

/** The options of {@link createResultStore}. */
export interface ResultStoreOptions {
  /** Fills each result's `fragments`. */
  plan?: Plan | undefined;
  limits?: Partial<Pick<Limits, "maxDepth" | "maxHeldPatches" | "maxFragments">>;
}

/** Merges payloads that did not come over HTTP. */
export interface ResultStore<TData = UnknownData> {
  /** Merges one payload of any dialect, or throws a `TransportError`. It never changes the payload. */
  apply: (payload: unknown) => void;
  /** The result so far: the same object until a payload changes it. */
  getSnapshot: () => Result<TData>;
  /** Calls `listener` after each payload but a heartbeat. Returns a function that unsubscribes. */
  subscribe: (listener: () => void) => () => void;
}

/** A store for the payloads of one operation, from a WebSocket or an in-process executor. */
export function createResultStore<TData = UnknownData>(
  options: ResultStoreOptions = {},
): ResultStore<TData> {
  const { plan } = options;
  checkAmounts(options.limits);
  const limits = resolveLimits(options.limits);
  const assembler = createAssembler(limits, plan);
  const listeners = new Set<() => void>();
  let hasNext = true;

  // Taken on demand, so that payloads nobody looks at force no copy.
  const getSnapshot = () => assembler.merger().snapshot(hasNext);

  return {
    getSnapshot: getSnapshot as () => Result<TData>,

    apply(payload) {
      try {
        enforceDepth(payload, limits.maxDepth);
        const kind = assembler.apply(payload);
        const dialect = detectDialect(payload as Fields);
        if (!kind || dialect === "heartbeat") return;
        // This source never closes, so a result counts as whole wherever a close would be allowed.
        const isWhole = kind === "end" || assembler.mayClose();
        // A patch with no end marker may have more behind it, so what is pending then stays so.
        if (kind === "end" || (isWhole && /plain|envelope/.test(dialect))) assembler.finish(0);
        hasNext = !isWhole;
      } catch (error) {
        if (isTransportError(error)) error.partial = getSnapshot();
        throw error;
      }
      for (const listener of Array.from(listeners)) notify(listener);
    },

    subscribe(listener) {
      const call = () => listener();
      listeners.add(call);
      return () => void listeners.delete(call);
    },
  };
}
