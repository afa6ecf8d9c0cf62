// A response counts as written whole at the moment of its first payload. So while one is open, each
// stored field has a history: the steps that changed it, in that order. A late part takes its place
// among them, and the later steps are applied to it again.

import { equal } from "@wry/equality";
import { now } from "../clock.ts";
import { type Fields, isContainer, withoutDuplicates } from "../values.ts";
import type { Store } from "./internals.ts";
import { rebase } from "./rebase.ts";

/** One change to one stored field. */
export interface Step {
  /**
   * An answer comes from a server, and an edit or a removal from the app. An awaited step holds the
   * place of a deferred field, and changes nothing.
   */
  kind: "answer" | "edit" | "removal" | "awaited";
  time: number;
  apply: (existing: unknown) => unknown;
  /** It takes no account of the existing value. */
  isWhole?: boolean | undefined;
  /** For an answer that is merged: its arguments. */
  page?: string | undefined;
  /** Fills the field's new value in from the one on show, whatever steps made that. */
  keepShown?: ((value: unknown, shown: unknown) => unknown) | undefined;
  /** `fetchMore` brought it. */
  isPage?: boolean | undefined;
  /** When its data was asked for, which is later than `time` if the query was sent again. */
  askedAt?: number;
  /** While its response is open: that response. */
  response?: Doubter | undefined;
  /** What it leaves must not pass for the server's whole answer. */
  isUnfinished?: boolean;
  /** The app has acted on it in a way that only a new answer can make right. */
  isDoubted?: boolean | undefined;
  /** What it last took and gave. */
  before?: unknown;
  after?: unknown;
  /** The field's value after it, which is another than `after` if it has been overtaken. */
  outcome?: unknown;
}

export interface Doubter {
  /** A later step has changed one of its lists, or filled in a field that it has yet to bring. */
  isEdited: boolean;
  /** Only a new response can make this field right, or without one, the query. */
  doubt(history?: History): void;
}

export interface History {
  readonly id: string;
  readonly name: string;
  /** What the field held before the first step. */
  base: unknown;
  steps: Step[];
  /** What the steps add up to. */
  value: unknown;
  /** The unfinished or doubted steps that no later one has replaced. */
  unfinished: Step[];
}

/** Something done to a whole entity. It gives the step for each field that it concerns. */
export type Action = (name: string) => Step | undefined;

export type Histories = ReturnType<typeof createHistories>;

