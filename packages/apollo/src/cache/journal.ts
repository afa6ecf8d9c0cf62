import { fill } from "../fill.ts";
import type { Fields } from "../values.ts";
import type { Store } from "./internals.ts";
import { isOverwritten } from "./origins.ts";
import { rebase } from "./rebase.ts";

/** How one result relates to those that the operation wrote before it. */
export interface Step {
  readonly hasNext: boolean;
  /** It is the first of a response that replaces the earlier one whole. */
  readonly replaces: boolean;
  /** Stands for its response, which several watchers may share. */
  readonly response: object;
}

/** What an operation has done to one field of one entity. */
interface Entry {
  /** What the field held before the operation first wrote it. */
  readonly base: unknown;
  /** What the operation last made of it. The store holds something else only after an edit. */
  written: unknown;
  /** The step that last wrote it. */
  step: Step;
}

/** What one operation has written to a store, in the store's own terms. */
export type Journal = ReturnType<typeof createJournal>;

export function createJournal(store: Store) {
  const entities = new Map<string, Map<string, Entry>>();
  const mentions = new Set<string>();

  /** Once another response has replaced a field, the operation starts on it afresh. */
  function entryOf(id: string, name: string): Entry | undefined {
    const entries = entities.get(id);
    const entry = entries?.get(name);
    if (!entry || !isOverwritten(store.get(id, name), entry.written, entry.step.response))
      return entry;
    entries!.delete(name);
    return undefined;
  }

  return {
    store,
    entryOf,

    /** An evicted entity stays evicted, until the response brings it in a new place. */
    mention(id: string, place: string): void {
      if (mentions.has(place + id)) return;
      mentions.add(place + id);
      if (!store.has(id)) entities.delete(id);
    },

    /** Stores what has changed in an entity since the operation last wrote it, and keeps edits. */
    merge(id: string, incoming: Fields, step: Step): void {
      const entries = entities.get(id) ?? new Map<string, Entry>();
      if (entries.size > 0 && !store.has(id)) return;
      entities.set(id, entries);

      const changes: Fields = {};
      for (const [name, value] of Object.entries(incoming)) {
        const current = store.get(id, name);
        const entry = entryOf(id, name) ?? { base: current, written: current, step };
        const older = step.replaces ? entry.base : entry.written;
        const written = step.hasNext ? fill(value, older) : value;
        changes[name] = rebase(current, entry.written, written);
        entries.set(name, Object.assign(entry, { written, step }));
      }
      store.merge(id, changes);
    },

    /** Takes back the fields that an earlier step wrote to an entity and this one did not. */
    revertRest(id: string, step: Step): void {
      const entries = entities.get(id);
      if (!entries || !store.has(id)) return;
      for (const [name, entry] of entries) {
        if (entry.step === step || !entryOf(id, name)) continue;
        store.merge(id, { [name]: rebase(store.get(id, name), entry.written, entry.base) });
        entries.delete(name);
      }
    },
  };
}
