import {
  AbortedError,
  type ConnectRequest,
  isTransportError,
  observeOperation,
  prepareRequest,
  ProtocolError,
  type Observation,
  type Result,
  type TransportError,
} from "@tranche/core";
import type { SentRequest } from "@tranche/core/lazy";
import Relay, { type LogEvent, type UploadableMap } from "relay-runtime";
import { createArrivals } from "./arrivals.ts";
import type { Author } from "./authors.ts";
import { createParameters, withFiles } from "./body.ts";
import { createFeed } from "./feed/feed.ts";
import { createFollower } from "./feed/follower.ts";
import type { Sink } from "./feed/payloads.ts";
import type { Options, RelayOperation } from "./options.ts";
import { Outlet } from "./outlet.ts";
import { createOvertaking } from "./overtaking.ts";
import type { Documents } from "./plan/documents.ts";
import { watchRefetches } from "./refetches.ts";
import { createChannel } from "./store/channel.ts";

type Callback<Failure> = (error: Failure, operation: RelayOperation) => unknown;

/** Each failed query that is remembered keeps its result and its store in memory. */
const MAX_FAILURES = 32;
/** The codes of a response that broke off. */
const CUTS = new Set(["TRUNCATED", "NETWORK", "IDLE_TIMEOUT"]);

/** What the operations of one transport share. */
export interface Context {
  readonly options: Options;
  readonly documents: Documents;
  /** Whether Relay calls the transport's `log` itself. */
  hasLog: boolean;
  /** Each hears of every payload of a mutation or subscription. */
  readonly listeners: Set<(author: Author) => void>;
  readonly logListeners: Set<(event: LogEvent) => void>;
  /** By query and variables, what takes back the errors that its last response left in the store. */
  readonly failures: Map<string, () => void>;
  /** By query and variables, what closes a response that Relay has disposed of and a reader needs. */
  readonly detached: Map<string, () => void>;
}

/** A query that the lazy entry point has sent, and the payloads that Relay has taken since. */
export interface HeadStart {
  readonly sent: SentRequest;
  readonly missed: readonly Author[];
}

export function announce({ listeners }: Context, author: Author): void {
  if (author.kind !== "query") for (const listener of listeners) listener(author);
}

