import Relay from "relay-runtime";
import { INVALIDATED_AT, isClientID, refsOf, type Source, type StoreRecord } from "./internals.ts";

/** Whoever left a part unfinished. `epoch` is the store's, when Relay last counted it as fetched. */
export interface Owner {
  readonly epoch: number;
}

/** What to mark: a record, or a list of it. */
export interface Place {
  readonly dataID: string;
  readonly storageKey?: string;
  /** For a list that the store did not have: its items have no old fields, so any whole list will do. */
  readonly isNew?: boolean;
}

interface Mark extends Place {
  readonly name: string;
  readonly owner: Owner;
  readonly stamp: number;
  /** The record that bears the mark. */
  carrier?: string;
}

/** A record's marks, and the epoch at which the app itself invalidated it. */
interface Carrier {
  readonly marks: Set<Mark>;
  invalidatedAt: unknown;
}

export type Marks = ReturnType<typeof createMarks>;

/** A mark falls between two of Relay's epochs, which tells it from the app's invalidations. */
const HALF = 0.5;
const isMark = (epoch: unknown) => typeof epoch === "number" && !Number.isInteger(epoch);

/**
 * Marks unfinished parts as Relay marks an invalidated record, but tells no subscriber. A query that
 * reaches the record is then stale, unless it was fetched after the response began. A list is marked
 * on its first item, which spares the queries that only pass through its parent.
 */
export function createMarks(source: Pick<Source, "get" | "set">) {
  const byName = new Map<string, Mark>();
  const carriers = new Map<string, Carrier>();

  /** The record as it must be stored. Relay copies fields between records, and marks with them. */
  function apply(id: string, record: StoreRecord): StoreRecord {
    const carrier = carriers.get(id);
    const given = record[INVALIDATED_AT];
    if (!carrier) return isMark(given) ? withEpoch(record, undefined) : record;
    if (!isMark(given)) carrier.invalidatedAt = given;
    let epoch = carrier.invalidatedAt as number | undefined;
    for (const { owner } of carrier.marks) epoch = Math.max(epoch ?? 0, owner.epoch + HALF);
    return epoch === given ? record : withEpoch(record, epoch);
  }

  function refresh(id: string): void {
    const record = source.get(id);
    if (record) source.set(id, apply(id, record));
  }

  function move(mark: Mark, to: string | undefined): void {
    const from = mark.carrier;
    if (from === to) return;
    mark.carrier = to;
    if (from !== undefined) {
      const { marks } = carriers.get(from)!;
      marks.delete(mark);
      refresh(from);
      if (marks.size === 0) carriers.delete(from);
    }
    if (to === undefined) return;
    if (!carriers.has(to)) carriers.set(to, { marks: new Set(), invalidatedAt: undefined });
    carriers.get(to)!.marks.add(mark);
    refresh(to);
  }

  function place(mark: Mark): void {
    const { dataID, storageKey } = mark;
    const refs = storageKey === undefined ? [] : refsOf(source.get(dataID)?.[storageKey]);
    const item = refs?.find((ref) => ref && source.get(ref) !== null);
    // Edges are copied and replaced all the time, and their connection holds nothing but them.
    move(mark, item && !(isClientID(item) && dataID !== Relay.ROOT_ID) ? item : dataID);
  }

  function clear(name: string): void {
    const mark = byName.get(name);
    if (mark) move(mark, undefined);
    byName.delete(name);
  }

  const marksOn = (id: string) => [...(carriers.get(id)?.marks ?? [])];

  return {
    apply,
    isEmpty: (): boolean => byName.size === 0,

    /** Of two responses' marks on one part, the later one's counts. */
    add(name: string, { dataID, storageKey, isNew }: Place, owner: Owner, stamp: number): void {
      if ((byName.get(name)?.stamp ?? 0) > stamp) return;
      clear(name);
      const mark = { dataID, storageKey, isNew, owner, stamp, name };
      byName.set(name, mark);
      place(mark);
    },

    /** A response has finished a part, which also finishes it for those that began earlier. */
    finish(name: string, stamp: number): void {
      if (byName.size > 0 && (byName.get(name)?.stamp ?? Infinity) <= stamp) clear(name);
    },

    /** Clears an owner's marks, apart from those named. */
    finishAll(owner: Owner, kept: ReadonlySet<string>): void {
      for (const [name, mark] of byName) if (mark.owner === owner && !kept.has(name)) clear(name);
    },

    /** After an owner's epoch has changed. */
    renew(owner: Owner): void {
      for (const mark of byName.values()) if (mark.owner === owner) refresh(mark.carrier!);
    },

    /** After a list has changed, its mark goes to an item that it still has. */
    followList(name: string, isWhole = false): void {
      const mark = byName.get(name);
      if (isWhole && mark?.isNew) clear(name);
      else if (mark) place(mark);
    },

    /** After a record has been deleted. */
    leave: (id: string): void => marksOn(id).forEach(place),

    /**
     * After a record has been collected: what is gone is missing, which needs no mark. A short list
     * goes with its item, or it would pass for whole once other queries had brought its items back.
     */
    forget(id: string): void {
      for (const { name, dataID, storageKey } of marksOn(id)) {
        clear(name);
        const parent = source.get(dataID);
        if (!parent || storageKey === undefined) continue;
        const { [storageKey]: _list, ...fields } = parent;
        source.set(dataID, fields);
      }
    },

    /** A new store counts its epochs anew. There, 0 makes a query stale until it has been fetched. */
    save(records: ReturnType<Source["toJSON"]>): typeof records {
      for (const [id, { invalidatedAt }] of carriers) {
        if (records[id]) records[id] = withEpoch(records[id], invalidatedAt ?? 0);
      }
      return records;
    },
  };
}

function withEpoch(record: StoreRecord, epoch: unknown): StoreRecord {
  const { [INVALIDATED_AT]: _, ...fields } = record;
  return epoch === undefined ? fields : { ...fields, [INVALIDATED_AT]: epoch };
}
