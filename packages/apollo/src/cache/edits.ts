// Turns what the app does to the cache, and what plain responses write to it, into steps.

import type { InMemoryCache } from "@apollo/client/core";
import { equal } from "@wry/equality";
import { now } from "../clock.ts";
import { type Fields, idOf, isContainer, isFields } from "../values.ts";
import { type History, type Step, toEdit } from "./history.ts";
import type { FieldWrite, WriteOptions, WriteVisitor } from "./internals.ts";
import type { Ledger } from "./ledger.ts";

interface Details {
  storeFieldName: string;
  readField: (...args: unknown[]) => unknown;
  toReference: (value: unknown, mergeIntoStore?: boolean) => Fields | undefined;
}
type Modifier = (value: unknown, details: Details) => unknown;

export interface ModifyOptions {
  id?: string;
  fields: Modifier | Record<string, Modifier | undefined>;
  broadcast?: boolean;
}

export interface EvictOptions {
  id?: string;
  fieldName?: string;
  args?: Fields;
}

/** The name of a stored field without its arguments. */
const fieldNameOf = (name: string): string => /^\w*/.exec(name)![0];

/** The roots of other operations than queries, whose fields are no shared state. */
export const isScratch = (id: string): boolean => /^ROOT_(MUTATION|SUBSCRIPTION)$/.test(id);

/** Apollo writes what a server sent with `extensions`. `updateQuery` passes them on with the app's data. */
export const isAnswer = (options: WriteOptions): boolean =>
  ("extensions" in options && !("returnPartialData" in options)) ||
  "overwrite" in options ||
  isScratch(options.dataId ?? "");

/** Whether `fetchMore` is writing. A query's own write has the key `overwrite`. */
export const isPage = (options: WriteOptions): boolean =>
  "extensions" in options && !("overwrite" in options) && !isScratch(options.dataId ?? "");

export function toAnswer({ incoming, merge, page }: FieldWrite, options: WriteOptions) {
  return {
    kind: "answer" as const,
    page,
    isPage: !!page && isPage(options),
    isWhole: !merge || options.overwrite,
    apply: (existing: unknown) => (merge ? merge(existing, incoming) : incoming),
  };
}

/**
 * The step for a write of the app's, or none if it changes nothing: an app that reads a query and
 * writes it back has said nothing about the fields that it left alone.
 */
export function toAppWrite(ledger: Ledger, history: History, write: FieldWrite): Step | undefined {
  const { value: before, steps } = history;
  const { incoming, merge } = write;
  const after = merge ? merge(before, incoming) : incoming;
  // The app may have meant to remove or change an item that has yet to come.
  if (isContainer(before) && history.unfinished.length > 0) ledger.suspect(history);
  if (before !== undefined && equal(before, after)) return undefined;
  if (isContainer(before) && steps.some(({ response }) => response)) return toEdit(before, after);
  return {
    kind: "edit",
    time: now(),
    isWhole: !merge,
    apply: (existing) => (merge && existing !== before ? merge(existing, incoming) : after),
  };
}

/**
 * The time at which an answer counts for one field, which is as a rule its own. Without directives
 * some requests would not have been made, and they must not disturb a list that has further pages.
 */
export function placeAnswer(
  ledger: Ledger,
  { id, name, steps, value }: History,
  { page }: FieldWrite,
  options: WriteOptions,
  time: number,
): number | undefined {
  // A page must not pass for the whole of a list that was removed.
  if (isPage(options) && ledger.isDropped(id, name)) return undefined;
  const isNeedless = ledger.readings.pagedLists.get(options.variables!)?.has(`${id} ${name}`);
  if (!isNeedless || options.overwrite || !page || value === undefined) return time;
  // It takes the place of the same page if that is still open. Otherwise the cache has that page.
  const twin = steps.find((step) => step.page === page && step.time < time && step.response);
  return twin && twin.time - 0.5;
}

/** Takes a write that is not part of an open response. */
export function recordWrite(ledger: Ledger, options: WriteOptions): WriteVisitor {
  const { histories } = ledger;
  return {
    entity(id, fields) {
      const store = ledger.store();
      const values: Fields = {};
      const written: [History, Step | undefined][] = [];
      for (const [name, write] of fields) {
        const history = histories.open(id, name);
        // A field that was collected since is gone for this write too.
        history.value = store.get(id, name);
        const time = now();
        const place = placeAnswer(ledger, history, write, options, time);
        if (place !== time) {
          const answer = { ...toAnswer(write, options), time: place!, askedAt: time };
          if (place && histories.write(id, [[history, answer]])) histories.replay(history);
          continue;
        }
        const step: Step | undefined = isAnswer(options)
          ? { ...toAnswer(write, options), time }
          : toAppWrite(ledger, history, write);
        if (step) values[name] = step.apply((step.before = history.value));
        written.push([history, step]);
      }
      store.merge(id, values);
      for (const [history, step] of written) {
        if (step && !isScratch(id)) histories.append(history, step);
      }
    },
  };
}

