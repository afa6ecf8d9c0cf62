import type { Plan, Tracker } from "../store/tracking.ts";

/** A plan whose selections are not known yet. Made by {@link createLatePlan}. */
export interface LatePlan extends Plan {
  /** Supplies the real plan. Only the first call counts. */
  resolve: (plan: Plan) => void;
}

/**
 * Stands in for a plan that becomes known only after the response has begun, as that of a persisted
 * operation may. Until `resolve` is called, results have no fragments and every patch is kept.
 * Then the fragments are worked out as if the plan had been there from the start: a finished result
 * gains them, and an unfinished one is followed by a result that has them.
 */
export function createLatePlan(
  outline: Pick<Plan, "operationType" | "operationName" | "isDeferLabel" | "isDeferredField">,
): LatePlan {
  let real: Plan | undefined;
  let announce: () => void;
  /** One for each result begun so far, of which a subscription can have several. */
  const catchUps: ((plan: Plan) => void)[] = [];

  return {
    ...outline,
    known: new Promise<void>((resolve) => (announce = resolve)),
    get isIncremental() {
      return real?.isIncremental ?? true;
    },
    isDeferLabel: (label) => (real ?? outline).isDeferLabel?.(label) ?? false,
    isDeferredField: (key) => (real ?? outline).isDeferredField?.(key) ?? false,

    resolve(plan) {
      real ??= plan;
      for (const catchUp of catchUps.splice(0)) catchUp(real);
      announce();
    },

    track(...context) {
      if (real) return real.track(...context);
      let tracker: Tracker | undefined;
      const missed: ((tracker: Tracker) => void)[] = [];
      const tell = (call: (tracker: Tracker) => void) =>
        tracker ? call(tracker) : void missed.push(call);

      catchUps.push((plan) => {
        tracker = plan.track(...context);
        for (const call of missed.splice(0)) call(tracker);
        try {
          // One update serves all the missed payloads, since the tree already holds the last of them.
          tracker.update();
        } catch (error) {
          // A limit is the response's failure, so its next payload raises it.
          tracker.update = () => {
            throw error;
          };
        }
      });
      return {
        note: (patch) => tell((tracker) => tracker.note(patch)),
        update: () => tracker?.update(),
        end: (...ending) => tell((tracker) => tracker.end(...ending)),
      };
    },
  };
}
