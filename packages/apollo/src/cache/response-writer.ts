// Writes the results of one operation as steps of the time at which its response began, and takes
// what is unfinished out of the cache when the response is over.

import type { GraphQLFormattedError, Path } from "@tranche/core";
import { now } from "../clock.ts";
import type { Ending, Ticket } from "../tickets.ts";
import { fill, type IsGrowing } from "../fill.ts";
import { type Fields, isContainer, isFields, mapPaths } from "../values.ts";
import { toGraphQLError } from "../errors.ts";
import { announceFailures } from "../failures.ts";
import { noteFailure } from "./failed-fields.ts";
import {
  isAnswer,
  isPage,
  isScratch,
  placeAnswer,
  toAnswer,
  toAppWrite,
  toRemoval,
} from "./edits.ts";
import type { History, Step } from "./history.ts";
import {
  type FieldWrite,
  optionsOf,
  visitWrite,
  type Watch,
  type WriteOptions,
} from "./internals.ts";
import type { Ledger, OpenResponse, ResultWrite } from "./ledger.ts";

/** What the link can do for a writer. A response that Next.js replays has no link. */
export interface Channel {
  /** Emits the last result again, so that its watchers read the cache again. */
  repeat(): void;
  askAgain(): void;
  /** How long after the link's end its last result may still reach the handler. */
  readonly patienceMs: number;
}

/** One result, as the handler describes it. */
export interface Part {
  /** Greater for a later result. */
  readonly sequence: number;
  /** When its response began. It is greater for a response to asking again. */
  readonly askedAt: number;
  readonly hasNext: boolean;
  readonly data: unknown;
  /** A failed fragment counts as pending. */
  readonly hasPendingFragments: boolean;
  /** Some of its data is still that of an attempt that a link has given up. */
  readonly hasOldData: boolean;
  /** All so far. */
  readonly errors: readonly GraphQLFormattedError[];
  /** Whether the list at a path is a stream that is open or has failed. */
  readonly isShort: (path: Path) => boolean;
  /** The objects that must be written although they have not changed. */
  readonly revisit: readonly object[];
}

/** A step of this response, with what it was made of. */
interface OwnStep extends Step {
  incoming?: unknown;
  /** The field's key in the result, if it is awaited or a short list. */
  key?: string | undefined;
}

export interface ResponseWriter {
  /** When the app last did something that only a new response can make right. */
  doubtedAt: number;
  /** Later writes have mixed with its data, which Apollo could then not hide by the response's paths. */
  readonly isEdited: boolean;
  /** It has kept cached data in the place of some that has yet to arrive. */
  hasCachedTail: boolean;
  /** The cache that it writes to, once it has met one. */
  ledger?: Ledger;
  /** The link is sending the operation. */
  begin(ledger: Ledger, channel: Channel): void;
  /** The handler has a result, which Apollo may now write. */
  prepare(part: Part): ResultWrite;
  /** The link or the replay is over. */
  end(ending: Ending): void;
}

