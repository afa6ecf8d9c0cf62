// The same transport, whose engine loads with the first operation that has `@defer` or `@stream`.

import { type ApolloLink, HttpLink } from "@apollo/client/core";
import { createLoader, sendAhead } from "@tranche/core/lazy";
import { isIncremental } from "./is-incremental.ts";
import type { IncrementalTransportOptions as EngineOptions } from "./options.ts";
import { encodeForPage } from "./replay.ts";
import { fetchFor, operationTypeOf } from "./request.ts";
import type { Job } from "./send.ts";
import { createTransport, type IncrementalTransport } from "./transport.ts";

export { isIncremental };
export type { OperationReadOptions } from "./options.ts";
export type { IncrementalHandler, IncrementalTransport } from "./transport.ts";

/** The options of the main entry point, and one more. */
export interface IncrementalTransportOptions extends EngineOptions {
  /** The link for operations without `@defer` or `@stream`. By default an `HttpLink` with these options. */
  otherwise?: ApolloLink | undefined;
}

const loader = /* @__PURE__ */ createLoader(() => import("./engine.ts"));

/** Loads the engine now, as when a user points at a link to a page that defers. */
export function preload(): Promise<void> {
  return loader.preload();
}

/**
 * Lets Apollo Client read `@defer` and `@stream` in all three dialects, and loads the code for that
 * when an operation first has one.
 *
 * @example
 * new ApolloClient({ cache, ...createIncrementalTransport({ uri: "/graphql" }) });
 */
export function createIncrementalTransport(
  options: IncrementalTransportOptions = {},
): IncrementalTransport {
  const { otherwise = new HttpLink(options) } = options;
  const isConnected = !!options.connect && !options.otherwise;
  let mutations = 0;

  function start(job: Job): () => void {
    const { operation, observer, ticket } = job;
    const { fetchOptions, readOptions } = operation.getContext();
    const { connect, signal } = { ...options, ...readOptions };
    const mutationsBefore = mutations;
    const isSentAhead = !loader.peek() && !connect && operationTypeOf(operation.query) === "query";
    const send = (aborted: AbortSignal) =>
      fetchFor(job, aborted).finally(() => (ticket.isAnswered = true));
    const signals = {
      signal: signal ?? null,
      fetchOptions: { ...options.fetchOptions, ...fetchOptions },
    };
    const sent = isSentAhead ? sendAhead(() => send, signals) : undefined;

    return loader.run(
      (engine) => {
        // Nothing has recorded what a mutation wrote meanwhile, and this response would undo it.
        if (mutations > mutationsBefore) sent?.abort();
        else job.sent = sent;
        return engine.send(job);
      },
      (error) => observer.error(error),
      sent,
    );
  }

  return createTransport(options, {
    peek: loader.peek,
    preload,
    start,
    bypass: (operation) =>
      isIncremental(operation) ||
      (isConnected && operationTypeOf(operation.query) === "subscription")
        ? undefined
        : otherwise,
    onRequest(query) {
      if (operationTypeOf(query) === "mutation") mutations++;
      if (isIncremental({ query })) void preload();
    },
    amendContext: (context) => encodeForPage(context, () => loader.peek()?.createChunkEncoder()),
  });
}
