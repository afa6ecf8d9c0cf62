import type { OperationType } from "@tranche/core";
import type { GraphQLResponse, GraphQLSingularResponse, Variables } from "relay-runtime";
import { type Author, currentAuthor, sendAs } from "../authors.ts";
import type { Sink } from "../feed/payloads.ts";
import { type Batch, createBatch } from "./batch.ts";
import { CLOCK_ID } from "./guard.ts";
import {
  beforeTaking,
  type ReadListener,
  type Port,
  portOfCommit,
  portOfExecutor,
  toCommit,
  type Updater,
} from "./internals.ts";
import { createTracker, type Tracker } from "./tracker.ts";

export interface ChannelOptions {
  readonly kind: OperationType;
  readonly variables: Variables;
  readonly allowsBulk: boolean;
  /** Whether Relay calls the transport's `log` itself. */
  readonly hasLog: () => boolean;
  readonly isIncremental: () => boolean;
  readonly askAgain: () => boolean;
  readonly readListener: ReadListener;
  /** Hears of each payload that Relay is given in its own format. */
  readonly onSend: (author: Author) => void;
}

/** One step of a response. It tells the tracker of itself once, when Relay takes it. */
type Step = () => void;

/** A write that does not go as a payload. */
interface Commit {
  readonly build: () => Batch;
  readonly update?: (store: Parameters<Updater>[0], batch: Batch) => void;
  /** What observers are given. Relay tells them, Suspense among them, of nothing but payloads. */
  readonly notice?: GraphQLResponse;
  /** Whether Relay should count the operation as fetched anew. */
  readonly isAnswer?: boolean;
}

export type Channel = ReturnType<typeof createChannel>;

export const emptyPayload = (): GraphQLSingularResponse => ({ data: null, extensions: {} });

/**
 * One operation's way to Relay. It finds the store, through `log` or on Relay 21 through a commit
 * that changes nothing, and tells the store's guard of each write just before Relay makes it.
 */
