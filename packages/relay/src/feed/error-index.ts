import type { GraphQLFormattedError, Path } from "@tranche/core";
import type { PayloadError } from "relay-runtime";

/** Finds the errors beneath a path without searching all errors for every fragment. */
export function createErrorIndex() {
  const byPrefix = new Map<string, GraphQLFormattedError[]>();
  let indexed = 0;

  return {
    /** `errors` only ever grows at its end. */
    update(errors: readonly GraphQLFormattedError[]): void {
      for (const error of errors.slice(indexed)) {
        const path = Array.isArray(error.path) ? error.path : [];
        for (let depth = 0; depth <= path.length; depth++) {
          const key = path.slice(0, depth).join();
          if (!byPrefix.get(key)?.push(error)) byPrefix.set(key, [error]);
        }
      }
      indexed = errors.length;
    },

    /** With paths relative to `path`. */
    beneath(path: Path): PayloadError[] {
      const found = (indexed > 0 && byPrefix.get(path.join())) || [];
      return found.map((error) =>
        path.length === 0 ? error : { ...error, path: error.path!.slice(path.length) },
      ) as PayloadError[];
    },
  };
}
