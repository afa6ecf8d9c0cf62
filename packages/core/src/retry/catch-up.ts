import { fieldAt } from "../plan/collect-fields.ts";
import type { Selection } from "../plan/selection.ts";
import {
  type LogView,
  type OpeningEntry,
  type PlanEntry,
  readLog,
  viewOf,
} from "../result/fragment-log.ts";
import type { FragmentState, Path, Result } from "../result/result.ts";
import type { Merger } from "../store/merger.ts";
import { childOf } from "../util/values.ts";

/** Names a fragment or stream alike in every response to one query. */
const keyOf = (path: Path, { kind, label, id }: Partial<Selection>): string =>
  `${path.join()} ${kind === "stream" ? "" : (label ?? id)}`;

/**
 * Walks an old result from the root down, and yields wherever a new response still lacks something
 * that it may yet bring. It goes on from there after the next payload, so the whole walk is linear.
 * What the new response cannot bring any more, because the data has changed, is not waited for.
 */
export function* catchUp(old: Result, next: Merger): Generator<void, void> {
  const { log } = viewOf(next.snapshot(true));
  const oldStates = followStates(viewOf(old))();
  const newStates = followStates({ log, length: Infinity });
  const path: (string | number)[] = [];
  const newValue = () => path.reduce<unknown>(childOf, next.peek());
  // A plan may come late, or never.
  const outline = () => (log[0] as PlanEntry | undefined)?.outline;

  /** Whether the new response may yet add to the list at `path`. */
  function mayGrow(): boolean {
    const key = keyOf(path, { kind: "stream" });
    const state = newStates().get(key);
    // Yoga goes on after a failed item, as it may have in the old response.
    return state === "pending" || (state === "failed" && oldStates.get(key) === state);
  }

  /** Whether a fragment of the new response may yet bring a field of the object at `path`. */
  function mayBring(key: string): boolean {
    const field = fieldAt(outline()!.rootField, [...path, key]);
    const keys = [...(field?.owners ?? [])].flatMap((owner) =>
      owner ? [...path, key].map((_, depth) => keyOf(path.slice(0, depth), owner)) : [],
    );
    const some = (states: typeof oldStates, state: string) =>
      keys.some((each) => states.get(each) === state);
    // Yoga sends the other pieces of a failed fragment, and the old field may have come in one.
    return (
      some(newStates(), "pending") || (some(newStates(), "failed") && !some(oldStates, "done"))
    );
  }

  /** Whether the new response lacks a value that the old one has under `key`, and may yet bring it. */
  function awaits(was: object, now: unknown, key: string | number): boolean {
    const value = childOf(now, key);
    if (value != null || !now || Array.isArray(was) !== Array.isArray(now)) return false;
    if (!outline()) return value === undefined;
    if (typeof key === "number") return value === undefined && mayGrow();
    // A null is the server's answer, unless it can be a placeholder.
    if (value === null && (childOf(was, key) === null || outline()!.isFinalNull([...path, key]))) {
      return false;
    }
    const [oldType, newType] = [childOf(was, "__typename"), childOf(now, "__typename")];
    return !(oldType && newType && oldType !== newType) && mayBring(key);
  }

  function* cover(was: object, now: unknown): Generator<void, void> {
    for (const key of Array.isArray(was) ? was.keys() : Object.keys(was)) {
      const child = childOf(was, key);
      // A merge may have replaced the object with a copy, so a missing value is looked up afresh.
      while (childOf(now, key) == null && awaits(was, (now = newValue()), key)) yield;
      if (typeof child !== "object" || !child || !childOf(now, key)) continue;
      path.push(key);
      yield* cover(child, childOf(now, key));
      path.pop();
    }
  }

  while (old.data && !next.peek()) yield;
  if (old.data) yield* cover(old.data, next.peek());
  for (const [key, state] of oldStates) {
    // After a whole response, a list that is as long will do: most dialects end no stream earlier.
    const mustBeDone = state === "done" && (old.hasNext || !key.endsWith(" "));
    while (mustBeDone && newStates().get(key) === "pending") yield;
  }
}

/** Returns a function that gives the state of each fragment and stream in a log, as it grows. */
function followStates(view: LogView): () => ReadonlyMap<string, FragmentState["state"]> {
  const states = new Map<string, FragmentState["state"]>();
  const keys: string[] = [];
  let count = 0;

  return () => {
    for (const entry of readLog(view, count)) {
      // A result that was handed over has no selections, so only its labels tell fragments apart.
      const { selection } = view.log[count++] as Partial<OpeningEntry>;
      // What a cut has failed counts as still pending.
      if (!("id" in entry) || (entry.state === "failed" && !entry.errors)) continue;
      const { id, path, kind, label, state } = entry;
      states.set((keys[id] ??= keyOf(path, selection ?? { kind, label })), state);
    }
    return states;
  };
}
