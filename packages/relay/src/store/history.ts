import Relay from "relay-runtime";
import type { Author } from "../authors.ts";
import { nameOf } from "./batch.ts";
import { isClientID, refOf, type Refs, type Source } from "./internals.ts";
import type { KeyOf } from "./lists.ts";
import { mentionsOf } from "./mentions.ts";

/** When a response counts as having arrived. */
export interface Arrival {
  readonly stamp: number;
  /** The `stamp` of the operation's first response. The server never learns of a local edit. */
  readonly since: number;
}

interface Change {
  readonly stamp: number;
  readonly isLocal: boolean;
}

interface ListEdit extends Change {
  /** As references: a new edge may reach the store after the list does. */
  readonly added: Refs;
  readonly removedKeys: Refs;
}

/** The last time that a list was replaced. */
export interface Replacement {
  readonly stamp: number;
  /** The operation that is still streaming it, or left it unfinished. */
  readonly unfinishedBy?: { readonly isOpen: boolean };
}

export type History = ReturnType<typeof createHistory>;

let clock = 0;
/** A number that is greater than all before it, to order writes by. */
export const now = (): number => ++clock;

const DELETION = "";
const isAfter = (change: Change | undefined, { stamp, since }: Arrival) =>
  change !== undefined && change.stamp > (change.isLocal ? since : stamp);

/** What has been written to a store, and when, since its oldest open response began. */
export function createHistory(source: Pick<Source, "get">) {
  const changes = new Map<string, Map<string, Change>>();
  const replacements = new Map<string, Replacement>();
  const edits = new Map<string, ListEdit[]>();
  /** Ids that a mutation or an event named without data, as one does that removes something. */
  const named = new Map<string, number>();
  const heard = new WeakSet<Author>();

  const keyOf: KeyOf = (ref) =>
    (ref && isClientID(ref) && refOf(source.get(ref)?.[Relay.ConnectionInterface.get().NODE])) ||
    ref;
  const idOf = (ref: string | null) =>
    ref ? (source.get(keyOf(ref)!)?.id as string | undefined) : undefined;

  function noteField(id: string, key: string, change: Change): void {
    changes.set(id, (changes.get(id) ?? new Map<string, Change>()).set(key, change));
  }

  function noteReplacement(name: string, replacement: Replacement): void {
    if ((replacements.get(name)?.stamp ?? 0) > replacement.stamp) return;
    replacements.set(name, replacement);
  }

  return {
    keyOf,
    noteField,
    noteReplacement,
    noteDeletion: (id: string, change: Change): void => noteField(id, DELETION, change),

    /** Learns from a payload what the store cannot tell: its equal values, and the ids that it names. */
    notePayload(author: Author): void {
      if (heard.has(author)) return;
      heard.add(author);
      const change = { stamp: now(), isLocal: false };
      const { objects, strings } = mentionsOf(author);
      const described = new Set<unknown>();
      for (const { id, __typename, ...fields } of objects) {
        const record = source.get(id as string);
        for (const key in fields) {
          described.add(id);
          if (record?.[key] === fields[key]) noteField(id as string, key, change);
        }
      }
      if (author.kind === "query") return;
      for (const text of strings) if (!described.has(text)) named.set(text, change.stamp);
    },

    /** Notes a change to a list. Returns false if nothing shows where new items go or which went. */
    noteList(name: string, before: Refs | undefined, after: Refs, author?: Author): boolean {
      const stamp = now();
      // A new record is not in the store yet, and its id is most often its reference.
      const ids = () => after.map((ref) => idOf(ref) ?? ref).join();
      if (!before || author?.kind === "query" || (author && mentionsOf(author).lists.has(ids()))) {
        noteReplacement(name, { stamp });
        return true;
      }
      const [had, has] = [new Set(before), new Set(after)];
      const added = after.filter((ref) => !had.has(ref));
      const removedKeys = before.filter((ref) => !has.has(ref)).map(keyOf);
      const edit = { stamp, isLocal: !author, added, removedKeys };
      if (!edits.get(name)?.push(edit)) edits.set(name, [edit]);
      return before.length > 0 && added.length + removedKeys.length > 0;
    },

    isOverwritten: (id: string, key: string, arrival: Arrival): boolean =>
      isAfter(changes.get(id)?.get(key), arrival),
    isDeleted: (id: string, arrival: Arrival): boolean =>
      isAfter(changes.get(id)?.get(DELETION), arrival),

    /** What has replaced a list since a response arrived. */
    replacementAfter(id: string, key: string, { stamp }: Arrival): Replacement | undefined {
      const replacement = replacements.get(nameOf(id, key));
      return replacement && replacement.stamp > stamp ? replacement : undefined;
    },

    /** `undefined` if there were none. An edit that only reorders gives an empty map. */
    editsAfter(name: string, arrival: Arrival): Map<string | null, boolean> | undefined {
      const later = edits.get(name)?.filter((edit) => isAfter(edit, arrival));
      if (!later?.length) return undefined;
      const sum = new Map<string | null, boolean>();
      for (const edit of later) {
        for (const key of edit.removedKeys) sum.set(key, false);
        for (const ref of edit.added) sum.set(keyOf(ref), true);
      }
      return sum;
    },

    /** The items among `refs` that a mutation or an event has named since a response arrived. */
    namedAfter: (refs: Refs, { stamp }: Arrival): Refs =>
      named.size === 0
        ? []
        : refs.filter((ref) => (named.get(idOf(ref) ?? keyOf(ref)!) ?? 0) > stamp),

    clear(): void {
      for (const map of [changes, replacements, edits, named]) map.clear();
    },
  };
}
