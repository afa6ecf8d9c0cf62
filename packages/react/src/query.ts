import { createPlan, type ExecuteOptions, type Execution, type Result } from "@tranche/core";
import { createRequest, type RefetchableExecution, type Request } from "./request.ts";
import { createBrowserOnlyError } from "./server.ts";
import { createWait, type Owner, type Wait } from "./waiting/wait.ts";

/** One operation with one set of variables, from a component's first render with it to its last. */
export interface Query {
  readonly key: string;
  /** Whether it may be sent again unasked. A mutation may not, nor an id that could stand for one. */
  readonly mayRepeat: boolean;
  /** Those of the latest render, which the next request is sent with. */
  options: ExecuteOptions;
  request: Request;
  /** Set until a component commits with it. */
  wait?: Wait | undefined;
  /** Sends the current request, unless it has been sent. */
  send(): Execution;
  /** The real execution. Until the request may be sent, this suspends. */
  open(): Execution;
  /** Closes the current request, and prepares another. */
  renew(replaces?: Result): void;
  readonly refetch: () => RefetchableExecution;
  /** A component has committed with it, on show or not. Gives a function for when it unmounts. */
  mount(): () => void;
  /** A component has it on show, and hears of each refetch. Gives a function for when that ends. */
  show(onRefetch: () => void): () => void;
  /** Whether it is due to be sent again as soon as it is on show. */
  isStale: boolean;
}

/** How long after a commit its effects may be delayed, as by a view transition. */
const EFFECTS_MS = 1000;

/** The queries that a component has on show. */
const onShow = new Set<Query>();

export function createQuery(
  key: string,
  options: ExecuteOptions,
  owner: Owner,
  isOnServer: boolean,
): Query {
  const type =
    options.query == null ? undefined : createPlan(options.query, options)?.operationType;
  const listeners = new Set<() => void>();
  let mounts = 0;
  let hiddenTimer: ReturnType<typeof setTimeout> | undefined;
  let markSent: () => void;
  const sending = new Promise<void>((resolve) => (markSent = resolve));

  function refetch(): RefetchableExecution {
    if (type === "mutation") throw new TypeError("refetch() would send a mutation twice.");
    query.isStale = listeners.size === 0;
    if (!query.isStale) {
      const last = query.request.onShow();
      const replaces = last.error ? (last.error.partial ?? query.request.replaces) : last;
      query.renew(replaces?.data ? replaces : undefined);
      query.send();
      for (const listener of listeners) listener();
    }
    return query.request.execution;
  }

  /** A hidden component lets go of what it can ask for again. */
  function releaseIfUnused(): void {
    // StrictMode runs effects again before this.
    void Promise.resolve().then(() => {
      if (listeners.size > 0) return;
      onShow.delete(query);
      if (query.mayRepeat || mounts === 0) query.request.release();
    });
  }

  const query = {
    key,
    options,
    mayRepeat: type ? type !== "mutation" : !!options.subscription,
    isStale: false,
    refetch,

    send() {
      if (isOnServer) throw createBrowserOnlyError();
      markSent();
      return query.request.send(query.options);
    },

    open() {
      if (!query.request.sent && !isOnServer) {
        // Once a component has committed with it, that component's effect sends it.
        if (!query.wait) throw sending;
        query.wait.suspendUntilDue(sending);
      }
      return query.send();
    },

    renew(replaces) {
      query.request.release();
      query.request = createRequest(query, replaces);
    },

    mount() {
      isOnServer = false;
      query.wait?.end();
      query.wait = undefined;
      mounts++;
      // A waiting render has sent it. If that was inside a hidden <Activity>, no effect will follow.
      if (query.request.sent && !listeners.size)
        hiddenTimer = setTimeout(releaseIfUnused, EFFECTS_MS);
      return () => (mounts--, releaseIfUnused());
    },

    show(onRefetch) {
      clearTimeout(hiddenTimer);
      const { sent, left } = query.request;
      query.send();
      listeners.add(onRefetch);
      onShow.add(query);
      if (sent && (query.isStale || (left && query.mayRepeat))) refetch();
      query.isStale = false;
      return () => (listeners.delete(onRefetch), releaseIfUnused());
    },
  } as Query;

  const twins = [...onShow].flatMap((other) => (other.key === key ? [other.options] : []));
  query.request = createRequest(query);
  query.wait = createWait(query, owner, twins);
  return query;
}
