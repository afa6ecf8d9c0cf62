// Relay's compiler rewrites a query before it is sent. A test should not have to know how.

const LABEL_PREFIX = /^\w+\$(?:defer|stream)\$/;
const ABSTRACT_KEY = /\b__is(\w+)\s*:\s*__typename/g;

/** The interfaces and unions that Relay asks about, as it does with `__isNode: __typename`. */
export function findAbstractTypes(query: string): Set<string> {
  return new Set(Array.from(query.matchAll(ABSTRACT_KEY), ([, type]) => type!));
}

export function isCompiledByRelay(query: string): boolean {
  return /"\w+\$(?:defer|stream)\$/.test(query) || findAbstractTypes(query).size > 0;
}

/** `Owner$defer$Name` was written as `Name`. */
export function labelAsWritten(label: string): string {
  return label.replace(LABEL_PREFIX, "");
}

/** A fragment that is spread with `@arguments` is sent as a copy, with their hash after its name. */
export function nameAsWritten(name: string): string {
  // A hash has a digit or a capital, and the `bio` of `User_bio` has neither.
  return name.replace(/_(?=[a-z]*[A-Z\d])[A-Za-z\d]{3,6}$/, "");
}
