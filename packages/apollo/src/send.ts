// The link's side of one operation: it sends it, and emits its merged results at Apollo's pace.

import type { InMemoryCache, Operation } from "@apollo/client/core";
import { print } from "@apollo/client/utilities";
import {
  type ConnectRequest,
  continues,
  isTransportError,
  type Observation,
  observeOperation,
  type Plan,
  planDocument,
  type Result,
} from "@tranche/core";
import type { SentRequest } from "@tranche/core/lazy";
import { createApollo3Encoder, findOvertaken } from "./apollo3.ts";
import { keepDirectivesOutOfKeys } from "./cache/keys.ts";
import { serverChanges } from "./cache/fallback.ts";
import { hasOurHandler } from "./cache/internals.ts";
import { ledgerOf } from "./cache/ledger.ts";
import { createResponseWriter } from "./cache/response-writer.ts";
import {
  type Chunk,
  createHandlerEncoder,
  encodeFinalOnly,
  type Encoder,
  type Origin,
  toPlainChunk,
} from "./chunk.ts";
import { now } from "./clock.ts";
import { withoutTypenames } from "./documents.ts";
import {
  findRefusal,
  mentionServerErrors,
  toApolloError,
  toProtocolErrorsChunk,
} from "./errors.ts";
import { covers } from "./fill.ts";
import type { IncrementalTransportOptions } from "./options.ts";
import { fetchFor, type HttpRequest } from "./request.ts";
import { closeTicket, type Ticket } from "./tickets.ts";
import { describePaging, type Shown, whenShownIsKnown } from "./watchers.ts";

/** How long other links may take to pass the last result on, after which it counts as lost. */
const LINK_PATIENCE_MS = 10_000;

/** How often a response that the cache takes only whole is asked for again, so that it does show. */
const MAX_WHOLE_REPEATS = 2;

/** One call of the link. */
export interface Job {
  operation: Operation;
  request: HttpRequest;
  options: IncrementalTransportOptions;
  observer: { next(chunk: Chunk): void; error(error: unknown): void; complete(): void };
  ticket: Ticket;
  /** Our handler has prepared the operation. */
  hasHandler: boolean;
  /** A link is sending it again. */
  isRetry: boolean;
  /** No other link will see its results. */
  isOnlyLink: boolean;
  /** It was sent while the engine loaded. */
  sent?: SentRequest | undefined;
  /** The latest response. Absent while the operation goes by `connect`. */
  response?: Response | undefined;
}

/** One call of the link, as it hears of the results of its own request, or of a newer one. */
export interface Listener {
  readonly job: Job;
  flight?: Flight;
  /** It passes on only the last result. */
  isShownWhole?: boolean | undefined;
  next(result: Result, origin: Omit<Origin, "ticket">): void;
}

/** One request, with the requests that ask it again. */
interface Flight {
  readonly listeners: Set<Listener>;
  /** When its latest request was sent, or asked for. */
  askedAt: number;
  askAgain(): void;
  stop(): void;
}

/** Sends an operation and passes its results on. Returns a function that stops both, silently. */
export function send(job: Job): () => void {
  const { operation, ticket } = job;
  const plan = planDocument(withoutTypenames(operation.query), operation);
  const listener = (ticket.listener = createListener(job, plan));
  let isStopped = false;

  function fly(shown?: Shown): void {
    if (!isStopped) createFlight(listener, plan, shown);
  }
  if (ticket.line && !job.isRetry) whenShownIsKnown(job, fly);
  else fly();

  return () => {
    isStopped = true;
    leave(listener);
  };
}

function leave(listener: Listener): void {
  const { flight } = listener;
  if (flight?.listeners.delete(listener) && flight.listeners.size === 0) flight.stop();
}

function createListener(job: Job, plan: Plan | undefined): Listener {
  const { operation, observer, ticket, hasHandler, isOnlyLink } = job;
  const { client } = operation;
  const isIncremental = plan?.isIncremental ?? false;
  const cache = (client?.cache ?? operation.getContext().cache) as InMemoryCache | undefined;
  if (cache && isIncremental) keepDirectivesOutOfKeys(cache);
  let encode: Encoder;
  let last: Parameters<Listener["next"]> | undefined;
  let isWritten = false;

  if (plan?.operationType === "subscription") encode = toPlainChunk;
  else if (!client) {
    const ledger = isIncremental && cache ? ledgerOf(cache) : undefined;
    encode = createApollo3Encoder(operation, plan?.operationType === "mutation", ledger);
    isWritten = isIncremental && !!cache && plan?.operationType === "query";
  } else if (hasHandler || hasOurHandler(client)) {
    encode = createHandlerEncoder(isIncremental, !isOnlyLink);
    isWritten = true;
  } else if (!isIncremental) encode = encodeFinalOnly;
  else {
    throw new Error(
      "This link needs its own incrementalHandler for @defer and @stream. Pass both to the client: " +
        "new ApolloClient({ cache, ...createIncrementalTransport(options) }).",
    );
  }

  /** Has the cache record what happens from now on. Returns whether it can take a response in parts. */
  function record(): boolean {
    const ledger = ledgerOf(cache!);
    if (ledger && !isRecording) {
      isRecording = true;
      (ticket.writer ??= createResponseWriter(ticket)).begin(ledger, {
        repeat: () => last?.[0].hasNext && listener.next(...last),
        // Apollo 3 writes a chunk a few promises after it gets it, or never.
        patienceMs: client ? LINK_PATIENCE_MS : 0,
        askAgain: () => listener.flight?.askAgain(),
      });
    }
    ticket.isWhole = !ledger;
    return !!ledger;
  }
  let isRecording = false;
  let repeats = 0;

  /** A response that is written whole at its end would undo a mutation made since it began. */
  const wouldUndo = ({ askedAt }: Omit<Origin, "ticket">) =>
    ticket.isWhole &&
    plan?.operationType === "query" &&
    serverChanges.get(cache!)! > askedAt &&
    repeats++ < MAX_WHOLE_REPEATS;

  if (isWritten && isIncremental) record();
  const paging = isWritten && isIncremental && client ? describePaging(operation) : undefined;
  if (paging?.followsLostRows) ticket.isDetached = true;

  const listener: Listener = {
    job,
    // Without a cache, Apollo would give `updateQuery` its own earlier outcome and the whole page again.
    isShownWhole: paging?.isUncached,
    next(result, origin) {
      ticket.isAnswered = true;
      if (result.hasNext && isWritten && (listener.isShownWhole || !record())) return;
      if (wouldUndo(origin)) return listener.flight?.askAgain();
      last = [result, origin];
      const chunk = encode(result, { ...origin, ticket });
      if (chunk) observer.next(chunk);
    },
  };
  return listener;
}

