// An updater that appends to or invalidates a field which has yet to come finds nothing in the cache,
// and changes nothing. The late part would then bring the data from before the mutation.

import type { OperationResult } from "@urql/core";
import { forEachValue, idOf, typenamesIn } from "../compare.ts";
import { type Fields, isContainer } from "../values.ts";
import { mapSlots, type Shape, type Slot } from "./shape.ts";

const hadUpdater = new WeakSet<OperationResult>();

/** A result to write in place of `result`. Graphcache assigns to a field before it calls its updater. */
export function detectUpdater(result: OperationResult): OperationResult {
  if (!isContainer(result.data)) return result;
  const data = new Proxy(result.data, {
    set: (target, key, value) => (hadUpdater.add(result), Reflect.set(target, key, value)),
  });
  return { ...result, data };
}

/** The mutations and events that the cache took while it lacked fields of an open response. */
export function createBlindWrites(shape: Shape) {
  const absent = new Set<Slot>();
  let writes: OperationResult[] = [];

  return {
    add: (result: OperationResult) => void writes.push(result),

    /** Notes what is absent from the cache's `reading` as a write begins. */
    noteAbsent(reading: unknown): void {
      mapSlots(reading, shape, (value, slot) => {
        if (value === undefined) absent.add(slot);
        return value;
      });
    },

    clear(): void {
      absent.clear();
      writes = [];
    },

    /** Whether one of the writes may have been meant for a field that only came later in `data`. */
    mayOutdate(data: unknown): boolean {
      if (writes.length === 0 || absent.size === 0) return false;
      const late: unknown[] = [];
      mapSlots(data, shape, (value, slot) => {
        if (value !== undefined && absent.has(slot)) late.push(value);
        return value;
      });
      if (late.length === 0) return false;

      const types = typenamesIn(data);
      const lateTypes = typenamesIn(late);
      const held = new Set(entitiesIn(data).map(nameOf));
      const hasUntypedList = late.some(holdsUntypedList);

      return writes.some((write) => {
        const named = entitiesIn(write.data);
        if (hadUpdater.has(write)) {
          return hasUntypedList || !named[0] || named.some((each) => types.has(each.__typename));
        }
        // Without an updater, Graphcache invalidates the type of an entity that a mutation created.
        const created = named.filter((each) => !held.has(nameOf(each)));
        const isMutation = write.operation.kind === "mutation";
        return isMutation && created.some((each) => lateTypes.has(each.__typename));
      });
    },
  };
}

const nameOf = (entity: Fields) => `${entity.__typename as string}:${idOf(entity)}`;

function entitiesIn(data: unknown): Fields[] {
  const entities: Fields[] = [];
  forEachValue(data, (value) => isContainer(value) && idOf(value) && entities.push(value));
  return entities;
}

/** An empty list, or one of scalars, does not tell what an updater would add to it. */
function holdsUntypedList(data: unknown): boolean {
  let found = false;
  forEachValue(data, (value) => (found ||= Array.isArray(value) && !value.some(isContainer)));
  return found;
}
