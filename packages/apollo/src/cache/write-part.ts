// Writes one result of an open response, as steps of the time at which the response began.

import type { Path } from "@tranche/core";
import { fill, type IsGrowing } from "../fill.ts";
import { type Fields, isContainer, isFields, mapPaths } from "../values.ts";
import { isAnswer, isPage, isScratch, placeAnswer, toAnswer, toAppWrite } from "./edits.ts";
import { forgetFailure } from "./failed-fields.ts";
import type { History, Step } from "./history.ts";
import { type FieldWrite, visitWrite } from "./internals.ts";
import type { OpenResponse, OwnStep, Part } from "./response.ts";

/** Fields of one entity: their keys in the result, by their names in the store. */
type Keys = Map<string, string>;

/** Skips the entities that have not changed. `onWritten` gets the fields that others have written too. */
export function writePart(
  response: OpenResponse,
  part: Part,
  onWritten: (contested: Set<History>) => void,
): unknown {
  const { ledger, steps, references, selectionSets, passedOver, time } = response;
  const { histories } = ledger;
  const { askedAt, hasNext } = part;
  const options = response.options!;
  const isServers = isAnswer(options);
  /** For each entity: its short lists, at any depth, and its awaited fields. */
  const shortLists = new Map<string, Keys>();
  const awaited = new Map<string, Keys>();
  const listsBelow: [name: string, key: string][] = [];
  const contested = new Set<History>();
  let paths: Map<unknown, Path> | undefined;

  function toStep(history: History, field: FieldWrite, lists: Keys | undefined): Step | undefined {
    const { id, name, value: shown } = history;
    const step = steps.get(history) ?? ({} as OwnStep);
    const isRefused = field.page && response.ticket.isDetached && isPage(options);
    const place = isRefused ? 0 : step.time || placeAnswer(ledger, history, field, options, time);
    response.isEdited ||= place !== time;
    if (!place) passedOver.add(`${id} ${name}`);
    if (!place || (field.page && passedOver.has(`${id} ${name}`))) return undefined;

    const isSameAttempt = step.askedAt === askedAt;
    // Most fields of a changed entity are scalars that it had before.
    const isUnchanged = isSameAttempt && !field.merge && field.incoming === step.incoming;
    if (isUnchanged && !step.isUnfinished && history.value !== undefined) {
      if (ledger.store().get(id, name) === history.value) return undefined;
    }
    forgetFailure(response, history);
    const isGrowing: IsGrowing = (_, key) => lists?.has(key) ?? false;
    // An entity that the result has twice is written only from where it changed.
    const incoming =
      hasNext && isSameAttempt && response.needsWholeWrite
        ? fill(field.incoming, step.incoming, () => false, name)
        : field.incoming;
    const isShort = !!lists && holdsList(incoming, name, lists);
    const change = isServers
      ? toAnswer({ ...field, incoming }, options)
      : toAppWrite(ledger, history, field);
    if (!change) return undefined;

    step.apply = (existing) => {
      const value = change.apply(existing);
      const filled =
        hasNext && !step.keepShown ? fill(value, existing, isGrowing, name, incoming) : value;
      // Fetching the query again would not bring the fragments of a later page.
      const isOwed = !!step.isPage && part.hasPendingFragments;
      step.isUnfinished =
        isShort || !!step.keepShown || filled !== value || part.hasOldData || isOwed;
      response.hasCachedTail ||= filled !== value;
      response.needsWholeWrite ||= step.isUnfinished && (!isShort || filled !== value);
      return filled;
    };
    // A response to asking again passes over the answers that it has overtaken, which are on show.
    step.keepShown =
      hasNext && askedAt > place && isContainer(shown)
        ? (value, older) => fill(value, older, isGrowing, name)
        : undefined;
    step.kind = "answer";
    step.time = place;
    step.askedAt = askedAt;
    step.response = response;
    step.incoming = incoming;
    step.isDoubted &&= isSameAttempt;
    step.key = lists?.get(name);
    step.isWhole = change.isWhole;
    // What `updateQuery` makes of a page is a page of its own.
    step.page = isServers ? change.page : `${time}`;
    step.isPage = isServers ? change.isPage : isContainer(shown);
    steps.set(history, step);
    return step;
  }

  function toAwaited(history: History, key: string): Step | undefined {
    const step = steps.get(history);
    if (step?.askedAt === askedAt || !isServers) return undefined;
    forgetFailure(response, history);
    // An earlier attempt's value stays on show, but no longer counts as the answer.
    if (step) return Object.assign(step, { isDoubted: true, key });
    const own: OwnStep = {
      kind: "awaited",
      time,
      askedAt,
      response,
      key,
      apply,
      isUnfinished: true,
    };
    steps.set(history, own);
    return own;
  }

  return visitWrite(ledger.cache, () => ledger.original.write(options), {
    object({ result, selectionSet, path }, normalize) {
      const known = references.get(result);
      if (known?.has(selectionSet)) return known.get(selectionSet)!;
      const from = listsBelow.length;
      const [stored, fields] = normalize();
      const id = stored.__ref as string | undefined;
      for (const { name, key, isAwaited } of fields) {
        path ??= (paths ??= mapPaths(options.result)).get(result)!;
        if (!isAwaited && part.isShort([...path, key])) listsBelow.push([name, key]);
        if (isAwaited && id) awaited.set(id, (awaited.get(id) ?? new Map()).set(name, key));
      }
      if (!id) return stored;
      references.set(result, (known ?? new Map<object, Fields>()).set(selectionSet, stored));
      response.needsWholeWrite ||= (selectionSets.get(id) ?? selectionSet) !== selectionSet;
      selectionSets.set(id, selectionSet);
      if (listsBelow.length > from) {
        shortLists.set(id, new Map([...(shortLists.get(id) ?? []), ...listsBelow.splice(from)]));
      }
      return stored;
    },

    entity(id, fields) {
      const changes: [History, Step][] = [];
      for (const [name, field] of fields) {
        if (isScratch(id)) {
          ledger.store().merge(id, { [name]: toAnswer(field, options).apply(undefined) });
          continue;
        }
        const history = histories.open(id, name);
        const step = toStep(history, field, shortLists.get(id));
        if (step) changes.push([history, step]);
      }
      awaited.get(id)?.forEach((key, name) => {
        const history = histories.open(id, name);
        const step = toAwaited(history, key);
        if (step) changes.push([history, step]);
      });
      for (const history of histories.write(id, changes)) contested.add(history);
    },

    end() {
      // An edit that read a field before it came can be worked out now.
      for (const history of hasNext ? [] : steps.keys())
        if (history.steps[1]) contested.add(history);
      for (const history of contested) histories.replay(history);
      onWritten(contested);
    },
  });
}

const apply = (existing: unknown) => existing;

/** Whether a stored value is, or has within it, a list under one of these names. */
function holdsList(value: unknown, name: string, lists: Keys): boolean {
  if (Array.isArray(value)) return lists.has(name) || value.some((v) => holdsList(v, name, lists));
  if (!isFields(value) || !value.__typename) return false;
  return Object.keys(value).some((key) => holdsList(value[key], key, lists));
}

/** Runs `update` with the lists and objects of a response as they were before it. */
export function withoutResponse<T>(response: OpenResponse, update: () => T): T {
  const { histories } = response.ledger;
  const rewound = [...response.steps.keys()].filter(({ value }) => isContainer(value));
  for (const history of rewound) {
    const { steps } = history;
    history.steps = steps.filter(({ time }) => time < response.time);
    histories.replay(history);
    history.steps = steps;
  }
  response.references = new WeakMap();
  try {
    return update();
  } finally {
    for (const history of rewound) histories.replay(history);
  }
}
