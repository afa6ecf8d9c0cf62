import type { GraphQLFormattedError, Path } from "../result/result.ts";

/**
 * V8 gives an object whose only index is 1,000 an array of 12 kB, so a server could buy that much
 * memory with five bytes of a path. An index as high as this one makes it use a hash table instead.
 */
const SPARSE_INDEX = 2 ** 30;

/** The prototype of a table of children. With `null` itself, V8 would make each a large hash table. */
const NO_KEYS = Object.create(null) as object;

/**
 * What is known about one position in a result, beside its value. Slots are made on demand, so a
 * response in good order and without errors has next to none.
 */
export class Slot {
  readonly parent: Slot | undefined;
  readonly key: string | number;
  /** Not a Map, so that the slots of a long list lie in order instead of being hashed. */
  children: Record<string | number, Slot | undefined> | undefined;
  /** Called once, when this position or one directly under it is next written. */
  waiters: (() => void)[] | undefined;

  // Few slots have the next three, so they take no room until they are set.
  /** The first error whose path runs through here. With one, a `null` here is final. */
  declare error?: GraphQLFormattedError;
  /** A fragment or stream failed here, so data beneath may never come. */
  declare hasFailure?: boolean;
  /** For a streamed list, how many items came with its parent. */
  declare initialLength?: number;

  constructor(parent?: Slot, key: string | number = "data") {
    this.parent = parent;
    this.key = key;
  }

  child(key: string | number): Slot {
    const children = (this.children ??= Object.create(NO_KEYS) as NonNullable<Slot["children"]>);
    const known = children[key];
    if (known) return known;
    if (+key > 0 && !children[+key - 1]) children[SPARSE_INDEX] = undefined;
    return (children[key] = new Slot(this, key));
  }

  descendant(path: Path): Slot {
    return path.reduce<Slot>((slot, key) => slot.child(key), this);
  }

  /** `room` is for the recursion: the array is made at its full length, with none to spare. */
  path(room = 0): (string | number)[] {
    if (!this.parent) return Array<string | number>(room);
    const path = this.parent.path(room + 1);
    path[path.length - room - 1] = this.key;
    return path;
  }

  wait(waiter: () => void): void {
    if (this.waiters) this.waiters.push(waiter);
    else this.waiters = [waiter];
  }
}

/** Whether a fragment or stream has failed at a position or above it. */
export function hasFailureAround(slot: Slot | undefined): boolean {
  return !!slot && (slot.hasFailure || hasFailureAround(slot.parent));
}
