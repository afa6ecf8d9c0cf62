import {
  backoff,
  type ConnectionOptions,
  type ReadOptions,
  type TransportEvent,
} from "@tranche/core";
import type { Settings } from "./settings.ts";
import { WIRES } from "./wires.ts";

/** What a client's page needs to reach the server. */
export interface Connection {
  url: string;
  fetch: typeof fetch;
  options: ReadOptions & ConnectionOptions & { accept: string };
}

/** What the transport has reported so far. */
export interface Trace {
  /** On the clock of `performance.now()`. */
  startedAt?: number;
  events: readonly TransportEvent[];
  payloads: readonly unknown[];
}

export type Run = ReturnType<typeof createRun>;

/** One load of the page, and its trace as a store. With `cutAfterMs`, it cuts itself. */
export function createRun({ wire, retry }: Settings, cutAfterMs?: number) {
  const controller = new AbortController();
  const listeners = new Set<() => void>();
  let trace: Trace = { events: [], payloads: [] };
  let requestId = "";
  let cutTimer: number | undefined;

  function record(change: Partial<Trace>): void {
    trace = { ...trace, ...change };
    // Relay starts its request while React renders, when no other component may be updated.
    queueMicrotask(() => listeners.forEach((listener) => listener()));
  }

  /** The server destroys the socket. Nothing tells the client, which finds out by itself. */
  function cut(): void {
    fetch("/cut", { method: "POST", headers: { "x-request-id": requestId } }).catch(reportError);
  }

  const connection: Connection = {
    url: "/graphql",
    // Each attempt gets an id of its own, so that a cut spares the next one.
    fetch(url, init) {
      requestId = crypto.randomUUID();
      const headers = new Headers(init?.headers);
      headers.set("x-request-id", requestId);
      return fetch(url, { ...init, headers });
    },
    options: {
      accept: WIRES[wire].accept,
      retry: retry ? backoff() : undefined,
      signal: controller.signal,
      onPayload: (payload) => record({ payloads: [...trace.payloads, payload] }),
      onEvent(event) {
        if (event.type === "operation.start") {
          record({ startedAt: performance.now() });
          if (cutAfterMs) cutTimer = window.setTimeout(cut, cutAfterMs);
        }
        record({ events: [...trace.events, event] });
      },
    },
  };

  return {
    id: crypto.randomUUID(),
    connection,
    cut,
    stop(): void {
      clearTimeout(cutTimer);
      controller.abort();
    },
    getTrace: () => trace,
    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
