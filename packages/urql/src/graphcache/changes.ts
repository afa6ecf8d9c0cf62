import { type Field, mapSlots, type Shape, signatureOf, type Slot } from "./shape.ts";

/** A field that a write has changed. */
export interface Change {
  readonly slot: Slot;
  readonly field: Field;
  readonly before: unknown;
  /** `undefined` if it was invalidated. */
  readonly after: unknown;
}

/** Compares two readings of the cache, on the objects that both have. */
export function findChanges(before: unknown, after: unknown, shape: Shape): Change[] {
  const old = new Map<Slot, unknown>();
  mapSlots(before, shape, (value, slot) => (old.set(slot, value), value));

  const changes: Change[] = [];
  mapSlots(after, shape, (value, slot, field) => {
    if (old.has(slot) && signatureOf(value, field) !== signatureOf(old.get(slot), field)) {
      changes.push({ slot, field, before: old.get(slot), after: value });
    }
    return value;
  });
  return changes;
}
