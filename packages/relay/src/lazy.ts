import { createLoader, prepareRequest, sendAhead } from "@tranche/core/lazy";
import Relay, { type FetchFunction, type GraphQLResponse, type LogEvent } from "relay-runtime";
import type { Author } from "./authors.ts";
import { createParameters, withFiles } from "./body.ts";
import type { Engine } from "./engine.ts";
import type { RelayConnectOptions, RelayTransportOptions } from "./options.ts";
import { fetchJson, type Observer } from "./plain.ts";
import { isPlainText } from "./plan/directives.ts";
import type { RelayTransport } from "./transport.ts";

export type { RelayConnectOptions, RelayOperation, RelayTransportOptions } from "./options.ts";
export type { RelayTransport } from "./transport.ts";

/** What the lazy entry point takes besides the main one's options. */
export interface LazyOptions {
  /** Your own fetch function, for every operation without `@defer` or `@stream`. */
  otherwise?: FetchFunction | undefined;
}

const loader = createLoader(() => import("./engine.ts"));

/** Loads the engine now. It rejects if that fails, and the next call or operation tries again. */
export const preload: () => Promise<void> = loader.preload;

/** As the main entry point's, but its engine loads with the first operation that needs it. */
export function createRelayTransport(
  options: (RelayTransportOptions | RelayConnectOptions) & LazyOptions,
): RelayTransport {
  const { otherwise, connect } = options;
  let engine: Engine | undefined;
  /** For the engine, when it comes: the last time that Relay began an operation, by persisted id. */
  const starts = new Map<string, [event: LogEvent, caller: unknown]>();
  /** For each query that waits for the engine, the mutations and events that Relay has taken since. */
  const waiting = new Set<Author[]>();

  function getEngine(): Engine | undefined {
    engine ??= loader.peek()?.createEngine(options);
    if (!engine) return undefined;
    for (const [event, caller] of starts.values()) engine.hear(event, caller);
    starts.clear();
    return engine;
  }

  const fetchFn: RelayTransport["fetchFn"] = (params, variables, cacheConfig, uploadables) =>
    Relay.Observable.create((sink) => {
      const operation = { params, variables, cacheConfig };
      const { text, operationKind: kind } = params;
      // Only the engine can learn what an operation without text selects, or read a series of events.
      if (isPlainText(text) && (otherwise || (!connect && kind !== "subscription"))) {
        const observer: Observer = {
          error: (error: Error) => sink.error(error),
          complete: () => sink.complete(),
          next(payload) {
            const author = { kind, variables, payload };
            if (kind !== "query") for (const missed of waiting) missed.push(author);
            if (engine) engine.forward(author, sink);
            else sink.next(payload);
          },
        };
        if (!otherwise) return fetchJson(operation, uploadables, options, observer);
        const answer = otherwise(params, variables, cacheConfig, uploadables);
        return Relay.Observable.from<GraphQLResponse>(answer).subscribe(observer);
      }

      const prepare = () =>
        prepareRequest(options, withFiles(createParameters(operation, options), uploadables), kind);
      const sent = kind === "query" && !connect && !getEngine() && sendAhead(prepare, options);
      const missed: Author[] = [];
      if (sent) waiting.add(missed);
      const stop = loader.run(
        () => {
          waiting.delete(missed);
          return getEngine()!.execute(
            operation,
            uploadables,
            sink,
            sent ? { sent, missed } : undefined,
          );
        },
        (error) => sink.error(error as Error),
        sent || undefined,
      );
      return () => {
        waiting.delete(missed);
        stop();
      };
    });

  return {
    fetchFn,
    subscribeFn: (params, variables, cacheConfig) => fetchFn(params, variables, cacheConfig),
    log(event) {
      if (engine) engine.hear(event, this);
      else if (event.name === "network.start" || event.name === "execute.start") {
        starts.set(event.name + event.params.id, [event, this]);
      }
      options.log?.(event);
    },
  };
}
