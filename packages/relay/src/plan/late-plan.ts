import type { Plan, TransportEvent } from "@tranche/core";
import type { RequestParameters } from "relay-runtime";

type Tracker = ReturnType<Plan["track"]>;

/** A fragment or stream has been met, or has settled. */
export type WorkEvent = Omit<Extract<TransportEvent, { id: number }>, "operationId" | "elapsedMs">;

interface Observer {
  /** A result begins: the operation's only one, or a subscription's next event. */
  onResultStart(): void;
  /** A payload has been merged. */
  onPayload(): void;
  onWork(event: WorkEvent): void;
}

interface LatePlan extends Plan {
  isKnown(): boolean;
  /** Takes the real plan, if there is one, and has it catch up with the current result. */
  adopt(plan: Plan | undefined): boolean;
}

const noFragments = () => [];

/** Stands in for a plan that may become known only after the response has begun. */
export function createLatePlan(params: RequestParameters, observer: Observer): LatePlan {
  let known: Plan | undefined;
  let catchUp: (() => void) | undefined;

  return {
    operationType: params.operationKind,
    operationName: params.name,
    get isIncremental() {
      return known?.isIncremental ?? true;
    },
    // Relay's own test, which needs no selections.
    isDeferLabel: (label) => label.includes("$defer$"),
    isKnown: () => known !== undefined,

    adopt(plan) {
      known = plan;
      catchUp?.();
      return plan !== undefined;
    },

    track(tree, emit) {
      let tracker: Tracker | undefined;
      const missed: ((tracker: Tracker) => void)[] = [];
      const tell = (call: (tracker: Tracker) => void) =>
        tracker ? call(tracker) : void missed.push(call);

      catchUp = () => {
        if (!known) return;
        tracker = known.track(tree, (event) => {
          if ("id" in event) observer.onWork(event);
          emit?.(event);
        });
        for (const call of missed.splice(0)) call(tracker);
        // Once for all the missed payloads, since the tree already holds the last of them.
        tracker.update();
      };
      observer.onResultStart();
      catchUp();

      return {
        note: (patch) => tell((tracker) => tracker.note(patch)),
        end: (...ending) => tell((tracker) => tracker.end(...ending)),
        watch: (...request) => tell((tracker) => tracker.watch(...request)),
        freeze: () => tracker?.freeze() ?? noFragments,
        update() {
          observer.onPayload();
          tracker?.update();
        },
      };
    },
  };
}
