import type { Path } from "@tranche/core";
import { type Identify, isObject } from "./identity.ts";
import type { Shape } from "./shape.ts";

/** The three versions of one value. */
export interface Versions<T = unknown> {
  /** What the cache reads now: earlier results, local edits and other queries' data. */
  cached: T;
  /** What the server had sent by the previous result. */
  before: T | undefined;
  /** What the server has sent by now. */
  after: T;
}

/** Where a value stands in the query. */
interface Place {
  /** Absent for a scalar. */
  shape: Shape | undefined;
  /** Whether `showsEdits` holds for its field and for every field around it. */
  showsEdits: boolean;
}

/** What {@link rebase} needs to know besides the data. */
export interface RebaseOptions {
  shape: Shape;
  identify: Identify;
  /** The streams that have just ended. Each is cut to what the server sent, changed or not. */
  endedLists: readonly Path[];
  /** Whether only an edit can make this field read differently from what was written to it. */
  showsEdits: (typename: string | undefined, fieldName: string) => boolean;
}

/**
 * Applies what the server has sent since the previous result to what the cache holds. Writing the
 * whole result again would revert edits made meanwhile, and drop cached fields that are deferred.
 */
export function rebase(data: Versions, options: RebaseOptions): unknown {
  const { identify, endedLists } = options;
  const ended = new Set<unknown>();
  const aboveEnded = new Set<unknown>();
  for (const path of endedLists) {
    let value = data.after;
    for (const key of path) {
      aboveEnded.add(value);
      value = (value as Record<string | number, unknown> | undefined)?.[key];
    }
    ended.add(value);
  }

  function rebaseValue({ cached, before, after }: Versions, place: Place): unknown {
    if (cached === undefined) return after;
    if (after === before && !ended.has(after) && !aboveEnded.has(after)) return cached;

    if (Array.isArray(after) && Array.isArray(cached)) {
      const lists = { cached, before: Array.isArray(before) ? before : undefined, after };
      return rebaseEditedList(lists, place) ?? rebaseList(lists, place);
    }
    const { shape } = place;
    if (shape && isObject(after) && isObject(cached) && isSameObject(cached, after, shape)) {
      return rebaseObject({ cached, before: isObject(before) ? before : undefined, after }, place);
    }
    return after;
  }

  function rebaseObject(versions: Versions<Record<string, unknown>>, place: Place): unknown {
    const { cached, before, after } = versions;
    const merged = { ...cached, ...after };
    const typename = after.__typename as string | undefined;
    for (const [key, { name, shape }] of place.shape!) {
      if (!Object.hasOwn(after, key) || !Object.hasOwn(cached, key)) continue;
      const child = { cached: cached[key], before: before?.[key], after: after[key] };
      const showsEdits = place.showsEdits && options.showsEdits(typename, name);
      merged[key] = rebaseValue(child, { shape, showsEdits });
    }
    return merged;
  }

  /**
   * Keeps local removals and moves, and appends what is new. Gives `undefined` if the cache lists an
   * item that the server has not sent: it may be stale, optimistic, or from another response.
   */
  function rebaseEditedList({ cached, before, after }: Versions<unknown[]>, place: Place) {
    const { shape, showsEdits } = place;
    if (!before || !showsEdits) return undefined;
    // Without ids, a shift leaves no way to tell what a change belongs to.
    const isTraceable =
      after === before || after.every((item) => identify(item, shape) !== undefined);
    if (!isTraceable) return undefined;
    const origins = cached.map(createFinder(after, shape));
    if (new Set(origins).size < origins.length || !origins.every((origin) => origin in after)) {
      return undefined;
    }

    const positions = new Map(origins.map((origin, at) => [origin, at]));
    const added = [...after.keys()].slice(before.length);
    return [...origins.filter((origin) => origin < before.length), ...added].map((index) =>
      rebaseValue(
        { cached: cached[positions.get(index) ?? -1], before: before[index], after: after[index] },
        place,
      ),
    );
  }

  /** Otherwise the server decides what a new, growing or ending list has, and then the cache. */
  function rebaseList({ cached, before, after }: Versions<unknown[]>, place: Place) {
    const { shape } = place;
    const rebaseItem = (cachedItem: unknown, index: number) =>
      rebaseValue({ cached: cachedItem, before: before?.[index], after: after[index] }, place);

    if (after.length === before?.length && !ended.has(after)) {
      const origins = cached.map(createFinder(before, shape));
      const kept = new Set(origins);
      // What has arrived for an item that the cache no longer lists would be lost.
      if (after.every((item, index) => item === before[index] || kept.has(index))) {
        return origins.map((origin, at) =>
          origin in after ? rebaseItem(cached[at], origin) : cached[at],
        );
      }
    }
    const findInCached = createFinder(cached, shape);
    // Once an item has been removed locally, a position no longer says which item is which.
    const hasShifted = cached.length < (before?.length ?? 0);
    return after.map((item, index) =>
      hasShifted && identify(item, shape) === undefined
        ? item
        : rebaseItem(cached[findInCached(item, index)], index),
    );
  }

  /** Finds an item's counterpart in `list`, or gives -1: an entity by id, the rest by position. */
  function createFinder(list: readonly unknown[], shape: Shape | undefined) {
    let positions: Map<string | undefined, number> | undefined;
    return (item: unknown, index: number): number => {
      if (list.length === 0) return -1;
      const id = identify(item, shape);
      if (id === identify(list[index], shape)) return index;
      if (id === undefined) return -1;
      positions ??= new Map(list.map((other, position) => [identify(other, shape), position]));
      return positions.get(id) ?? -1;
    };
  }

  function isSameObject(a: Record<string, unknown>, b: Record<string, unknown>, shape: Shape) {
    const isOtherType = a.__typename && b.__typename && a.__typename !== b.__typename;
    return !isOtherType && identify(a, shape) === identify(b, shape);
  }

  return rebaseValue(data, { shape: options.shape, showsEdits: true });
}
