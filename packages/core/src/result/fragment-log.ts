import type { CollectedField } from "../plan/collect-fields.ts";
import type { Selection } from "../plan/selection.ts";
import type { FragmentState, GraphQLFormattedError, Path, Result } from "./result.ts";

// Listing every fragment for every result would be quadratic. So all results of one response share
// one append-only log of plain entries, and each remembers how long the log was when it was made.

type Errors = readonly GraphQLFormattedError[];

/** A fragment or stream has been met, or has left the `pending` state. */
export interface FragmentChange extends FragmentState {
  /** Counts from 1 within one response, or one event of a subscription. */
  readonly id: number;
  /** The fragment or stream that this one is nested in. */
  readonly parentId: number | undefined;
  /** If the query reaches it in further ways, what it is nested in on those: an id, or 0 for none. */
  readonly otherParentIds?: readonly number[] | undefined;
  /** Set if the server failed it. One that was lost to a transport failure has none. */
  readonly errors: Errors | undefined;
}

/** Opens the log of a response that has a plan. */
export interface PlanEntry {
  readonly kind: "plan";
  /** Every label in the query, in effect or not. */
  readonly labels: readonly string[];
  /** It does not cross a hand-over. */
  readonly outline?: Outline;
}

/** What the query's selections say, for those who have only a result. */
export interface Outline {
  readonly rootField: CollectedField;
  /** The labels of the directives that are not in effect. */
  readonly switchedOff: ReadonlySet<string>;
  /** Whether a `null` at a path cannot be a placeholder. */
  readonly isFinalNull: (path: Path) => boolean;
  /** Whether the query puts a fragment with a label on the object at a path, if its type matches. */
  readonly isSpreadAt: (label: string, path: Path) => boolean;
}

/** All fragments or streams with one label are done, or one of them has failed with `errors`. */
export interface LabelEntry {
  readonly kind: "label";
  readonly label: string;
  readonly errors: Errors | undefined;
  /** Whether the rest of the response can bring no further fragment or stream with this label. */
  readonly isClosed: boolean;
}

/** Without a plan: a patch was the first with its label, or reported a failure with `errors`. */
export interface PatchEntry {
  readonly kind: "patch";
  readonly label: string | undefined;
  readonly path: Path;
  readonly errors: Errors | undefined;
}

export type LogEntry = FragmentChange | PlanEntry | LabelEntry | PatchEntry;

/** The short form of a change to `pending`. */
export interface OpeningEntry extends Pick<
  FragmentChange,
  "id" | "parentId" | "otherParentIds" | "path"
> {
  readonly selection: Selection;
}

/**
 * An entry as the log holds it. A page can have 100,000 fragments, so their two usual changes have
 * short forms: a change to `done` is only the index of the fragment's opening entry.
 */
export type StoredEntry = LogEntry | OpeningEntry | number;

/** The part of a log that belongs to one result: its first `length` entries. */
export interface LogView {
  readonly log: readonly StoredEntry[];
  readonly length: number;
  /** What those entries add up to, once somebody has asked. */
  states?: FragmentState[];
}

const VIEW = Symbol.for("tranche.fragmentLog");
const NO_VIEW: LogView = { log: [], length: 0 };

/** One getter for all results, which lets the engine give them one shape. */
const FRAGMENTS = {
  get(this: Result): readonly FragmentState[] {
    const view = viewOf(this);
    if (!view.states) {
      view.states = [];
      for (const { id, kind, label, path, state } of fragmentChanges(undefined, this)) {
        view.states[id - 1] = { kind, label, path, state };
      }
    }
    return view.states;
  },
};

/** Makes a result of `data`, `errors` and the like, by adding the `fragments` that a log gives. */
export function createResult(fields: object, view: LogView): Result {
  // Configurable, or a proxy such as Vue's could not give a wrapper of its own for it.
  Object.defineProperty(fields, VIEW, { value: view, configurable: true });
  return Object.defineProperty(fields, "fragments", FRAGMENTS) as Result;
}

export function viewOf(result: Result): LogView {
  return (result as { [VIEW]?: LogView })[VIEW] ?? NO_VIEW;
}

/** A copy of a result with some of its fields replaced. */
export function amend(result: Result, fields: object): Result {
  return createResult({ ...result, ...fields }, viewOf(result));
}

/**
 * Whether `next` grew out of `previous`. It did not if it is a subscription's next event, or comes
 * from the response to a retry. Then it replaces `previous` whole.
 */
export function continues(previous: Result | undefined, next: Result): boolean {
  return previous !== undefined && viewOf(previous).log === viewOf(next).log;
}

/** The entries of a view in full, without the first `from`. */
export function readLog({ log, length }: LogView, from = 0): LogEntry[] {
  return log.slice(from, length).map((stored) => {
    const entry = (typeof stored === "number" ? log[stored] : stored) as LogEntry | OpeningEntry;
    if ("kind" in entry) return entry;
    const { id, parentId, otherParentIds, path, selection } = entry;
    const { kind, label } = selection;
    const state = entry === stored ? "pending" : "done";
    return { kind: kind!, id, parentId, otherParentIds, label, path, state, errors: undefined };
  });
}

/**
 * How the fragments and streams changed from one result to a later one, in order. An adapter uses
 * it in place of `fragments`, which lists them all each time.
 */
export function fragmentChanges(previous: Result | undefined, next: Result): FragmentChange[] {
  const from = continues(previous, next) ? viewOf(previous!).length : 0;
  return readLog(viewOf(next), from).filter((entry) => "id" in entry);
}
