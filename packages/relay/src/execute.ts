import {
  type FragmentError,
  type Path,
  readResults,
  sendRequest,
  signalOf,
  type TransportError,
} from "@tranche/core";
import type { UploadableMap } from "relay-runtime";
import { createBody } from "./body.ts";
import { createFeed, type Feed } from "./feed/feed.ts";
import type { Sink } from "./feed/payloads.ts";
import type { RelayOperation, RelayTransportOptions } from "./options.ts";
import type { Documents } from "./plan/documents.ts";
import { createLatePlan } from "./plan/late-plan.ts";

/** Runs one operation into a Relay sink. Returns a function that closes the connection. */
export function execute(
  operation: RelayOperation,
  uploadables: UploadableMap | null | undefined,
  sink: Sink,
  documents: Documents,
  options: RelayTransportOptions,
): () => void {
  const { params, variables } = operation;
  const kind = params.operationKind;
  const body = createBody(operation, uploadables, options);
  let feed: Feed;
  /** Whether core has merged a payload that its latest snapshot does not hold yet. */
  let isSnapshotStale = false;
  let hasEnded = false;
  let sharedLabels: Set<string> | undefined;
  /** Resolves once `onFragmentError` has heard of every failure so far. */
  let reported: Promise<unknown> = Promise.resolve();

  const plan = createLatePlan(params, {
    onResultStart() {
      feed?.flush();
      feed = createFeed(sink, kind, options.bulk ?? true);
    },
    onPayload: () => (isSnapshotStale = true),
    onWork(event) {
      sharedLabels ??= documents.sharedLabels(params);
      // Core names one parent, but another may bring the fragment's place to Relay sooner.
      const isShared = event.type === "fragment.done" && sharedLabels.has(event.label!);
      feed.hear(isShared ? { ...event, parentId: undefined } : event);
      if (event.type.endsWith(".failed")) reportFailure(event.label!, event.path);
    },
  });
  const findPlan = () => plan.isKnown() || plan.adopt(documents.plan(params, variables));
  findPlan();

  const execution = readResults((signal) => sendRequest(options, body, kind, signal), {
    ...options,
    signal: signalOf(options),
    plan,
  });

  function forward(): void {
    if (sink.closed) return;
    const result = execution.getSnapshot();
    isSnapshotStale = false;
    try {
      if (!findPlan() && !documents.isExpected(params)) return feed.pushUnplanned(result);
      feed.push(result);
      // Relay shows what a persisted operation selects only as it takes the first payload.
      if (!plan.isKnown() && findPlan()) feed.flush();
    } catch (error) {
      sink.error(error as Error);
    }
  }

  function completeIfDone(): void {
    const awaitsPlan = !plan.isKnown() && feed.isOpen();
    if (!hasEnded || awaitsPlan) return;
    void reported.then(() => {
      if (plan.isIncremental) feed.close();
      sink.complete();
    });
  }

  function reportFailure(label: string, path: Path): void {
    const { onFragmentError } = options;
    if (!onFragmentError) return;
    // Not while core is merging. A fragment that the transport lost rejects with that failure.
    const report = Promise.resolve()
      .then(() => execution.ready(label, path))
      .catch((error: FragmentError) => {
        if (error.name === "FragmentError") onFragmentError(error, operation);
      })
      .catch(console.error);
    reported = reported.then(() => report);
  }

  execution.subscribe(forward);
  execution
    .final()
    .then(
      () => {
        hasEnded = true;
        completeIfDone();
      },
      (error: TransportError) => {
        if (sink.closed) return;
        sink.error(error);
        options.onError?.(error, operation);
      },
    )
    .catch(console.error);

  // Behind a scheduler, or under a preloaded query, Relay takes the first payload later.
  const stopListening = documents.subscribe(() => {
    if (plan.isKnown()) return;
    if (!isSnapshotStale || hasEnded) forward();
    completeIfDone();
  });

  return () => {
    stopListening();
    execution.abort();
  };
}
