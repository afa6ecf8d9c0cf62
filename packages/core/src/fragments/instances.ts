import type { Emit } from "../events.ts";
import type { LogEntry } from "../fragment-log.ts";
import type { Slot } from "../store/slot.ts";
import type { Surroundings } from "./discovery.ts";
import type { Instance } from "./instance.ts";
import type { Defer, Work } from "../plan/scope.ts";

const NONE: readonly Instance[] = [];

/** The fragments and streams met so far. Each change of state goes to the log. */
export function createInstances(log: LogEntry[], emit: Emit) {
  const all: Instance[] = [];
  const at = (slot: Slot): readonly Instance[] => (slot.tracked as Instance[] | undefined) ?? NONE;

  function report({ id, parent, defer, work: { label }, slot, state, errors }: Instance): void {
    const kind = defer ? "fragment" : "stream";
    const parentId = parent?.id;
    const path = slot.path();
    log.push({ kind, id, parentId, label, path, state, errors });
    emit?.({ type: `${kind}.${state}`, id, parentId, label, path });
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
      instance.need = undefined;
      report(instance);
    },
  };
}
