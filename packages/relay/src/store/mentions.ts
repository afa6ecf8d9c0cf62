import type { Author } from "../authors.ts";

type Fields = Readonly<Record<string, unknown>>;

/** What a payload and its variables speak of, as far as that shows without their selections. */
export interface Mentions {
  /** The objects with an `id`. */
  readonly objects: Fields[];
  /** Every string. Any of them may be an id. */
  readonly strings: Set<string>;
  /** The lists of objects or edges, each as its ids joined. */
  readonly lists: Set<string>;
}

const cache = new WeakMap<Author, Mentions>();

export function findMentions(root: unknown): Mentions {
  const found: Mentions = { objects: [], strings: new Set(), lists: new Set() };
  // Variables may be cyclic or hold files, so only lists and ordinary objects are entered, each once.
  const values = new Set([root]);
  for (const value of values) {
    if (typeof value === "string") found.strings.add(value);
    const isList = Array.isArray(value);
    if (!isList && Object.prototype.toString.call(value) !== "[object Object]") continue;
    if (isList) found.lists.add(value.map((item) => item?.id ?? item?.node?.id).join());
    else if (typeof (value as Fields).id === "string") found.objects.push(value as Fields);
    for (const child of Object.values(value as Fields)) values.add(child);
  }
  return found;
}

export function mentionsOf(author: Author): Mentions {
  let found = cache.get(author);
  if (!found) {
    found = findMentions(
      [author.payload].flat().map((one) => ({ data: (one as { data?: unknown }).data })),
    );
    for (const text of findMentions(author.variables).strings) found.strings.add(text);
    cache.set(author, found);
  }
  return found;
}