function createFlight(owner: Listener, plan: Plan | undefined, shown: Shown | undefined): void {
  const { job } = owner;
  const { operation, options, ticket } = job;
  const operationType = plan?.operationType;
  const context = operation.getContext();
  const fetchSignal = context.fetchOptions?.signal ?? options.fetchOptions?.signal;
  const listeners = new Set([owner]);
  let observation: Observation | undefined;
  let previous: Result | undefined;
  let origin: Omit<Origin, "ticket">;
  let sentAt = now();
  let isAskedAgain = false;

  const flight: Flight = (owner.flight = {
    listeners,
    askedAt: sentAt,
    askAgain() {
      flight.askedAt = now();
      isAskedAgain = operationType === "query";
      observation?.askAgain();
    },
    stop: () => observation?.(),
  });

  function request(): ConnectRequest {
    const { query, operationName, variables, extensions } = operation;
    const text = options.print ? options.print(query, print) : print(query);
    job.response = undefined;
    flight.askedAt = sentAt = now();
    return { query: text, ...(operationName && { operationName }), variables, extensions };
  }

  function fetchResponse(signal: AbortSignal): Promise<Response> {
    flight.askedAt = sentAt = now();
    return fetchFor(job, signal);
  }

  /** Apollo keeps following the responses that a refetch has overtaken. They now show this one's results. */
  function takeOver(): void {
    for (const { listener, generation } of ticket.line?.open ?? []) {
      if (!listener?.flight || listener.flight === flight) continue;
      const isOlder = generation < ticket.generation && listener.flight.askedAt < origin.askedAt;
      if (!isOlder || listener.job.operation.client !== operation.client) continue;
      adopt(listener);
    }
  }

  function adopt(listener: Listener): void {
    leave(listener);
    listener.flight = flight;
    listeners.add(listener);
  }

  /** Apollo 3 shows an overtaken response as it comes, past the cache. So that gets only this one's end. */
  function takeOverOnApollo3(): void {
    if (!observation || !listeners.delete(owner)) return;
    for (const listener of findOvertaken(job)) {
      listener.isShownWhole = true;
      adopt(listener);
    }
    // Its result comes last, since that one is read back from the cache.
    listeners.add(owner);
  }

  // Apollo writes to its cache inside `observer.next`, which is the cost that core paces results by.
  function next(result: Result): void {
    if (!previous && shown && result.hasNext && !covers(result.data, shown())) return;
    if (!continues(previous, result)) {
      origin = previous || shown ? { askedAt: sentAt, isLate: true } : { askedAt: now() };
    }
    previous = result;
    if (shown || (!result.hasNext && result.errors.length === 0)) takeOver();
    for (const listener of listeners) listener.next(result, origin);
  }

  function end(last: Result, isNews: boolean): void {
    const hasFailed = "error" in last;
    const refusal = !hasFailed && job.response && findRefusal(job.response, last);
    if (refusal) return fail(refusal);
    isAskedAgain = false;
    observation = undefined;
    if (isNews) next(last);
    if (hasFailed) return fail(last.error);
    // Only writing the last result may show that the app has overtaken it.
    if (isAskedAgain && listeners.size > 0) return observe(last);
    finish("complete");
  }

  function finish(ending: "complete" | { error: unknown }): void {
    for (const { job: each } of listeners) {
      closeTicket(each.ticket, ending);
      if (ending === "complete") each.observer.complete();
      else each.observer.error(ending.error);
    }
  }

  function fail(error: unknown): void {
    if (fetchSignal?.aborted) return finish({ error: fetchSignal.reason ?? error });
    if (!isTransportError(error)) return finish({ error });
    if (error.code === "PROTOCOL" && error.errors[0] && operationType === "subscription") {
      job.observer.next(toProtocolErrorsChunk(error));
      return finish("complete");
    }
    mentionServerErrors(error);
    finish({ error: toApolloError(error, job.response) });
  }

  function observe(replaces: Result | undefined, sent?: SentRequest): void {
    const fetchOptions = { signal: fetchSignal };
    const own = { fetchOptions, plan, url: job.request.url, replaces, sent };
    observation = observeOperation(
      { operationType, request, http: () => fetchResponse },
      { ...options, ...context.readOptions, ...own },
      { next, end },
    );
  }

  // A refetch must not join a response that is held back, since its first payload may have come.
  if (shown) ticket.isAnswered = true;
  observe(undefined, job.sent);
  if (!operation.client && ticket.writer) takeOverOnApollo3();
}
