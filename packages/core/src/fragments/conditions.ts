import type { CollectedFields } from "../plan/collect-fields.ts";
import { getOrInsert } from "../util/maps.ts";
import type { Slot } from "../store/slot.ts";
import { childOf, type Fields } from "../util/values.ts";

/** Whether an object is of a type, or `undefined` if that cannot be told yet. */
export type MatchesType = (
  type: string,
  object: Readonly<Record<string, unknown>>,
) => boolean | undefined;

/** One object of the response, where it is, and what the operation selects there. */
export interface ResponseObject {
  readonly value: Fields;
  readonly slot: Slot;
  readonly fields: CollectedFields;
}

/** The type conditions around a selection that the data has neither proved nor ruled out. */
export type Undecided = readonly string[];

/** No condition is open, so the selection applies. */
export const CERTAIN: Undecided = [];
/** Stands for conditions that are not followed further, such as those on an enclosing object. */
export const UNCERTAIN: Undecided = ["?"];

export type Conditions = ReturnType<typeof createConditions>;

/** Decides type conditions without a schema, as far as the data allows. */
export function createConditions(matchesType: MatchesType | undefined) {
  /** A name that has been some object's `__typename` is no interface or union. */
  const objectTypes = new Set<unknown>();
  /** The verdicts of `isProved` on one object, whose fragments would each search all its fields. */
  let proofs = new Map<string, boolean>();
  let provedValue: Fields | undefined;

  /** A field that is selected only under a condition would not have run unless that held. */
  function isProved(type: string, { value, slot, fields }: ResponseObject): boolean {
    if (provedValue !== value) proofs = new Map();
    provedValue = value;
    return getOrInsert(proofs, type, () => {
      for (const { key, implies } of fields.values()) {
        if (!implies.includes(type)) continue;
        if (childOf(value, key) !== undefined || slot.children?.[key]?.error) return true;
      }
      return false;
    });
  }

  function matches(type: string, object: ResponseObject): boolean | undefined {
    const { __typename } = object.value;
    if (type === UNCERTAIN[0]) return undefined;
    // The root object has only one type, so a valid condition on it always holds.
    if (__typename === type || !object.slot.parent) return true;
    if (__typename && objectTypes.has(type)) return false;
    return matchesType?.(type, object.value) ?? (isProved(type, object) || undefined);
  }

  return {
    nextPayload(): void {
      provedValue = undefined;
    },

    learn({ __typename }: Fields): void {
      if (__typename) objectTypes.add(__typename);
    },

    /** Adds a condition to those that are open. Gives `undefined` if the object does not match it. */
    narrow(undecided: Undecided, type: string | undefined, object: ResponseObject) {
      const verdict = !type || undecided.includes(type) || matches(type, object);
      if (verdict === undefined) return [...undecided, type!];
      return verdict ? undecided : undefined;
    },
  };
}
