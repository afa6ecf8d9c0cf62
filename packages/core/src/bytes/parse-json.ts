import { enforceDepth } from "../errors/limits.ts";

/** Parses JSON under a depth limit. Gives `undefined`, which no JSON denotes, for anything else. */
export function parseJson(text: string, maxDepth: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Each level takes two brackets, so a short text needs no walk.
  if (text.length > 2 * maxDepth) enforceDepth(value, maxDepth);
  return value;
}
