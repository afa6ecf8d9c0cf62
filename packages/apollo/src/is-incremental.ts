import type { DocumentNode } from "@apollo/client/core";
import { hasDirective } from "./documents.ts";

const known = new WeakMap<DocumentNode, boolean>();

/**
 * Whether an operation has `@defer` or `@stream` anywhere, whatever their `if`. Use it to split the
 * other operations off to a link for batching or uploads.
 */
export function isIncremental({ query }: { query: DocumentNode }): boolean {
  if (!known.has(query)) known.set(query, hasDirective(query, ["defer", "stream"]));
  return known.get(query)!;
}
