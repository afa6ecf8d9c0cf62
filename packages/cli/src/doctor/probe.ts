import {
  type AnyTransportError,
  type Dialect,
  executeQuery,
  type Framing,
  isTransportError,
  type Result,
} from "@tranche/core";
import type { RequestOptions } from "../input/request.ts";
import { type Burst, createBurstRecorder } from "./bursts.ts";
import { type Ending, watchEnding } from "./ending.ts";

/** What one request showed. */
export interface Probe {
  accept: string;
  status: number | undefined;
  headers: Headers | undefined;
  framing: Framing | undefined;
  dialects: Dialect[];
  /** When the bytes came that completed each payload, heartbeats aside. */
  arrivalsMs: number[];
  bursts: Burst[];
  /** How a multipart body ended after its final payload. */
  ending: Ending | undefined;
  result: Result;
  failure: AnyTransportError | undefined;
}

/** Sends the operation once, and notes how it is answered. It aborts once it `hasEnough`. */
export async function probe(
  options: RequestOptions,
  accept: string,
  hasEnough?: (arrivalsMs: number[]) => boolean,
): Promise<Probe> {
  const connection = new AbortController();
  const dialects = new Set<Dialect>();
  const arrivalsMs: number[] = [];
  const { bursts, add } = createBurstRecorder();
  const startedAt = performance.now();
  let response: Response | undefined;
  let framing: Framing | undefined;
  let awaitEnding: (() => Promise<Ending>) | undefined;
  let chunkAtMs = 0;

  const execution = executeQuery({
    ...options,
    accept,
    async fetch(url, init) {
      const signal = AbortSignal.any([init.signal!, connection.signal]);
      response = await fetch(url, { ...init, signal });
      const watched = watchEnding(response);
      awaitEnding = watched?.awaitEnding;
      return tapBody(watched?.response ?? response, (chunk) =>
        add(chunk, performance.now() - startedAt),
      );
    },
    // The chunk's time and not the payload's, which would count our own parsing as a gap.
    onProgress: ({ elapsedMs }) => (chunkAtMs = elapsedMs),
    onEvent(event) {
      if (event.type === "response") framing = event.framing;
      if (event.type !== "payload" || event.dialect === "heartbeat") return;
      if (event.dialect !== "plain") dialects.add(event.dialect);
      arrivalsMs.push(chunkAtMs);
      // The payload that this event announces is still to be merged.
      if (hasEnough?.(arrivalsMs)) queueMicrotask(() => execution.abort());
    },
  });

  const outcome = await execution.final().then(
    async (result) => ({ result, failure: undefined, ending: await awaitEnding?.() }),
    (error: unknown) => {
      if (!isTransportError(error)) throw error;
      return { result: error.partial, failure: error, ending: undefined };
    },
  );
  connection.abort();
  const { status, headers } = response ?? {};
  return {
    accept,
    status,
    headers,
    framing,
    dialects: [...dialects],
    arrivalsMs,
    bursts,
    ...outcome,
  };
}

function tapBody(response: Response, onChunk: (chunk: Uint8Array) => void): Response {
  // A Response cannot be built with a status outside the standard range, and errors need no timing.
  if (!response.ok || !response.body) return response;
  const tap = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      onChunk(chunk);
      controller.enqueue(chunk);
    },
  });
  const { status, headers } = response;
  return new Response(response.body.pipeThrough(tap), { status, headers });
}