/** Does a `cache.modify`, and keeps its modifiers, to apply them to what arrives later. */
export function recordModify(ledger: Ledger, options: ModifyOptions): boolean {
  const { id = "ROOT_QUERY", fields } = options;
  const time = now();
  const modifierOf = (name: string) =>
    typeof fields === "function" ? fields : (fields[name] ?? fields[fieldNameOf(name)]);
  /** What each modifier last took, unless it read a field that was missing, and what it left. */
  const outcomes = new Map<string, { from: unknown; to?: unknown }>();

  function run(value: unknown, details: Details, isReplay: boolean): unknown {
    const { storeFieldName: name, readField, toReference } = details;
    const outcome = { from: value };
    outcomes.set(name, outcome);
    const modified = modifierOf(name)!(value, {
      ...details,
      readField(...args) {
        const read = readField(...args);
        if (read === undefined) outcome.from = read;
        return read;
      },
      toReference(object, mergeIntoStore) {
        const stored = toReference(object)?.__ref as string;
        return toReference(object, mergeIntoStore && !(isReplay && ledger.store().has(stored)));
      },
    });
    return isReplay ? withoutRepeats(modified, value) : modified;
  }

  const modifyWhere = (isWanted: (name: string) => unknown, isReplay: boolean) =>
    ledger.original.modify({
      ...options,
      broadcast: false,
      fields: (value, details) =>
        isWanted(details.storeFieldName) ? run(value, details, isReplay) : value,
    });

  function toStep(name: string): Step | undefined {
    if (!modifierOf(name)) return undefined;
    const step: Step = {
      kind: "edit",
      time,
      apply(existing) {
        if (existing === undefined) return existing;
        if (equal(outcomes.get(name)?.from, existing)) return outcomes.get(name)!.to;
        const store = ledger.store();
        store.merge(id, { [name]: existing });
        ledger.asReplay(() => modifyWhere((other) => other === name, true));
        const modified = (outcomes.get(name)!.to = store.get(id, name));
        // A value that the server worked out late, such as a count, may already reflect this edit.
        if (!isContainer(existing) && !equal(existing, modified)) {
          ledger.suspect(ledger.histories.find(id, name)!);
        }
        return modified;
      },
    };
    return step;
  }

  return ledger.histories.act(id, toStep, () => {
    const isModified = modifyWhere(modifierOf, false);
    for (const [name, outcome] of outcomes) outcome.to = ledger.store().get(id, name);
    return isModified;
  });
}

/** A modifier that adds an item has no more to do once the response itself has brought that item. */
function withoutRepeats(modified: unknown, existing: unknown): unknown {
  if (modified === existing) return modified;
  if (Array.isArray(modified) && Array.isArray(existing)) {
    const [items, ids] = [new Set<unknown>(existing), new Set(existing.map(idOf))];
    const kept = new Set(modified.filter((item) => items.has(item)).map(idOf));
    const isRepeat = (item: unknown) =>
      !items.has(item) && idOf(item) && ids.has(idOf(item)) && kept.has(idOf(item));
    return modified.some(isRepeat) ? modified.filter((item) => !isRepeat(item)) : modified;
  }
  // `DELETE` is an empty object, which Apollo knows by its identity.
  if (!isFields(modified) || !isFields(existing) || equal(modified, {})) return modified;
  const entries = Object.entries(modified);
  return Object.fromEntries(entries.map(([key, v]) => [key, withoutRepeats(v, existing[key])]));
}

export const toRemoval = (time: number): Step => ({
  kind: "removal",
  time,
  isWhole: true,
  apply: () => undefined,
});

/** Does a `cache.evict`, and has it apply to what arrives later too. */
export function recordEvict(
  ledger: Ledger,
  { id = "ROOT_QUERY", fieldName, args }: EvictOptions,
  evict: () => boolean,
): boolean {
  const time = now();
  const { policies } = ledger.cache as InMemoryCache;

  function isEvicted(name: string): boolean {
    if (!fieldName) return true;
    if (!args) return name === fieldName || fieldNameOf(name) === fieldName;
    const typename = ledger.store().get(id, "__typename") as string | undefined;
    return name === policies.getStoreFieldName({ typename, fieldName, args });
  }
  return ledger.histories.act(id, (name) => (isEvicted(name) ? toRemoval(time) : undefined), evict);
}
