import { type Author, currentAuthor } from "../authors.ts";
import { type Batch, nameOf } from "./batch.ts";
import { createHistory, now } from "./history.ts";
import {
  ERRORS,
  INVALIDATED_AT,
  isClientID,
  isReserved,
  type Refs,
  refsOf,
  type Source,
  type StoreRecord,
  toLink,
} from "./internals.ts";
import { startsWith } from "./lists.ts";
import { createMarks } from "./marks.ts";
import { isProtected, type OpenOperation, reconcileList } from "./reconcile.ts";

/** A batch that Relay is writing now. */
export interface Landing {
  readonly operation: OpenOperation;
  readonly batch: Batch;
  readonly author: Author | undefined;
  /** Whether Relay writes more than the batch says, as for `@module`. */
  readonly hasFollowups: boolean;
  /** The records that have been set so far. */
  readonly touched: Set<string>;
}

export type Guard = ReturnType<typeof createGuard>;

/** A record that is never stored. Invalidating it is how a commit learns the store's epoch. */
export const CLOCK_ID = "client:tranche:clock";

const guards = new WeakMap<Source, Guard>();

export function guardOf(source: Source): Guard {
  if (!guards.has(source)) guards.set(source, createGuard(source));
  return guards.get(source)!;
}

/**
 * Stands between one store and its records. While a response is open, it notes what others write,
 * and keeps the response's own writes from undoing that, however they reach the store.
 */
function createGuard(source: Source) {
  const { set, delete: erase, remove, toJSON } = source;
  const raw = { get: (id: string) => source.get(id), set: set.bind(source) };
  const history = createHistory(raw);
  const marks = createMarks(raw);
  const open = new Set<OpenOperation>();
  /** Lists that wait for an item's record, which the same publish is about to set. */
  const waiting = new Map<string, () => void>();

  const guard = {
    history,
    marks,
    open,
    /** The connections with a further page whose fragments will not come. */
    brokenConnections: new Set<string>(),
    landing: undefined as Landing | undefined,
    onClock: undefined as ((epoch: number) => void) | undefined,

    /** Changes a record without notifying anybody. */
    amend(id: string, change: (record: StoreRecord) => StoreRecord): void {
      const record = source.get(id);
      if (record) raw.set(id, change(record));
    },

    /** Sets a list, or with no `refs` keeps it, and watches it if a response is streaming it. */
    setList(id: string, key: string, refs = refsOf(source.get(id)?.[key])): void {
      if (!refs) return;
      const name = nameOf(id, key);
      const isWatched = [...open].some(({ streams }) => streams.has(name));
      guard.amend(id, (record) => ({ ...record, [key]: toLink(refs, isWatched) }));
      marks.followList(name);
    },
  };

  function disturb(name: string, by?: OpenOperation): OpenOperation[] {
    const others = [...open].filter((other) => other !== by && other.streams.has(name));
    for (const other of others) other.isDisturbed = true;
    return others;
  }

  function writeList(id: string, key: string, proposed: Refs, operation: OpenOperation): void {
    const name = nameOf(id, key);
    const current = refsOf(source.get(id)?.[key]) ?? [];
    const refs = reconcileList([id, key], current, proposed, operation, history);
    if (refs !== proposed) operation.isDisturbed = true;
    if (refs !== current) disturb(name, operation);
    guard.setList(id, key, refs);
  }

  /** Returns what is left to do once the record is stored. */
  function ownList(id: string, key: string, refs: Refs, operation: OpenOperation): () => void {
    const write = () => writeList(id, key, refs, operation);
    // An edge is known by its node.
    const last = refs.findLast((ref) => ref && isClientID(ref) && source.get(ref) === undefined);
    return last && operation.derived.has(id) ? () => waiting.set(last, write) : write;
  }

  function foreignList(id: string, key: string, refs: Refs, author?: Author): () => void {
    const name = nameOf(id, key);
    const isClear = history.noteList(name, refsOf(source.get(id)?.[key]), refs, author);
    for (const other of disturb(name)) if (author && !isClear) other.askAgain();
    if (author?.kind === "query") marks.followList(name, true);
    return () => guard.setList(id, key);
  }

  function write(id: string, next: StoreRecord): void {
    const before = source.get(id);
    const current = currentAuthor();
    const landing = guard.landing?.author === current ? guard.landing : undefined;
    // A query has no updater, so whatever else is written while it lands is an observer's edit.
    const author = landing && current?.kind === "query" ? undefined : current;
    if (landing && !before && history.isDeleted(id, landing.operation)) return;
    if (author) history.notePayload(author);

    let record = next;
    const followups: (() => void)[] = [];
    for (const key in next) {
      const value = next[key];
      if (value === before?.[key] || isReserved(key)) continue;
      const refs = refsOf(value);
      if (!landing || !isOwn(landing, id, key, value, before)) {
        if (refs) followups.push(foreignList(id, key, refs, author));
        else history.noteField(id, key, { stamp: now(), isLocal: !author });
        continue;
      }
      const { operation } = landing;
      const isKept = before?.[key] !== undefined && isProtected(id, key, operation, history);
      if (!isKept && refs) followups.push(ownList(id, key, refs, operation));
      if (isKept || (refs && refsOf(before?.[key]))) record = keep(record, key, before!);
      if (isKept && refs) operation.isDisturbed = true;
      // A new connection has no page info to keep, so it gets the blank one that Relay starts with.
      if (!before && operation.borrowed.has(id) && isProtected(id, key, operation, history))
        record = { ...record, [key]: typeof value === "boolean" ? false : null };
    }

    const invalidatedAt = next[INVALIDATED_AT];
    if (Number.isInteger(invalidatedAt) && invalidatedAt !== before?.[INVALIDATED_AT]) {
      for (const { invalidated } of open) invalidated.set(id, now());
    }
    landing?.touched.add(id);
    raw.set(id, marks.apply(id, record));
    for (const followUp of followups) followUp();
    waiting.get(id)?.();
    waiting.delete(id);
  }

  source.set = (id, record) => {
    if (id === CLOCK_ID) {
      // The invalidation is written before a commit's records, and the clock itself after them.
      if (INVALIDATED_AT in record) guard.onClock?.(record[INVALIDATED_AT] as number);
      else guard.landing = undefined;
    } else if (open.size > 0) write(id, record);
    else if (marks.isEmpty()) raw.set(id, record);
    else {
      const before = source.get(id);
      raw.set(id, marks.apply(id, record));
      for (const key in record) {
        if (!refsOf(record[key]) || record[key] === before?.[key]) continue;
        marks.followList(nameOf(id, key), currentAuthor()?.kind === "query");
      }
    }
  };

  source.delete = (id) => {
    erase.call(source, id);
    marks.leave(id);
    if (open.size > 0) history.noteDeletion(id, { stamp: now(), isLocal: !currentAuthor() });
    for (const operation of open) operation.isDisturbed ||= operation.streams.size > 0;
  };

  source.remove = (id) => {
    // To the garbage collector, items that wait to join their list look unused. Its next run makes up for this one.
    for (const { withheld } of open) if (withheld.size > 0) return;
    remove.call(source, id);
    marks.forget(id);
  };

  source.toJSON = () => marks.save(toJSON.call(source));

  return guard;
}