export function createResponseWriter(ticket: Ticket): ResponseWriter {
  const steps = new Map<History, OwnStep>();
  /** The reference that each object of a result was stored under, for each of its selection sets. */
  let references = new WeakMap<object, Map<object, Fields>>();
  const selectionSets = new Map<string, object>();
  /** The fields in which it has no place. */
  const passedOver = new Set<string>();
  let ledger: Ledger | undefined;
  let channel: Channel | undefined;
  let handled: Part | undefined;
  let written: Part | undefined;
  let errorCount = 0;
  /** Set while the link is over and the handler has yet to get the last result. */
  let patience: ReturnType<typeof setTimeout> | undefined;
  /** The time of its steps. */
  let time = 0;
  /** Results up to this one are of a response that has been closed. */
  let closedAt = 0;
  /** A shortcut was taken that the last result must not keep: it is then written whole. */
  let needsWholeWrite = false;
  let checkedAt = 0;
  let lastReading: unknown;
  let isCheckDue = false;
  /** The fields that `without` has taken back. */
  let rewound: History[] = [];

  const response = {
    since: 0,
    isEdited: false as boolean,
    options: undefined as WriteOptions | undefined,

    hearOfChange(hasLostEntities: boolean): void {
      if (hasLostEntities) references = new WeakMap();
      // Apollo tells a watcher nothing of the cache while its own response is open.
      if (isCheckDue || !isQuery()) return;
      isCheckDue = true;
      void Promise.resolve().then(() => {
        isCheckDue = false;
        if (isOpen() && read().result !== lastReading) channel?.repeat();
      });
    },

    doubt(history?: History): void {
      const step = history && steps.get(history);
      if (step && !step.isDoubted) {
        step.isDoubted = true;
        history.unfinished.push(step);
      }
      writer.doubtedAt = now();
      channel?.askAgain();
    },
  } satisfies OpenResponse & Step["response"];

  const isOpen = () => ledger?.responses.has(response) ?? false;
  const isQuery = () => !!response.options && "overwrite" in response.options;
  const reading = () => {
    const { query, variables } = response.options!;
    return { query, variables, optimistic: true, returnPartialData: true };
  };
  const read = () => ledger!.original.diff(reading());

  /** Begins to record. After a link's retry, a merged field starts from what it was before the first try. */
  function open(cacheLedger: Ledger, since: number): void {
    if (isOpen()) return;
    ledger = writer.ledger = cacheLedger;
    for (const [{ id, name, value }, { page, before }] of steps) {
      const isUntouched =
        !ledger.histories.find(id, name) && ledger.store().get(id, name) === value;
      if (page && isUntouched) ledger.histories.open(id, name).base = before;
    }
    steps.clear();
    time = 0;
    response.since = since;
    response.options = undefined;
    ledger.responses.add(response);
  }

  function toStep(history: History, field: FieldWrite, part: Part, lists?: Map<string, string>) {
    const { name, value: shown } = history;
    const { askedAt, hasNext } = part;
    const options = response.options!;
    const place = steps.get(history)?.time ?? placeAnswer(ledger!, history, field, options, time);
    response.isEdited ||= place !== time;
    if (!place || (field.page && passedOver.has(`${history.id} ${name}`))) {
      passedOver.add(`${history.id} ${name}`);
      return undefined;
    }
    const step = steps.get(history) ?? ({} as OwnStep);
    forgetFailure(history);
    const isSameResponse = step.askedAt === askedAt;
    const isGrowing: IsGrowing = (_, key) => lists?.has(key) ?? false;
    // An entity that the result has twice is written only from where it changed.
    const incoming =
      hasNext && isSameResponse && needsWholeWrite
        ? fill(field.incoming, step.incoming, () => false, name)
        : field.incoming;
    const isShort = !!lists && holdsList(incoming, name, lists);

    const change = isAnswer(options)
      ? toAnswer({ ...field, incoming }, options)
      : toAppWrite(ledger!, history, field);
    if (!change) return undefined;
    function apply(existing: unknown): unknown {
      const value = change!.apply(existing);
      const filled = hasNext ? fill(value, existing, isGrowing, name, incoming) : value;
      // Fetching the query again would not bring the fragments of a later page.
      const isOwed = !!step.isPage && part.hasPendingFragments;
      step.isUnfinished = isShort || filled !== value || part.hasOldData || isOwed;
      needsWholeWrite ||= isOwed;
      if (filled !== value) needsWholeWrite = writer.hasCachedTail = true;
      return filled;
    }
    if (hasNext && askedAt > place && isContainer(shown)) {
      // A response to asking again passes over the answers that it has overtaken, which are on show.
      completions.set(history, (value) => fill(value, shown, isGrowing, name));
    }
    const isDoubted = isSameResponse && step.isDoubted;
    const key = lists?.get(name);
    Object.assign(step, change, {
      time: place,
      askedAt,
      response,
      incoming,
      isDoubted,
      key,
      apply,
    });
    // `updateQuery` adds a page to what it is given, so a later response does not overtake it.
    if (!isAnswer(options))
      Object.assign(step, { kind: "answer", page: `${time}`, isPage: isContainer(shown) });
    steps.set(history, step);
    return step;
  }
  const completions = new Map<History, (value: unknown) => unknown>();

  function toAwaited(history: History, key: string, { askedAt }: Part): OwnStep | undefined {
    const step = steps.get(history);
    if (step?.askedAt === askedAt) return undefined;
    forgetFailure(history);
    // An earlier response's value stays on show, but no longer counts as the answer.
    if (step) return Object.assign(step, { isDoubted: true, key });
    const apply = (existing: unknown) => existing;
    const awaited: OwnStep = { kind: "awaited", time, askedAt, response, key, apply };
    awaited.isUnfinished = true;
    steps.set(history, awaited);
    return awaited;
  }

  function write(part: Part, options: WriteOptions): unknown {
    const { cache, histories, original } = ledger!;
    /** For each entity: its short lists, at any depth, and its awaited fields, by stored name. */
    const lists = new Map<string, Map<string, string>>();
    const awaited = new Map<string, [name: string, key: string][]>();
    const listsBelow: [name: string, key: string][] = [];
    const contested = new Set(rewound);
    let paths: Map<unknown, Path> | undefined;

    return visitWrite(cache, () => original.write(options), {
      object({ result, selectionSet, path }, normalize) {
        const known = references.get(result);
        if (known?.has(selectionSet)) return known.get(selectionSet)!;
        const from = listsBelow.length;
        const [stored, fields] = normalize();
        const id = stored.__ref as string | undefined;
        for (const { name, key, isAwaited } of fields) {
          path ??= (paths ??= mapPaths(options.result)).get(result)!;
          if (!isAwaited && part.isShort([...path, key])) listsBelow.push([name, key]);
          if (isAwaited && id) awaited.set(id, [...(awaited.get(id) ?? []), [name, key]]);
        }
        if (!id) return stored;
        references.set(result, (known ?? new Map<object, Fields>()).set(selectionSet, stored));
        needsWholeWrite ||= (selectionSets.get(id) ?? selectionSet) !== selectionSet;
        selectionSets.set(id, selectionSet);
        if (listsBelow.length > from) {
          lists.set(id, new Map([...(lists.get(id) ?? []), ...listsBelow.splice(from)]));
        }
        return stored;
      },

      entity(id, fields) {
        if (isScratch(id)) {
          const values = fields.map(([name, field]) => [
            name,
            toAnswer(field, options).apply(undefined),
          ]);
          return ledger!.store().merge(id, Object.fromEntries(values) as Fields);
        }
        const changes: [History, Step][] = [];
        for (const [name, field] of fields) {
          const history = histories.open(id, name);
          const step = toStep(history, field, part, lists.get(id));
          if (step) changes.push([history, step]);
        }
        for (const [name, key] of awaited.get(id) ?? []) {
          const history = histories.open(id, name);
          const step = isAnswer(options) && toAwaited(history, key, part);
          if (step) changes.push([history, step]);
        }
        for (const history of histories.write(id, changes)) contested.add(history);
      },

      end() {
        // An edit that read a field before it came can be worked out now.
        if (!part.hasNext) {
          for (const history of steps.keys()) if (history.steps[1]) contested.add(history);
        }
        for (const history of contested) histories.replay(history, completions.get(history));
        completions.clear();
        if (isQuery()) {
          recover(part, contested);
          lastReading = read().result;
        }
        noteErrors(part);
      },
    });
  }

  /** Asks again if others have left the query unreadable, as its watcher would without directives. */
  function recover({ askedAt, hasNext, errors }: Part, contested: Set<History>): void {
    const { histories, readings, changedAt } = ledger!;
    // Without a watcher, nothing would have been fetched again.
    if (!readings.isWatched(reading())) return;
    const isGone = (history: History) =>
      history.value === undefined && steps.get(history)?.after !== undefined;

    if (changedAt > checkedAt || [...contested].some(isGone)) {
      checkedAt = now();
      // What was evicted comes back, so that it stays on show until the new response has caught up.
      for (let isLost = [...steps.keys()].some(isGone); isLost && !read().complete;) {
        const lost = readings
          .trace(reading())
          .flatMap(([id, name]) =>
            name ? (histories.find(id, name) ?? []) : histories.ofEntity(id),
          )
          .filter(isGone);
        for (const history of new Set(lost)) revive(history, askedAt);
        isLost = lost.some((history) => !isGone(history));
      }
    }
    const isIncomplete = !hasNext && !errors[0] && changedAt > askedAt && !read().complete;
    if (isIncomplete && readings.trace(reading()).some(readings.isAbsent)) response.doubt();
  }

  function revive(history: History, askedAt: number): void {
    const removes = ({ time: at, before, after, kind }: Step) =>
      at > time && (kind === "removal" || (before !== undefined && after === undefined));
    const removedAt = history.steps.filter(removes).at(-1)?.time ?? 0;
    // The other pages of a merged field stay evicted.
    const isOtherPage = (step: Step) =>
      step.page && step.time < removedAt && step !== steps.get(history);
    history.steps = history.steps.filter((step) => !removes(step) && !isOtherPage(step));
    history.base = undefined;
    ledger!.histories.replay(history);
    if (removedAt > askedAt) response.doubt(history);
  }

  /** Removes what the response leaves unfinished. A page is taken back, and those before it stay. */
  function removeUnfinished(): void {
    for (const [history, step] of steps) {
      step.response = undefined;
      // A step without a response is this one's, or was handed over by a response that closed before.
      if (history.unfinished.every((other) => other.response)) continue;
      const at = history.steps.indexOf(step);
      const hasLaterPage = history.steps.slice(at + 1).some(({ page }) => page);
      const isOwnPage =
        isPage(response.options!) && history.unfinished.every((s) => s === step || s.response);
      const isTakenBack =
        isOwnPage &&
        !step.isDoubted &&
        (step.isPage ? !hasLaterPage : !step.page && step.kind === "awaited");
      const heirs = history.steps.filter((other) => other.response && !other.isPage);
      if (isTakenBack) history.steps.splice(at, 1);
      else if (heirs.length > 0) {
        // Another open response has the field too, so it stays on show until that one has mended it.
        const askedAt = Math.max(
          ...history.unfinished.map((other) => (other.response ? 0 : other.askedAt!)),
        );
        for (const heir of heirs) if (heir.askedAt! < askedAt) heir.response!.doubt(history);
        continue;
      } else {
        history.steps.push(toRemoval(now()));
        if (history.steps.some(({ page }) => page)) ledger!.drop(history.id, history.name);
      }
      ledger!.histories.replay(history);
      ledger!.changedAt = now();
    }
  }

  /** Another response's failure no longer counts once this one has taken the field on. */
  function forgetFailure({ id, name }: History): void {
    const { failures } = ledger!;
    const key = failures.size > 0 && `${id} ${name}`;
    if (key && (failures.get(key)?.ticket !== ticket || errorCount === 0)) failures.delete(key);
  }

  function fail(history: History, error: unknown): void {
    const isShortList = isContainer(history.value) && !writer.hasCachedTail;
    noteFailure(ledger!, history, { ticket, error, isShortList });
  }

  /** Notes the failure of each awaited field or short list that an error's path leads through. */
  function noteErrors({ data, errors }: Part): void {
    for (const error of errors.slice(errorCount)) {
      let value = data as Fields | undefined;
      for (const key of error.path ?? []) {
        const [reference] = references.get(value!)?.values() ?? [];
        const isShort =
          Array.isArray(value?.[key]) &&
          !(value[key] as unknown[])[error.path![error.path!.indexOf(key) + 1] as number];
        for (const history of ledger!.histories.ofEntity(reference?.__ref as string)) {
          const hasFailed =
            steps.get(history)?.key === key && (value![key] === undefined || isShort);
          if (hasFailed) fail(history, toGraphQLError([error], data));
        }
        value = value?.[key] as Fields | undefined;
      }
    }
    errorCount = errors.length;
  }

  /** The response is over, whether it ended, failed or was left. */
  function close(error?: unknown): void {
    if (!ticket.isOver) return;
    clearTimeout(patience);
    patience = undefined;
    closedAt = now();
    if (!isOpen()) return;
    const { original, readings } = ledger!;
    for (const [history, step] of error ? steps : []) {
      // A deferred field of an object without an id has no history of its own.
      if (step.isUnfinished || isContainer(history.value)) fail(history, error);
    }
    // A fragment has no way to fetch, so it keeps what it shows. A watcher that ignores errors
    // would fetch, and fail, for ever.
    const onWatchUpdated = (watch: Watch) =>
      !!watch.watcher && !(error && optionsOf(watch).errorPolicy === "ignore");
    const hasUnfinished = [...steps.keys()].some(({ unfinished }) => unfinished[0]);
    readings.release();
    if (hasUnfinished) original.batch({ update: removeUnfinished, onWatchUpdated });
    else removeUnfinished();
    ledger!.close(response);
    announceFailures(ledger!.cache);
    // Apollo has dropped what the cache told a watcher while its `fetchMore` was open, and tells
    // none that a field which it awaits from this response will not come.
    const isPaging = response.options && isPage(response.options);
    const isDoubted = writer.doubtedAt > written?.askedAt!;
    if (isPaging || isDoubted || hasUnfinished) readings.wakeQueries(onWatchUpdated);
  }

  function closeAfter(error: unknown): void {
    ticket.hasFailed = !!error;
    // Its watchers must have the error first, or they would fetch what is removed.
    if (error) void Promise.resolve().then(() => close(error));
    else close();
  }

  const graphQLErrorOf = (part?: Part) => part?.errors[0] && toGraphQLError(part.errors, part.data);

  const writer: ResponseWriter = {
    doubtedAt: 0,
    get isEdited() {
      return response.isEdited;
    },
    hasCachedTail: false,

    begin(cacheLedger, link) {
      handled = undefined;
      channel = link;
      open(cacheLedger, now());
    },

    prepare(part) {
      if (part.sequence >= (handled?.sequence ?? 0)) handled = part;
      if (patience && !part.hasNext)
        void Promise.resolve().then(() => closeAfter(graphQLErrorOf(part)));
      const isStale = () => part.sequence < (written?.sequence ?? 0) || part.sequence <= closedAt;
      return {
        without(update) {
          if (!isOpen() || isStale()) return update();
          const { histories } = ledger!;
          rewound = [...steps.keys()].filter(({ value }) => isContainer(value));
          for (const history of rewound) {
            const all = history.steps;
            history.steps = all.filter((step) => step.time < time);
            histories.replay(history);
            history.steps = all;
          }
          references = new WeakMap();
          try {
            return update();
          } finally {
            for (const history of rewound.splice(0)) histories.replay(history);
          }
        },

        write(cacheLedger, options) {
          cacheLedger.readings.beforeAnswer(options, part.hasNext);
          if (isStale()) return undefined;
          open(cacheLedger, part.askedAt);
          time ||= part.askedAt;
          const isNew = part.askedAt !== written?.askedAt;
          const overwrite = options.overwrite || response.options?.overwrite;
          const isWhole = !part.hasNext && needsWholeWrite;
          if (isNew || isWhole || overwrite !== response.options?.overwrite) {
            references = new WeakMap();
          }
          if (isNew) errorCount = 0;
          needsWholeWrite ||= part.hasOldData;
          for (const object of part.revisit) references.delete(object);
          written = part;
          response.options = overwrite ? { ...options, overwrite } : options;
          try {
            return write(part, response.options);
          } catch (error) {
            // `keyFields` or a merge function may need a field that is deferred. If the fault is any
            // other, the last result meets it again.
            if (!part.hasNext) throw error;
            references = new WeakMap();
            return undefined;
          }
        },
      };
    },

    end(ending) {
      const patienceMs = channel?.patienceMs;
      channel = undefined;
      if (typeof ending === "object") closeAfter(ending.error);
      else if (ending === "left" || handled?.hasNext === false) closeAfter(graphQLErrorOf(handled));
      else patience = setTimeout(close, patienceMs);
    },
  };
  return writer;
}

/** Whether a stored value is, or has within it, a list under one of these names. */
function holdsList(value: unknown, name: string, lists: Map<string, string>): boolean {
  if (Array.isArray(value)) return lists.has(name) || value.some((v) => holdsList(v, name, lists));
  if (!isFields(value) || !value.__typename) return false;
  return Object.keys(value).some((key) => holdsList(value[key], key, lists));
}