/** Runs one operation into a Relay sink. Returns the function that disposes of it. */
export function execute(
  context: Context,
  operation: RelayOperation,
  uploadables: UploadableMap | null | undefined,
  relaySink: Sink,
  headStart?: HeadStart,
): () => void {
  const { options, documents, listeners, logListeners, failures, detached } = context;
  const sink = new Outlet(relaySink);
  const { params, variables } = operation;
  const { operationKind: kind, name } = params;
  const parameters = createParameters(operation, options);
  const body = withFiles(parameters, uploadables);

  /** A callback that throws is printed, and is no reason to fail the operation. */
  function report<Failure>(callback: Callback<Failure> | undefined, error: Failure): void {
    new Promise((resolve) => resolve(callback?.(error, operation))).catch(console.error);
  }

  const arrivals = createArrivals();
  const clearFailures = () => channel.tracker()?.clearFailures();
  let observation: Observation | undefined;
  let shown: Result | undefined;
  /** The last result. Writing it may yet show that it is out of date. */
  let ended: Result | undefined;

  let isDetached = false;
  /** With `retry`, a cut that ends the operation is one that the app has given up on. */
  let mayResend = !options.retry;

  function askAgain(): boolean {
    if (kind !== "query" || sink.closed || ended?.error) return false;
    channel.tracker()?.markOutdated();
    if (ended) start({ replaces: ended });
    else observation?.askAgain();
    return true;
  }

  let identifier: string | undefined;
  const identify = () => (identifier ??= Relay.getRequestIdentifier(params, variables));
  const refetches = watchRefetches({
    identifier: identify,
    isOnShow: () => channel.hasLanded(),
    isSpoiled: () => channel.tracker()?.isSpoiled() ?? false,
    onRefetch() {
      arrivals.noteRefetch();
      clearFailures();
      askAgain();
    },
  });

  const channel = createChannel(sink, {
    kind,
    variables,
    allowsBulk: options.bulk ?? true,
    isIncremental: (): boolean => follower.plan?.isIncremental !== false,
    hasLog: () => context.hasLog,
    askAgain,
    readListener: refetches,
    onSend: (author) => announce(context, author),
  });

  // A component that is tried again must suspend, and not meet the error that it has just shown.
  if (failures.size > 0) {
    failures.get(identify())?.();
    failures.delete(identify());
  }

  if (detached.size > 0) detached.get(identify())?.();

  const follower = createFollower(operation, sink, documents, channel, (replacesData) =>
    createFeed(channel, {
      kind,
      // A socket client may send an operation again by itself. Otherwise, this is a live query.
      isRetry: replacesData && (arrivals.wasResent() || (options.retry ?? options.connect) != null),
      arrival: arrivals.next(),
      onFragmentError(error) {
        if (kind === "query") failures.set(identify(), clearFailures);
        if (failures.size > MAX_FAILURES) failures.delete(failures.keys().next().value!);
        report(options.onFragmentError, error);
      },
    }),
  );

  const overtaking = createOvertaking(headStart?.missed);
  function hear(author: Author): void {
    if (!shown || channel.tracker()) return;
    overtaking.hear(author);
    if (overtaking.touches(shown)) askAgain();
  }
  if (kind === "query" && follower.plan?.isIncremental !== false) {
    listeners.add(hear);
    logListeners.add(refetches.hear);
  }

  /** Returns false if the result is dropped, because Relay has newer data and has shown none of this. */
  function admit(result: Result): boolean {
    if (overtaking.touches(result)) {
      if (!shown) return (start(), false);
      askAgain();
    }
    if (result.data) shown = result;
    return true;
  }

  function next(result: Result): void {
    if (admit(result)) follower.push(result);
    if (result.hasNext) stopIfUnread();
  }

  function end(last: Result): void {
    const { data, errors } = last;
    const error: unknown = last.error;
    let failure: TransportError | undefined;
    if (isTransportError(error)) {
      failure = error;
      // Relay's own errors keep the server's in `source`, so that is where applications look.
      const reported = [...errors, ...((error.code === "HTTP" && error.errors) || [])];
      if (reported.length > 0) Object.assign(error, { source: { errors: reported } });
    } else if (error && data) {
      // The caller's own error comes too late for an error boundary, and must not go unheard.
      failure = Object.assign(new AbortedError(error), { partial: last });
    }
    // After the first payload no error boundary hears, and Relay ends at a result without data.
    const isRefusedRetry = !error && !data && shown && kind === "query" && !sink.closed;
    ended = last;
    if (error || admit(last)) follower.pushLast(last);
    if (ended !== last) return;
    if (isRefusedRetry) {
      const refusal = new ProtocolError("answered again with no data", errors[0]?.message, errors);
      report(options.onError, Object.assign(refusal, { partial: shown!, source: { errors } }));
    }
    if (sink.closed) return;
    follower.end(error);
    if (failure) report(options.onError, failure);
  }

  function start(more?: { replaces?: Result; sent?: SentRequest | undefined }): void {
    observation?.();
    ended = undefined;
    follower.resume();
    // The request that was sent ahead is not made here, so what has overtaken it still counts.
    function noteRequest<Request>(request: Request): Request {
      arrivals.noteRequest();
      overtaking.clear();
      return request;
    }
    observation = observeOperation(
      {
        operationType: kind,
        request: () => noteRequest(parameters as unknown as ConnectRequest),
        http: () => noteRequest(prepareRequest(options, body, kind)),
      },
      {
        ...options,
        ...more,
        // Files can only go by HTTP.
        connect: body === parameters ? options.connect : undefined,
        plan: follower.plan,
        operationName: name,
        subscription: kind === "subscription",
      },
      { next, end },
    );
  }

  function stopIfUnread(): void {
    if (isDetached && !channel.tracker()!.isAwaited()) stop();
  }

  /**
   * Without directives the response would be in the store by now. So if other readers need it, it goes
   * on after it is left, and is sent once more after a cut that they will not hear of.
   */
  function dispose(): void {
    const isCut = mayResend && isTransportError(ended?.error) && CUTS.has(ended.error.code);
    const isUnfinished = kind === "query" && (isCut || !(ended || sink.hasEnded));
    if (!isUnfinished || !channel.detach(isCut && !isDetached)) return stop();
    if (!isDetached) detached.get(identify())?.();
    detached.set(identify(), stop);
    isDetached = true;
    sink.detach(dispose);
    logListeners.delete(refetches.hear);
    // The reader that is leaving may not have unsubscribed yet.
    void Promise.resolve().then(() => {
      stopIfUnread();
      if (!isDetached || !isCut) return;
      mayResend = false;
      start({ replaces: ended! });
    });
  }

  function stop(): void {
    if (isDetached) detached.delete(identify());
    isDetached = false;
    listeners.delete(hear);
    logListeners.delete(refetches.hear);
    follower.stop();
    observation?.();
    channel.close();
  }

  try {
    start({ sent: headStart?.sent });
  } catch (error) {
    stop();
    throw error;
  }
  return dispose;
}
