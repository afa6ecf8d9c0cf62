import type { Result } from "@tranche/core";
import type { Author } from "./authors.ts";
import { isClientID } from "./store/internals.ts";
import { findMentions, mentionsOf } from "./store/mentions.ts";

/**
 * For when nothing watches the store: tells from ids alone whether a mutation or an event has
 * touched a response. `missed` are payloads that Relay took before the engine had loaded.
 */
export function createOvertaking(missed: readonly Author[] = []) {
  const named = new Set<string>();

  function hear(author: Author): void {
    for (const text of mentionsOf(author).strings) named.add(text);
  }
  missed.forEach(hear);

  return {
    hear,
    clear: (): void => named.clear(),

    /** Each payload counts once. A connection is named by a client id, which no response has. */
    touches({ data }: Result): boolean {
      if (named.size === 0 || !data) return false;
      const isTouched =
        [...named].some(isClientID) ||
        findMentions(data).objects.some(({ id }) => named.has(id as string));
      if (isTouched) named.clear();
      return isTouched;
    },
  };
}
