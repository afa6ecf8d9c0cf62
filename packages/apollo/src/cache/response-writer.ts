// The life of one operation in the cache: from its request, through each result, to its end.

import { now } from "../clock.ts";
import { toGraphQLError } from "../errors.ts";
import { announceFailures } from "../failures.ts";
import type { Ending, Ticket } from "../tickets.ts";
import { isPage } from "./edits.ts";
import { noteErrors, noteRest } from "./failed-fields.ts";
import { optionsOf, type Watch, type WriteOptions } from "./internals.ts";
import type { Ledger, ResultWrite } from "./ledger.ts";
import { recover, removeUnfinished } from "./mend.ts";
import { type OpenResponse, type Part, readingOf } from "./response.ts";
import { withoutResponse, writePart } from "./write-part.ts";

/** What the link can do for a writer. A response that Next.js replays has no link. */
export interface Channel {
  /** Emits the last result again, so that its watchers read the cache again. */
  repeat(): void;
  askAgain(): void;
  /** How long after the link's end its last result may still reach the handler. */
  readonly patienceMs: number;
}

export interface ResponseWriter {
  /** Its latest response, once it has met a cache. */
  response?: OpenResponse;
  /** The link is sending the operation. */
  begin(ledger: Ledger, channel: Channel): void;
  /** The handler has a result, which Apollo may now write. */
  prepare(part: Part): ResultWrite;
  /** The link or the replay is over. */
  end(ending: Ending): void;
}

const graphQLErrorOf = (part?: Part) => part?.errors[0] && toGraphQLError(part.errors, part.data);

export function createResponseWriter(ticket: Ticket): ResponseWriter {
  let channel: Channel | undefined;
  let handled: Part | undefined;
  let written: Part | undefined;
  /** Set while the link is over and the handler has yet to get the last result. */
  let patience: ReturnType<typeof setTimeout> | undefined;
  /** Results up to this time are of a response that has been closed. */
  let closedAt = 0;
  /** When the app last did something that only a new response can make right. */
  let doubtedAt = 0;
  /** What the query read after its last write. A mutation and `fetchMore` have no such reading. */
  let lastReading: unknown;
  let isCheckDue = false;

  const findOpen = () =>
    writer.response?.ledger.responses.has(writer.response) ? writer.response : undefined;
  const read = (response: OpenResponse) =>
    response.ledger.original.diff(readingOf(response)).result;

  function open(ledger: Ledger, since: number): OpenResponse {
    // After a link's retry, a merged field starts from what it was before the first try.
    for (const [{ id, name, value }, { page, before }] of writer.response?.steps ?? []) {
      const isUntouched =
        !ledger.histories.find(id, name) && ledger.store().get(id, name) === value;
      if (page && isUntouched) ledger.histories.open(id, name).base = before;
    }
    const response: OpenResponse = {
      ledger,
      ticket,
      since,
      time: 0,
      steps: new Map(),
      references: new WeakMap(),
      selectionSets: new Map(),
      passedOver: new Set(),
      checkedAt: 0,
      errorCount: 0,
      isEdited: false,

      hearOfChange(hasLostEntities) {
        if (hasLostEntities) response.references = new WeakMap();
        if (isCheckDue || lastReading === undefined) return;
        isCheckDue = true;
        // Apollo tells a watcher nothing of the cache while its own response is open.
        void Promise.resolve().then(() => {
          isCheckDue = false;
          if (findOpen() !== response || read(response) === lastReading) return;
          // Apollo 3 does not write the result of a request that a refetch has overtaken.
          lastReading = read(response);
          channel?.repeat();
        });
      },

      doubt(history) {
        const step = history && response.steps.get(history);
        if (step && !step.isDoubted) {
          step.isDoubted = true;
          history.unfinished.push(step);
        }
        doubtedAt = now();
        response.isEdited = true;
        channel?.askAgain();
      },
    };
    lastReading = undefined;
    ledger.responses.add(response);
    return (writer.response = response);
  }

  function write(response: OpenResponse, part: Part, options: WriteOptions): unknown {
    const isNewAttempt = part.askedAt !== written?.askedAt;
    // A refetch may share the request of a watcher that does not overwrite.
    const overwrite = options.overwrite || response.options?.overwrite;
    const isWhole = !part.hasNext && response.needsWholeWrite;
    if (isNewAttempt || isWhole || overwrite !== response.options?.overwrite) {
      response.references = new WeakMap();
    }
    if (isNewAttempt) response.errorCount = 0;
    for (const object of part.revisit) response.references.delete(object);
    written = part;
    response.hasNext = part.hasNext;
    response.time ||= part.askedAt;
    response.options = overwrite ? { ...options, overwrite } : options;

    try {
      return writePart(response, part, (contested) => {
        if ("overwrite" in options) {
          recover(response, part, contested);
          if (part.hasNext) lastReading = read(response);
        }
        noteErrors(response, part);
      });
    } catch (error) {
      // `keyFields` or a merge function may need a field that is deferred. If the fault is any
      // other, the last result meets it again.
      if (!part.hasNext) throw error;
      response.references = new WeakMap();
      return undefined;
    }
  }

  /** The response is over, whether it ended, failed or was left, unless a link has begun it again. */
  function close(error?: unknown): void {
    if (!ticket.isOver) return;
    clearTimeout(patience);
    patience = undefined;
    closedAt = now();
    const response = findOpen();
    if (!response) return;
    const { ledger, steps, options } = response;
    if (error) noteRest(response, handled, error);

    // A fragment has no way to fetch, so it keeps what it shows. A watcher that ignores errors
    // would fetch, and fail, for ever.
    const isTold = (watch: Watch) =>
      !!watch.watcher && !(error && optionsOf(watch).errorPolicy === "ignore");
    const hasUnfinished = [...steps.keys()].some(({ unfinished }) => unfinished[0]);
    const update = () => removeUnfinished(response);
    ledger.readings.release();
    if (hasUnfinished) ledger.original.batch({ update, onWatchUpdated: isTold });
    else update();
    ledger.close(response);
    announceFailures(ledger.cache);
    // Apollo has dropped what the cache told a watcher while its `fetchMore` was open, and tells
    // none that a field which it awaits from this response will not come.
    if (hasUnfinished || (options && (isPage(options) || doubtedAt > written!.askedAt))) {
      ledger.readings.wakeQueries(isTold);
    }
  }

  function closeAfter(error: unknown): void {
    ticket.hasFailed = !!error;
    // Its watchers must have the error first, or they would fetch what is removed.
    if (error) void Promise.resolve().then(() => close(error));
    else close();
  }

  const writer: ResponseWriter = {
    begin(ledger, link) {
      handled = undefined;
      channel = link;
      if (!findOpen()) open(ledger, now());
    },

    prepare(part) {
      if (part.sequence >= (handled?.sequence ?? 0)) handled = part;
      if (patience && !part.hasNext) {
        void Promise.resolve().then(() => closeAfter(graphQLErrorOf(part)));
      }
      // A watcher that joins a response is given all its results again.
      const isStale = () => part.sequence < (written?.sequence ?? 0) || part.sequence <= closedAt;
      return {
        without(update) {
          const response = findOpen();
          return response && !isStale() ? withoutResponse(response, update) : update();
        },
        write(ledger, options) {
          ledger.readings.beforeAnswer(options, part.hasNext);
          if (isStale()) return undefined;
          return write(findOpen() ?? open(ledger, part.askedAt), part, options);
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
