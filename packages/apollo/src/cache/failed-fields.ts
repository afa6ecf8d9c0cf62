// Which stored fields will not come, and why. `useDeferredFragment` asks.

import { toGraphQLError } from "../errors.ts";
import { announceFailures, type Failure, failuresOf } from "../failures.ts";
import type { Ticket } from "../tickets.ts";
import { type Fields, isContainer } from "../values.ts";
import type { History } from "./history.ts";
import type { ReadOptions } from "./internals.ts";
import type { Ledger } from "./ledger.ts";
import { type OpenResponse, type Part, readingOf } from "./response.ts";

export interface FieldFailure extends Failure {
  readonly ticket: Ticket;
  readonly id: string;
  /** Its query. */
  readonly reading: ReadOptions;
}

/** A field's first error stands, until a response takes the field on again. */
function noteFailure(response: OpenResponse, { id, name, value }: History, error: unknown): void {
  const { ledger, ticket, hasCachedTail } = response;
  if (ledger.failures.get(`${id} ${name}`)?.ticket === ticket) return;
  const isShortList = isContainer(value) && !hasCachedTail;
  ledger.failures.set(`${id} ${name}`, {
    ticket,
    id,
    reading: readingOf(response),
    error,
    isShortList,
  });
  failuresOf(ledger.cache).find ??= (options) => findFailure(ledger, options);
}

export function forgetFailure(response: OpenResponse, { id, name }: History): void {
  const { failures } = response.ledger;
  if (failures.size === 0) return;
  const isOwn =
    failures.get(`${id} ${name}`)?.ticket === response.ticket && response.errorCount > 0;
  if (!isOwn) failures.delete(`${id} ${name}`);
}

/** A failure holds its whole response, so it is collected with its entity, or with its query's watchers. */
export function collectFailures(ledger: Ledger): void {
  const { failures, readings } = ledger;
  const store = ledger.store();
  const lines = new Set(Array.from(failures.values(), ({ ticket }) => ticket.line));
  for (const [key, { id, reading }] of failures) {
    if (id === "ROOT_QUERY" ? !readings.isWatched(reading) : !store.has(id)) failures.delete(key);
  }
  for (const { ticket } of failures.values()) lines.delete(ticket.line);
  // Only a line that ended in a failure is still on the transport's books.
  for (const line of lines) if (line?.open.length === 0 && line.latest?.hasFailed) line.forget();
}

/** Notes each awaited field or short list that the path of a new error leads through. */
export function noteErrors(response: OpenResponse, { data, errors }: Part): void {
  const { ledger, references, steps } = response;
  for (const error of errors.slice(response.errorCount)) {
    let object = data as Fields | undefined;
    error.path?.forEach((key, depth, path) => {
      const value = object?.[key];
      const [reference] = references.get(object!)?.values() ?? [];
      const lacksItem = Array.isArray(value) && value[path[depth + 1] as number] === undefined;
      for (const history of ledger.histories.ofEntity(reference?.__ref as string)) {
        if (steps.get(history)?.key !== key || (value !== undefined && !lacksItem)) continue;
        noteFailure(response, history, toGraphQLError([error], data));
      }
      object = value as Fields | undefined;
    });
  }
  if (errors.length > response.errorCount) announceFailures(ledger.cache);
  response.errorCount = errors.length;
}

/** Notes all that a response which has ended in an error did not bring. */
export function noteRest(response: OpenResponse, last: Part | undefined, error: unknown): void {
  for (const [history, { isUnfinished }] of response.steps) {
    // A deferred field of an object without an id has no history, so that of the object stands in.
    const mayHoldOne = last?.hasPendingFragments && holdsObject(history.value);
    if (isUnfinished || mayHoldOne) noteFailure(response, history, error);
  }
}

const holdsObject = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(holdsObject) : !!(value as Fields | null)?.__typename;

function findFailure(ledger: Ledger, options: ReadOptions): Failure | undefined {
  const { failures, histories, readings } = ledger;
  let nearby: Failure | undefined;
  for (const [id, name] of failures.size > 0 ? readings.trace(options) : []) {
    const failure = failures.get(`${id} ${name}`);
    if (!failure || !stands(failure)) continue;
    const value = ledger.store().get(id, name!);
    if (value === undefined || histories.find(id, name!)?.unfinished[0]) return failure;
    if (holdsObject(value)) nearby ??= { error: failure.error, isShortList: false };
  }
  return nearby;
}

/** A failure does not count while its query is being asked again. */
function stands({ ticket }: FieldFailure): boolean {
  const latest = ticket.line?.latest ?? ticket;
  return latest === ticket || !!(latest.isOver && latest.hasFailed);
}