/** Whether a value comes from the landing batch, and not from an updater or observer that it set off. */
function isOwn(
  { batch, operation, touched, hasFollowups }: Landing,
  id: string,
  key: string,
  value: unknown,
  before: StoreRecord | null | undefined,
): boolean {
  const proposed = batch.records.get(id)?.[key];
  if (proposed === value) return true;
  const [refs, had] = [refsOf(value), refsOf(before?.[key]) ?? []];
  const isFirst = !touched.has(id);
  if (operation.derived.has(id)) {
    // A handler runs for each item that Relay takes, and gives the edges that it builds numbers.
    const built = (ref: string | null) => ref?.startsWith(`${id}:${key}:`) && !had.includes(ref);
    return isFirst || !refs || refs.findLast(built) !== undefined;
  }
  if (proposed === undefined) return hasFollowups || (!before && isClientID(id));
  // A link is always a copy, and so is a list or object of scalars if the network layer copies payloads.
  if (!refs) return typeof value === "object" && JSON.stringify(value) === JSON.stringify(proposed);
  // Relay takes a short list item by item.
  const all = refsOf(proposed) ?? [];
  return startsWith(all, refs) && (isFirst || refs.length > had.length);
}

/** The record with one field, and that field's errors, as they were. */
function keep(record: StoreRecord, key: string, before: StoreRecord): StoreRecord {
  const kept = { ...record, [key]: before[key] };
  const [errors, old] = [record[ERRORS], before[ERRORS]] as (StoreRecord | undefined)[];
  if (errors?.[key] === old?.[key]) return kept;
  return { ...kept, [ERRORS]: { ...errors, [key]: old?.[key] } };
}
