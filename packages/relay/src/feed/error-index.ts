import type { GraphQLFormattedError, Path } from "@tranche/core";
import type { PayloadError } from "relay-runtime";

/** The errors at or beneath one position. */
interface Node {
  readonly errors: GraphQLFormattedError[];
  readonly children: Map<string, Node>;
  /** How many of `errors` have been passed down to `children`. */
  sorted: number;
}

export type ErrorIndex = ReturnType<typeof createErrorIndex>;

const createNode = (): Node => ({ errors: [], children: new Map(), sorted: 0 });

/**
 * Finds the errors beneath a path without searching all errors for every fragment. Errors are
 * passed down only as far as paths are asked for, so the length of their own paths costs nothing.
 */
export function createErrorIndex() {
  const root = createNode();

  function childOf(node: Node | undefined, key: Path[number], depth: number): Node | undefined {
    if (!node) return undefined;
    const { errors, children } = node;
    for (const error of errors.slice(node.sorted)) {
      if (!Array.isArray(error.path)) continue;
      const step = String(error.path[depth]);
      if (!children.has(step)) children.set(step, createNode());
      children.get(step)!.errors.push(error);
    }
    node.sorted = errors.length;
    return children.get(String(key));
  }

  return {
    /** Within one response, `errors` only ever grows at its end. */
    update(errors: readonly GraphQLFormattedError[]): void {
      for (const error of errors.slice(root.errors.length)) root.errors.push(error);
    },

    beneath: (path: Path): readonly GraphQLFormattedError[] =>
      (root.errors.length > 0 && path.reduce(childOf, root)?.errors) || [],
  };
}

/** Relay matches an error with its field only by a path that starts at the payload's object. */
export function relativeTo(base: Path, errors: readonly GraphQLFormattedError[]): PayloadError[] {
  return errors.map((error) =>
    base.length === 0 ? error : { ...error, path: error.path!.slice(base.length) },
  ) as PayloadError[];
}
