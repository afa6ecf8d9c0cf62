import type { FragmentChange, Path } from "@tranche/core";
import { keyOf, valueAt } from "./values.ts";

/** What Apollo's cache reads, and writes, about one streamed list. */
interface StreamEntry {
  readonly path: Path;
  /** How many items have arrived. */
  length: number;
  /** A merge function's `streamFieldInfo`. */
  current: { isFirstChunk: boolean; isLastChunk: boolean };
  /** Apollo notes here what the list's merge function last took and gave. */
  previous?: { incoming: unknown; result: unknown };
  /** With `truncate`, a read stops at `streamPosition`. */
  readonly state: { readonly streamPosition: number; truncate: boolean; depend(): void };
}

/** Whether cached items follow those that have arrived, and if so whether the watcher may see them. */
type FindTail = () => "none" | "hidden" | "shown";

/** The streamed lists of one response. */
export function createStreams(findTail: FindTail) {
  const entries = new Map<string, StreamEntry>();
  const open = new Set<StreamEntry>();
  const failed = new Set<StreamEntry>();
  const peekArray = (path: Path) => entries.get(keyOf(path));
  const lookupArray = (path: Path) => peekArray(path) ?? createEntry(path, findTail);

  return {
    /** Takes in a result's changes, and returns the paths of the lists that they end. */
    update(changes: readonly FragmentChange[], hasNext: boolean): Path[] {
      const ended: Path[] = [];
      for (const { kind, path, state } of changes) {
        if (kind !== "stream") continue;
        const entry = lookupArray(path);
        entries.set(keyOf(path), entry);
        open.add(entry);
        // A cut connection fails a stream too, and is no reason to drop the cached rest of it.
        if (state === "failed") failed.add(entry);
        if (state === "done" && open.delete(entry)) ended.push(path);
      }
      if (!hasNext) {
        for (const { path } of open) ended.push(path);
        open.clear();
      }
      for (const path of ended) advance(peekArray(path)!, Infinity, true);
      return ended;
    },

    /** Notes how long the open lists are in the data that is about to be written. */
    measure(data: unknown): void {
      for (const entry of open) {
        const list = valueAt(data, entry.path);
        advance(entry, Array.isArray(list) ? list.length : 0, false);
      }
    },

    /** Whether the list at a path has not come whole, because it is open or has failed. */
    isShort(path: Path): boolean {
      const entry = entries.size > 0 && peekArray(path);
      return !!entry && (open.has(entry) || failed.has(entry));
    },

    listOpen: () => Array.from(open, ({ path }) => ({ type: "stream", path })),

    hideCachedTails(): void {
      for (const { state } of open) state.truncate = true;
    },

    /** Apollo memoizes reads by the trie, so a new one for each result stands in for `depend`. */
    createTrie: () => (entries.size > 0 ? { peekArray, lookupArray } : undefined),
  };
}

function createEntry(path: Path, findTail: FindTail): StreamEntry {
  const entry: StreamEntry = {
    path,
    length: -1,
    current: { isFirstChunk: true, isLastChunk: false },
    state: {
      get streamPosition() {
        const tail = findTail();
        return tail === "shown" ? Infinity : countConfirmed(entry, tail === "hidden");
      },
      truncate: false,
      depend() {},
    },
  };
  return entry;
}

function advance(entry: StreamEntry, length: number, isLastChunk: boolean): void {
  if (length !== entry.length) entry.current = { isFirstChunk: entry.length < 0, isLastChunk };
  entry.length = length;
}

/**
 * How much of the cached list may be shown: all up to the last item that has arrived. A merge
 * function may have put earlier pages before it. With nothing after it, there is nothing to hide.
 */
function countConfirmed({ length, previous }: StreamEntry, hasCachedTail: boolean): number {
  const { incoming, result } = previous ?? {};
  if (!Array.isArray(incoming) || !Array.isArray(result)) return hasCachedTail ? length : Infinity;
  const end = result.indexOf(incoming[length - 1], length - 1) + 1 || length;
  return hasCachedTail || end < result.length ? end : Infinity;
}
