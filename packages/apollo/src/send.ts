import type { Operation } from "@apollo/client/core";
import {
  isTransportError,
  type Plan,
  type ReadOptions,
  readResults,
  signalOf,
} from "@tranche/core";
import type { Chunk, Encoder } from "./chunk.ts";
import { throwIfRefused, toApolloError, toProtocolErrorsChunk } from "./errors.ts";
import type { IncrementalTransportOptions } from "./options.ts";
import type { HttpRequest } from "./request.ts";

/** One attempt at an operation, and who hears of it. */
export interface Job {
  operation: Operation;
  plan: Plan | undefined;
  options: IncrementalTransportOptions;
  encode: Encoder;
  observer: { next(chunk: Chunk): void; error(error: unknown): void; complete(): void };
}

interface Context {
  fetchOptions?: RequestInit;
  readOptions?: ReadOptions;
}

/** Sends a request and passes its results on. Returns a function that stops both, silently. */
export function send({ url, init }: HttpRequest, job: Job): () => void {
  const { operation, plan, options, encode, observer } = job;
  const context = operation.getContext() as Context;
  const fetchSignal = context.fetchOptions?.signal ?? options.fetchOptions?.signal;
  let response: Response;
  let isStopped = false;

  async function open(signal: AbortSignal): Promise<Response> {
    response = await (options.fetch ?? fetch)(url, { ...init, signal });
    operation.setContext({ response });
    return response;
  }

  const readOptions = { ...options, ...context.readOptions };
  const signal = signalOf({ signal: readOptions.signal, fetchOptions: { signal: fetchSignal } });
  const execution = readResults(open, { ...readOptions, signal, plan, url });

  async function forward(): Promise<void> {
    // Apollo writes to its cache inside `next`, which is the cost that core paces results by.
    for await (const result of execution) {
      throwIfRefused(response, result);
      const chunk = encode(result, response);
      if (chunk) observer.next(chunk);
    }
    observer.complete();
  }

  function fail(error: unknown): void {
    if (isStopped) return;
    if (fetchSignal?.aborted) observer.error(fetchSignal.reason ?? error);
    else if (!isTransportError(error)) observer.error(error);
    else if (
      error.code === "PROTOCOL" &&
      error.errors[0] &&
      plan?.operationType === "subscription"
    ) {
      observer.next(toProtocolErrorsChunk(error));
      observer.complete();
    } else observer.error(toApolloError(error, response));
  }

  forward().catch(fail);

  return () => {
    isStopped = true;
    execution.abort();
  };
}
