import type { Path } from "../result/result.ts";
import { childOf, type Fields, isFields } from "../util/values.ts";
import type { FieldSelection, FragmentSelection, Selection } from "./operation.ts";
import { findAbstractTypes, isCompiledByRelay } from "./relay.ts";
import type { MockOptions } from "./types.ts";

/** What a schema would tell of one object. */
export interface ObjectType {
  readonly typename: string;
  /** Whether the name was taken from a type condition, because the object has no `__typename`. */
  readonly isGuessed: boolean;
  matches(fragment: FragmentSelection): boolean;
}

export type ObjectTypes = ReturnType<typeof createObjectTypes>;

/** Works out the types of `data`'s objects without a schema, from their names and their fields. */
export function createObjectTypes(
  data: Fields,
  query: string,
  possibleTypes: MockOptions["possibleTypes"],
) {
  const isRelay = isCompiledByRelay(query);
  const abstractTypes = new Set([...findAbstractTypes(query), ...Object.keys(possibleTypes ?? {})]);
  const typenames = findTypenames(data);
  const isObjectType = (type: string): boolean =>
    typenames.has(type) || ((isRelay || possibleTypes !== undefined) && !abstractTypes.has(type));

  /** Clients add these fields to a query themselves, so `data` may leave them out. */
  const isOptional = ({ name, key }: FieldSelection): boolean =>
    name === "__typename" || (isRelay && key === "id");

  /** Gives `undefined` if names do not settle it: the condition may be an interface or a union. */
  function matchByName(type: string | undefined, object: Fields, typename: unknown) {
    if (type === undefined || type === typename) return true;
    const marker = childOf(object, `__is${type}`);
    if (marker !== undefined) return Boolean(marker);
    if (typename === undefined) return undefined;
    const members = childOf(possibleTypes, type) as unknown[] | undefined;
    return members?.includes(typename) ?? (isObjectType(type) ? false : undefined);
  }

  /** Whether a value has, at any depth, every field that is sure to be asked of it. */
  function satisfies(value: unknown, selections: readonly Selection[]): boolean {
    if (Array.isArray(value)) return value.every((item) => satisfies(item, selections));
    if (!isFields(value) || value instanceof Error) return true;
    return selections.every((selection) => {
      if (selection.kind === "fragment") {
        const isAsked = matchByName(selection.type, value, value.__typename);
        return !isAsked || satisfies(value, selection.selections);
      }
      const child = childOf(value, selection.key);
      if (child === undefined) return isOptional(selection);
      return satisfies(child, selection.selections ?? []);
    });
  }

  /** The type whose fragment fits an object best, if the query names any. */
  function guessTypename(object: Fields, fragments: FragmentSelection[]): string | undefined {
    const ranked = fragments
      .filter(({ type }) => type !== undefined && !abstractTypes.has(type))
      .map(({ type, selections }) => ({
        type,
        isSatisfied: Number(satisfies(object, selections)),
        size: presentFields(object, selections).length,
      }))
      .sort((one, other) => other.isSatisfied - one.isSatisfied || other.size - one.size);
    return ranked[0]?.type;
  }

  /** `selections` is all that the query asks of the object. */
  function typeOf(object: Fields, selections: readonly Selection[], path: Path): ObjectType {
    const fragments = flatten(selections).filter((selection) => selection.kind === "fragment");
    const given = typeof object.__typename === "string" ? object.__typename : undefined;
    const typename = given ?? guessTypename(object, fragments);

    /**
     * An object that has a field which only this fragment selects was meant to match it. Saying so
     * turns a forgotten field into an error, where the fragment would otherwise just be left out.
     */
    function wasMeantFor(fragment: FragmentSelection): boolean {
      // Where the query names the object's own type, the other conditions are its alternatives.
      if (fragments.some(({ type }) => type === typename)) return false;
      const others = new Set(presentFields(object, selections, fragment).map(({ key }) => key));
      const own = fragment.selections.filter((selection) => selection.kind === "field");
      return presentFields(object, own).some(({ key }) => !others.has(key));
    }

    return {
      typename: typename ?? inventTypename(path),
      isGuessed: typename !== given,
      matches: (fragment) =>
        matchByName(fragment.type, object, typename) ??
        (typename === undefined || satisfies(object, fragment.selections) || wasMeantFor(fragment)),
    };
  }

  return { typeOf, isOptional };
}

/** The selections on one object, with those of its fragments at any depth, but for one. */
function flatten(selections: readonly Selection[], except?: Selection): Selection[] {
  return selections.flatMap((selection) => {
    if (selection === except) return [];
    if (selection.kind === "field") return [selection];
    return [selection, ...flatten(selection.selections, except)];
  });
}

function presentFields(object: Fields, selections: readonly Selection[], except?: Selection) {
  return flatten(selections, except)
    .filter((selection) => selection.kind === "field")
    .filter(({ key, name }) => name !== "__typename" && childOf(object, key) !== undefined);
}

/** Each place gets a name of its own, so that a cache never takes two objects for the same. */
function inventTypename(path: Path): string {
  const keys = path.filter((key) => typeof key === "string");
  return keys.map((key) => key[0]!.toUpperCase() + key.slice(1)).join("_");
}

function findTypenames(data: Fields): Set<unknown> {
  const typenames = new Set<unknown>();
  // A set is walked as it grows, and visits once an object that refers back to itself.
  const containers = new Set<object>([data]);
  for (const container of containers) {
    typenames.add(childOf(container, "__typename"));
    for (const child of Object.values(container) as unknown[]) {
      if (typeof child === "object" && child !== null) containers.add(child);
    }
  }
  return typenames;
}
