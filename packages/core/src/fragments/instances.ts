import type { Emit } from "../events.ts";
import type { FragmentState } from "../result.ts";
import type { Slot } from "../store/slot.ts";
import type { Surroundings } from "./discovery.ts";
import type { Instance } from "./instance.ts";
import type { Defer, Work } from "../plan/scope.ts";

const NONE: readonly Instance[] = [];

/** The fragments and streams met so far, and the history of their states. */
export function createInstances(emit: Emit) {
  const all: Instance[] = [];

  let changes = 0;
  let frozen: (() => readonly FragmentState[]) | undefined;

  const at = (slot: Slot): readonly Instance[] => (slot.tracked as Instance[] | undefined) ?? NONE;
  const kindOf = ({ defer }: Instance) => (defer ? "fragment" : "stream");

  function report(instance: Instance): void {
    frozen = undefined;
    emit?.({
      type: `${kindOf(instance)}.${instance.state}`,
      id: instance.id,
      parentId: instance.parent?.id,
      label: instance.work.label,
      path: instance.slot.path(),
    });
  }

  return {
    all,
    at,

    /** Returns `undefined` if the query reaches the same instance by a second way. */
    open(work: Work, defer: Defer | undefined, slot: Slot, around: Surroundings) {
      const twin = at(slot).find((other) =>
        defer ? work.label !== undefined && other.work.label === work.label : true,
      );
      if (twin) return void (twin.isShared = true);

      const { parent, owner, isCertain } = around;
      const instance: Instance = {
        id: all.length + 1,
        work,
        defer,
        slot,
        parent,
        owner,
        owned: undefined,
        isShared: false,
        state: "pending",
        settledAt: 0,
        errors: undefined,
        isCertain,
        need: undefined,
        waitingAt: undefined,
        announced: 0,
        isPatched: false,
        isPatchedInFull: false,
      };
      all.push(instance);
      slot.tracked = at(slot).concat(instance);
      if (owner) (owner.owned ??= []).push(instance);
      report(instance);
      return instance;
    },

    settle(instance: Instance, state: "done" | "failed"): void {
      instance.state = state;
      instance.settledAt = ++changes;
      instance.need = undefined;
      report(instance);
    },

    /** Listing every instance for every result would be quadratic, so that waits for a reader. */
    freeze(): () => readonly FragmentState[] {
      const [count, now] = [all.length, changes];
      let states: readonly FragmentState[] | undefined;
      return (frozen ??= () =>
        (states ??= all.slice(0, count).map((instance) => ({
          kind: kindOf(instance),
          label: instance.work.label,
          path: instance.slot.path(),
          state: instance.settledAt <= now ? instance.state : "pending",
        }))));
    },
  };
}
