import type { Errors } from "../dialects/patch.ts";
import type { GraphQLFormattedError } from "../result/result.ts";

/**
 * The errors of one result. A field's error comes again with each fragment that selects the field,
 * and only such a repeat is left out: errors that arrive together all count, however alike.
 */
export function createErrorList() {
  const all: GraphQLFormattedError[] = [];
  const keptCounts = new Map<string, number>();

  return {
    all: all as Errors,

    /** Adds the errors of one payload, or of one entry in it. */
    add(errors: Errors): void {
      const counts = new Map<string, number>();
      for (const error of errors) {
        const key = identify(error);
        const count = (counts.get(key) ?? 0) + 1;
        counts.set(key, count);
        if (count <= (keptCounts.get(key) ?? 0)) continue;
        keptCounts.set(key, count);
        all.push(error);
      }
    },
  };
}

function identify(error: GraphQLFormattedError): string {
  // Each fragment reports a field's error at its own place in the document.
  const identity = error.path ? { ...error, locations: undefined } : error;
  // The extensions from an in-process executor may hold a bigint, which JSON refuses.
  return JSON.stringify(identity, (_, value) => (typeof value === "bigint" ? `${value}` : value));
}
