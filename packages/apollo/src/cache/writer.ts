// The rule: each result is written as if it were the operation's only one, onto the cache as it was
// before the operation, and the edits made since are kept. Nothing that was read is ever written.

import { type Fields, keyOf } from "../values.ts";
import { derive, type Store, type StoreWriter, type Write } from "./internals.ts";
import { createJournal, type Journal, type Step } from "./journal.ts";
import { limitPadding } from "./padding.ts";

/** The reference that each object of a result was stored under, for each of its selection sets. */
type References = WeakMap<object, Map<object, Fields>>;

/** Writes the results of one operation. */
export function createResultWriter() {
  let journal: Journal | undefined;
  let references: References;

  /** `revisit` lists the objects that must be written although they have not changed. */
  return (step: Step, revisit: readonly object[]): Write =>
    (writer, store, options) => {
      // A cache that was reset has a new store.
      if (journal?.store !== store) journal = undefined;
      // The last result is written whole, so that no shortcut taken on the way can outlast it.
      if (!journal || !step.hasNext || step.replaces) references = new WeakMap();
      journal ??= createJournal(store);
      for (const object of revisit) references.delete(object);

      try {
        return write(writer, options, { journal, references, step });
      } catch (error) {
        // `keyFields` or a merge function may need a field that is deferred. If the fault is any
        // other, the last result meets it again.
        if (!step.hasNext) throw error;
        references = new WeakMap();
        return undefined;
      }
    };
}

/** Runs Apollo's own writer, but skips unchanged entities and stores the rest through the journal. */
function write(
  writer: StoreWriter,
  options: Parameters<Write>[2],
  { journal, references, step }: { journal: Journal; references: References; step: Step },
): unknown {
  const { store } = journal;
  /** The entities of this write, and whether each has been stored yet. */
  const isStored = new Map<unknown, boolean>();

  const journaledStore = derive<Store>(store, {
    getFieldValue(from, name) {
      const id = from?.__ref as string;
      const entry = isStored.get(id) === false && journal.entryOf(id, name);
      return entry ? entry.base : store.getFieldValue(from, name);
    },
    merge(id, entity) {
      if (typeof id !== "string") return store.merge(id, entity);
      isStored.set(id, true);
      journal.merge(id, parseScalars(store, entity as Fields), step);
    },
  });

  const skippingWriter = derive<StoreWriter>(writer, {
    processSelectionSet(object) {
      const { result, selectionSet, path } = object;
      const known = references.get(result) ?? new Map<object, Fields>();
      if (known.has(selectionSet)) return known.get(selectionSet)!;

      const stored = writer.processSelectionSet.call(this, object);
      if (typeof stored.__ref === "string") {
        references.set(result, known.set(selectionSet, stored));
        isStored.set(stored.__ref, false);
        journal.mention(stored.__ref, keyOf(path));
      }
      return stored;
    },
    applyMerges(tree, existing, incoming, context) {
      limitPadding(tree, incoming, writer.cache);
      const { overwrite } = options;
      return writer.applyMerges(tree, existing, incoming, { ...context, overwrite });
    },
  });

  // Outside `applyMerges`, `overwrite` only silences the warning that data may be lost. None is
  // while more is to come, because the journal fills in what has yet to arrive.
  const overwrite = options.overwrite || step.hasNext;
  const root = skippingWriter.writeToStore(journaledStore, {
    ...options,
    overwrite,
    response: step.response,
  });
  if (!step.hasNext || step.replaces) {
    for (const id of isStored.keys()) journal.revertRest(id as string, step);
  }
  return root;
}

/** The store parses custom scalars as it takes them, which would otherwise look like an edit. */
function parseScalars(store: Store, entity: Fields): Fields {
  return (
    store.coerceStoreObject?.(entity, (scalar, value) => scalar.coerceToParsed(value)) ?? entity
  );
}
