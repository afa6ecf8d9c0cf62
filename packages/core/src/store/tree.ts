import type { Path } from "../result/result.ts";
import { childOf, type Fields, isFields } from "../util/values.ts";
import { Slot } from "./slot.ts";

export type Tree = ReturnType<typeof createTree>;

/** The merged data of one result. It never changes a payload's objects, or a snapshot's. */
export function createTree() {
  const root = new Slot();
  let data: unknown;
  /** The copies made since the last snapshot. Nobody else has them, so they change in place. */
  let owned = new Set<object>();
  let copiedEntries = 0;
  const woken: (() => void)[] = [];

  /** Queues the waiters of a position for `runWaiters`. */
  function wake(slot: Slot | undefined): void {
    if (!slot?.waiters) return;
    for (const waiter of slot.waiters) woken.push(waiter);
    slot.waiters = undefined;
  }

  function withChild(container: object, key: string | number, value: unknown): object {
    if (!owned.has(container)) {
      copiedEntries += (Array.isArray(container) ? container : Object.keys(container)).length;
      container = Array.isArray(container) ? container.slice() : { ...container };
      owned.add(container);
    }
    if (key !== "__proto__") (container as Fields)[key] = value;
    else {
      const attributes = { value, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(container, key, attributes);
    }
    return container;
  }

  function mergeChild(
    container: object,
    key: string | number,
    incoming: unknown,
    slot?: Slot,
  ): object {
    const current = childOf(container, key);
    const merged = merge(current, incoming, slot?.children?.[key], 0);
    return merged === current ? container : withChild(container, key, merged);
  }

  function merge(
    current: unknown,
    incoming: unknown,
    slot: Slot | undefined,
    from: number,
  ): unknown {
    wake(slot);
    if (Array.isArray(current) && Array.isArray(incoming)) {
      return incoming.reduce<object>(
        (list, item, index) => mergeChild(list, from + index, item, slot),
        current,
      );
    }
    if (isFields(current) && isFields(incoming)) {
      let merged: object = current;
      for (const key of Object.keys(incoming))
        merged = mergeChild(merged, key, incoming[key], slot);
      return merged;
    }
    // An incoming null erases nothing. A null in the data is a placeholder, unless an error made it.
    const keepsCurrent = incoming == null ? current !== undefined : current === null && slot?.error;
    return keepsCurrent ? current : incoming;
  }

  return {
    root,
    wake,

    /** Merges into the value at `path`, which must exist. A list's items start at index `from`. */
    mergeAt(path: Path, incoming: unknown, from = 0): void {
      function descend(current: unknown, depth: number, slot: Slot | undefined): unknown {
        const key = path[depth];
        if (key === undefined) return merge(current, incoming, slot, from);
        const child = (current as Fields)[key];
        const merged = descend(child, depth + 1, slot?.children?.[key]);
        return merged === child ? current : withChild(current as object, key, merged);
      }
      data = descend(data, 0, root);
    },

    /** Runs the waiters that merges have woken, and those that they wake in turn. */
    runWaiters(): void {
      if (woken.length === 0) return;
      try {
        for (const waiter of woken) waiter();
      } finally {
        woken.length = 0;
      }
    },

    /** The live value at a position: `undefined` if absent, `null` if it or an ancestor is null. */
    valueAt(slot: Slot): unknown {
      if (!slot.parent) return data;
      const container = this.valueAt(slot.parent);
      return container && childOf(container, slot.key);
    },

    /** The data, which never changes after this call: later merges copy what they touch. */
    snapshot(): unknown {
      if (owned.size > 0) owned = new Set();
      return data;
    },

    /** How many list items and object keys merges have had to copy since the last call. */
    takeCopiedEntries(): number {
      const count = copiedEntries;
      copiedEntries = 0;
      return count;
    },
  };
}