export function createHistories(getStore: () => Store) {
  const entities = new Map<string, Map<string, History>>();
  /** Kept for the fields that have yet to arrive. */
  const actions = new Map<string, { time: number; action: Action }[]>();

  const find = (id: string, name: string) => entities.get(id)?.get(name);

  function open(id: string, name: string): History {
    const stored = getStore().get(id, name);
    let history = find(id, name);
    if (!history) {
      const steps = actions.get(id)?.flatMap(({ action }) => action(name) ?? []) ?? [];
      history = { id, name, base: stored, steps, value: stored, unfinished: [] };
      entities.set(id, (entities.get(id) ?? new Map<string, History>()).set(name, history));
    } else if (stored !== undefined && !equal(stored, history.value)) {
      // It was changed by a way that leaves no step, such as `toReference` or `restore`.
      append(history, toEdit(history.value, stored));
    }
    return history;
  }

  /** Works a field out from its steps, and stores it. */
  function replay(history: History): void {
    const { id, name } = history;
    const store = getStore();
    // The store parses custom scalars as it takes them, and later steps must get them so.
    const put = (value: unknown) => (store.merge(id, { [name]: value }), store.get(id, name));
    const wasStored = store.has(id);
    const value = addUp(history, (each) => (each === undefined ? each : put(each)));
    // Working it out may have brought an evicted entity back.
    if (value === undefined && !wasStored) store.delete(id);
    // A page that follows an unfinished one may not find its place, and be appended a second time.
    const mayRepeat = history.unfinished[0] && history.steps.some(({ isPage }) => isPage);
    const keeper = history.steps.find(({ keepShown, response }) => keepShown && response);
    const whole = keeper ? keeper.keepShown!(value, history.value) : value;
    history.value =
      value === undefined && !wasStored ? value : put(mayRepeat ? withoutDuplicates(whole) : whole);
    noteEdited(history);
  }

  /** Notes a step that has just been applied to the store. */
  function append(history: History, step: Step): void {
    step.after = step.outcome = history.value = getStore().get(history.id, history.name);
    // A subscription may set one field many times, and only the last of those can matter.
    const last = history.steps.at(-1);
    if (step.isWhole && last?.kind === step.kind && last.isWhole && !last.askedAt) {
      step.before = history.steps.pop()!.before;
    }
    history.steps.push(step);
    noteEdited(history);
    history.unfinished = history.unfinished.filter((other) => !replaces(step, other));
  }

  function* list(): Generator<History> {
    for (const fields of entities.values()) yield* fields.values();
  }

  return {
    find,
    open,
    append,
    replay,
    list,
    ofEntity: (id: string): History[] => [...(entities.get(id)?.values() ?? [])],

    /** Adds the steps of one write to one entity. Returns the histories that are left to `replay`. */
    write(id: string, steps: [History, Step][]): History[] {
      const store = getStore();
      const values: Fields = {};
      const contested: History[] = [];
      for (const [history, step] of steps) {
        if (!history.steps.includes(step)) {
          const next = history.steps.findIndex(({ time }) => time > step.time);
          history.steps.splice(next < 0 ? Infinity : next, 0, step);
        }
        if (history.steps.length > 1 || step.keepShown) contested.push(history);
        else if (addUp(history) !== undefined) values[history.name] = step.after;
      }
      if (Object.keys(values).length > 0) store.merge(id, values);
      for (const name in values) find(id, name)!.value = store.get(id, name);
      return contested;
    },

    /** Notes an action on an entity. `perform` does it to the fields that are stored now. */
    act<T>(id: string, action: Action, perform: () => T): T {
      const store = getStore();
      const names = [...Object.keys(store.lookup(id) ?? {}), ...(entities.get(id)?.keys() ?? [])];
      const steps = [...new Set(names)].flatMap((name) => {
        const step = action(name);
        return step ? [{ history: open(id, name), step }] : [];
      });
      actions.set(id, [...(actions.get(id) ?? []), { time: now(), action }]);
      try {
        return perform();
      } finally {
        for (const { history, step } of steps) {
          step.before = history.value;
          append(history, step);
        }
      }
    },

    /** Forgets the steps that are older than `time`, before which nothing more can be written. */
    forgetBefore(time: number): void {
      for (const history of list()) {
        const count = history.steps.findIndex((step) => (step.askedAt ?? step.time) >= time);
        if (count < 0) entities.get(history.id)!.delete(history.name);
        else if (count > 0) history.base = history.steps.splice(0, count).at(-1)!.outcome;
      }
      for (const [id, fields] of entities) if (fields.size === 0) entities.delete(id);
      for (const [id, all] of actions) {
        const recent = all.filter((action) => action.time >= time);
        if (recent.length > 0) actions.set(id, recent);
        else actions.delete(id);
      }
    },
  };
}

/** The step for an edit of which only the outcome is known. */
export function toEdit(before: unknown, after: unknown): Step {
  return {
    kind: "edit",
    time: now(),
    before,
    after,
    apply: (existing) =>
      existing === undefined && before !== undefined
        ? existing
        : rebase(after, before, existing, true),
  };
}

function noteEdited({ steps, value }: History): void {
  const last = steps.filter(({ kind }) => kind !== "awaited").at(-1);
  for (const { response, time, kind } of steps) {
    if (response && last && time < last.time && (kind === "awaited" || isContainer(value))) {
      response.isEdited = true;
    }
  }
}

function addUp(history: History, settle = (value: unknown) => value): unknown {
  let value = history.base;
  let unfinished: Step[] = [];
  /** The answer that was asked for last. It reflects what the server did before that. */
  let freshest: Step | undefined;
  const hasShifted = () =>
    freshest &&
    history.steps.some(
      ({ kind, time }) => kind === "edit" && time > freshest!.time && time < freshest!.askedAt!,
    );

  for (const step of history.steps) {
    const { kind, page } = step;
    const isOvertaken = freshest && (step.askedAt ?? step.time) < freshest.askedAt!;
    if (isOvertaken && kind === "edit") {
      // The server may or may not know of this edit, so it is kept in a form that cannot count twice.
      value = step.outcome = rebase(step.after, step.before, value);
      continue;
    }
    // If the list has changed since, a later page no longer begins where the new one ends.
    const isOutdated = kind === "answer" && (page === freshest?.page || hasShifted());
    if (isOvertaken && (kind === "awaited" || isOutdated)) {
      if (kind === "answer" && !page) value = freshest!.after;
      step.after = step.outcome = value;
      continue;
    }

    step.before = value;
    value = step.after = step.outcome = settle(step.apply(value));
    if (kind === "answer" && step.askedAt && !isOvertaken) freshest = step;
    if (unfinished.length > 0) unfinished = unfinished.filter((other) => !replaces(step, other));
    if (step.isUnfinished || step.isDoubted) unfinished.push(step);
  }
  history.unfinished = unfinished;
  return value;
}

function replaces({ isWhole, kind, page }: Step, earlier: Step): boolean {
  return isWhole || (kind === "answer" && (earlier.page ?? page) === page);
}
