import type { Slot } from "../store/slot.ts";
import { childOf, type Fields } from "../values.ts";
import type { Branch } from "../plan/scope.ts";

/** Whether an object is of a type, or `undefined` if that cannot be told yet. */
export type MatchesType = (
  type: string,
  object: Readonly<Record<string, unknown>>,
) => boolean | undefined;

export type Conditions = ReturnType<typeof createConditions>;

/** Decides type conditions without a schema, as far as the data allows. */
export function createConditions(matchesType: MatchesType | undefined) {
  /** A name that has been some object's `__typename` is no interface or union. */
  const objectTypes = new Set<unknown>();

  return {
    learn({ __typename }: Fields): void {
      if (__typename) objectTypes.add(__typename);
    },

    applies({ type, siblings }: Branch, object: Fields, slot: Slot): boolean | undefined {
      const { __typename } = object;
      if (__typename === type) return true;
      if (__typename && objectTypes.has(type)) return false;
      const known = matchesType?.(type, object);
      if (known !== undefined) return known;
      // A field that is only selected under this condition would not have run otherwise.
      for (const { key, implies } of siblings.values()) {
        if (!implies.includes(type)) continue;
        if (childOf(object, key) !== undefined || slot.children?.[key]?.error) return true;
      }
      return undefined;
    },
  };
}
