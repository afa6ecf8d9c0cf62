import Relay from "relay-runtime";
import { nameOf, type StreamPart } from "./batch.ts";
import type { Arrival, History } from "./history.ts";
import type { Refs } from "./internals.ts";
import { covers, mergeLists, startsWith } from "./lists.ts";

/** An operation whose response is open. */
export interface OpenOperation extends Arrival {
  stamp: number;
  since: number;
  /** The store's epoch when Relay last counted the operation as fetched. */
  epoch: number;
  isOpen: boolean;
  /** Whether its response replaces an earlier one of its own. */
  isRetry: boolean;
  /** Whether a list in the store is not as Relay's executor left it, which then adds no more to it. */
  isDisturbed: boolean;
  /** Whether another operation has left unfinished a further page of one of its connections. */
  hasBrokenPage: boolean;
  /** Its unfinished lists, by name. */
  readonly streams: Map<string, StreamPart>;
  /** The records that connection handlers build from its data, each with its connection's id. */
  readonly derived: Map<string, string>;
  /** The names of those whose old items stay in the store until the new list has them all. */
  readonly held: Set<string>;
  /** The names of the lists that have new items which the store does not link to yet. */
  readonly withheld: Set<string>;
  /** The page infos that it has deferred, which a handler meanwhile copies from an earlier response. */
  readonly borrowed: Set<string>;
  /** The connections that it adds a further page to. */
  readonly extended: Set<string>;
  /** The connections whose first page it only repeats, while another operation adds to them. */
  readonly spared: Set<string>;
  /** The pages, and their connections, that a later response has begun to fill with other edges. */
  readonly superseded: Set<string>;
  /** The parts that stay unfinished when it ends. */
  readonly lost: Set<string>;
  /** The records that the app has invalidated meanwhile, and when. */
  readonly invalidated: Map<string, number>;
  /** Returns false if the operation cannot be sent again. */
  readonly askAgain: () => boolean;
}

/** Whether a response must leave a field as it is. */
export function isProtected(id: string, key: string, operation: OpenOperation, history: History) {
  if (history.isOverwritten(id, key, operation)) return true;
  const connection = operation.derived.get(id);
  if (operation.superseded.has(connection ?? id)) return true;
  if (connection === undefined) return false;
  if (operation.spared.has(connection)) return true;
  if (connection === id) return false;

  // Page info describes the edges. It may be an earlier response's, so it waits until they are whole.
  const { EDGES } = Relay.ConnectionInterface.get();
  const later = history.replacementAfter(connection, EDGES, operation);
  if (later && !later.unfinishedBy) return true;
  // A retry takes back a further page's cursor, and any other must be the retry's own.
  const mayReset = operation.extended.has(connection) || !operation.borrowed.has(id);
  return !(operation.isRetry && mayReset) && operation.streams.has(nameOf(connection, EDGES));
}

/**
 * The list to store, when a response has `proposed` and the store has `current`. An item that a
 * mutation may have removed is left out, and the query is asked again.
 */
export function reconcileList(
  [id, key]: readonly [string, string],
  current: Refs,
  proposed: Refs,
  operation: OpenOperation,
  history: History,
): Refs {
  const { keyOf } = history;
  const name = nameOf(id, key);
  const stream = operation.streams.get(name);
  const later = history.replacementAfter(id, key, operation);
  operation.withheld.delete(name);
  if (later && !later.unfinishedBy) return current;

  let edits = history.editsAfter(name, operation);
  // An updater cannot remove an item that has not come yet, so only the server can tell.
  const named = stream?.feedsConnection ? [] : history.namedAfter(proposed, operation).map(keyOf);
  const known = new Set(named.length > 0 ? current.map(keyOf) : []);
  const doubtful = named.filter((item) => !known.has(item) && !edits?.has(item));
  if (doubtful.length > 0 && operation.askAgain()) {
    edits ??= new Map();
    for (const item of doubtful) edits.set(item, false);
  }
  const refs = edits ? mergeLists(current, proposed, edits, keyOf) : proposed;

  // A later response that is unfinished may never finish, so this one still adds what that one lacks.
  const isAbandoned = !stream && !later?.unfinishedBy?.isOpen;
  const isBehind = later && !isAbandoned && !startsWith(refs, current, keyOf);
  const wouldShrink = stream && operation.held.has(name) && !covers(refs, current, keyOf);
  if (isBehind || wouldShrink) {
    if (stream) operation.withheld.add(name);
    return current;
  }

  history.noteReplacement(name, { stamp: operation.stamp, unfinishedBy: stream && operation });
  return refs;
}