export function createChannel(sink: Sink, options: ChannelOptions) {
  const { kind, variables } = options;
  /** The steps that Relay has not taken yet, or took before the store was found. */
  const steps: Step[] = [];
  let port: Port | undefined;
  let tracker: Tracker | undefined;
  /** The store's epoch, as the last commit without `log` saw it. */
  let epoch = 0;
  let isDelayed = false;
  let isClosed = false;
  /** Whether Relay has disposed of the operation, and so takes no more payloads. */
  let isDetached = false;
  let first: Author | undefined;
  let stopListening: (() => void) | undefined;
  let onDrained: (() => void) | undefined;

  // A subscription's observers would take a commit for an event.
  const canCommit = () => port !== undefined && kind !== "subscription";
  const canWriteInBulk = () => canCommit() && options.allowsBulk && !port!.hasFollowups;
  const isWorthTracking = () =>
    kind !== "subscription" || (options.hasLog() && options.isIncremental());

  function attach(found: Port | undefined): void {
    if (port || !found || isClosed) return;
    port = found;
    // Without bulk writes only the root can bring a whole list, and it would rerun a mutation's updater.
    const canRewriteLists = kind === "query" || canWriteInBulk();
    tracker = createTracker(port, {
      askAgain: options.askAgain,
      canRewriteLists,
      isSubscription: kind === "subscription",
    });
    if (kind === "query") stopListening = port.executor?.onRead(options.readListener);
  }

  function takeUpTo(step: Step | undefined): void {
    if (port && step && !isClosed)
      for (const each of steps.splice(0, steps.indexOf(step) + 1)) each();
    // Relay is about to take the payload of that step, which the ending must not overtake.
    if (steps.length === 0 && onDrained) void Promise.resolve().then(onDrained);
  }

  /** Sends a payload, and runs `step` just before Relay takes it. */
  function send(payload: GraphQLResponse, step?: Step): void {
    const isTracked = step && isWorthTracking();
    if (isTracked) steps.push(step);
    function onTaken(caller: unknown): void {
      first ??= currentAuthor();
      if (!port) attach(portOfExecutor(caller));
      takeUpTo(step);
    }
    const author = { kind, variables, payload, ...(isTracked && { onTaken }) };
    sendAs(author, sink, () => (port?.executor && !isDetached) || takeUpTo(step));
    isDelayed ||= port !== undefined && steps.length > 0;
    options.onSend(author);
  }

  /** Runs a step that has no payload, after those that are still on their way. */
  function note(build: () => Batch): void {
    if (!isWorthTracking()) return;
    const step = () => tracker!.advance(build());
    if (steps.push(step) === 1) takeUpTo(step);
  }

  /** Without `log`: a commit as a payload. Relay counts it as a fresh answer, at the epoch that it reads. */
  function sendCommit(batch: Batch, updater: Updater): void {
    let isTaken = false;
    const payload = toCommit(batch.records, (store) => {
      // A preloaded query replays its payloads, and gives one that is sent meanwhile twice.
      if (isTaken) return;
      isTaken = true;
      attach(portOfCommit(store));
      if (!tracker) return;
      updater(store);
      tracker.onClock((current) => tracker!.setEpoch((epoch = current)));
      store.create(CLOCK_ID, "Clock").invalidateRecord();
    });
    sendAs({ kind, variables, payload }, sink);
  }

  /** Without `log`: finds the store and its epoch, before Relay takes the root that `step` is for. */
  function probe(step: Step): void {
    let hasReturned = false;
    sendCommit(createBatch(), () => {
      isDelayed ||= hasReturned;
      if (hasReturned) takeUpTo(steps.at(-1));
    });
    hasReturned = true;
    takeUpTo(step);
  }

  function sendRoot(payload: GraphQLResponse, build: () => Batch): void {
    function step(): void {
      const batch = build();
      tracker!.setEpoch((port!.executor?.getEpoch() ?? epoch) + 1);
      tracker!.expect(batch);
    }
    // A root begins anew, so the steps of earlier events need not wait for a store that is never found.
    if (!port && kind === "subscription") steps.length = 0;
    if (!port && !options.hasLog() && kind !== "subscription")
      beforeTaking(payload, () => probe(step));
    if (port && !port.executor) sendCommit(createBatch(), () => {});
    send(payload, step);
  }

  /** Publishes a batch as it stands. The store must have been found. */
  function commit({ build, update, notice, isAnswer }: Commit): void {
    const { executor } = port!;
    if (executor) {
      return send(notice ?? emptyPayload(), () => {
        const batch = build();
        if (isAnswer) tracker!.setEpoch(executor.getEpoch() + 1);
        tracker!.expect(batch);
        executor.commit(batch.records, (store) => update?.(store, batch), isAnswer);
      });
    }
    const batch = build();
    sendCommit(batch, (store) => {
      tracker!.expect(batch);
      update?.(store, batch);
    });
    if (notice) send(notice);
  }

  return {
    send,
    sendRoot,
    commit,
    note,
    canCommit,
    canWriteInBulk,
    /** Both are `undefined` until the store has been found, which it may never be. */
    port: () => port,
    tracker: () => tracker,
    /** Whether Relay takes payloads later than they are sent, or no longer at all. */
    isDelayed: (): boolean => isDelayed || isDetached,
    /** Whether Relay has taken the first payload, and has told its observers. */
    hasLanded: (): boolean => first !== undefined && currentAuthor() !== first,

    /** Calls `listener` once Relay has taken every payload, if it is known to be taking them late. */
    afterPayloads(listener: () => void): void {
      if (!port?.executor || !canCommit() || steps.length === 0) return listener();
      onDrained = listener;
      // A step without a payload waits for the next that has one.
      send(emptyPayload(), () => {});
    },

    /** Goes on without Relay's executor, if a subscriber needs that and bulk writes can do it. */
    detach(hasFailed: boolean): boolean {
      isDetached = canWriteInBulk() && steps.length === 0 && tracker!.isAwaited(hasFailed);
      if (isDetached) stopListening?.();
      return isDetached;
    },

    close(): void {
      isClosed = true;
      stopListening?.();
      tracker?.close();
      port?.executor?.endResponse();
    },
  };
}
