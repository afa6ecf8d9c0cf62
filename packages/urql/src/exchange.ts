import {
  type Exchange,
  type ExchangeInput,
  makeErrorResult,
  type Operation,
  type OperationResult,
} from "@urql/core";
import { makeSubject, merge } from "wonka";
import type { Call } from "./call.ts";
import { createDevtools } from "./devtools.ts";
import { mayUseHttp } from "./operation.ts";
import type { IncrementalOptions, OptionsSource } from "./options.ts";
import { createRequest, type FetchRequest, hasFiles } from "./request.ts";
import { consume } from "./sources.ts";
import { type Guard, guardOf, keepMissed } from "./guard.ts";

/**
 * The exchange of both entry points. It leaves to the next exchange what it does not `take`.
 * `start` runs an operation, and returns the function that stops it.
 */
export function createExchange(
  source: OptionsSource,
  takes: (operation: Operation) => boolean,
  start: (call: Call) => () => void,
): Exchange {
  // The devtools show this function's name as the source of its events.
  return function incrementalExchange(input: ExchangeInput) {
    const results = makeSubject<OperationResult>();
    const send = (result: OperationResult) => results.next(result);
    const others = makeSubject<Operation>();
    /** What stops each open query or subscription. */
    const open = new Map<number, () => void>();
    /** Known from the first operation with directives, before which no result concerns it. */
    let guard: Guard | undefined;

    function deliver(result: OperationResult): void {
      if (guard?.reconciler) return guard.reconciler.deliver(result, send);
      if (guard) keepMissed(guard, result);
      send(result);
    }

    function run(operation: Operation, options: IncrementalOptions): void {
      const { kind, key, context } = operation;
      const devtools = createDevtools(input, operation);
      const connect = options.connect && !hasFiles(operation) ? options.connect : undefined;
      const watch = guardOf(operation)?.watches.get(key);
      let isWanted = true;
      let stop: (() => void) | undefined;

      function prepare(): FetchRequest {
        const request = createRequest(operation, options);
        devtools?.reportRequest(request);
        return request;
      }

      // As with `fetchExchange`, the request has the headers of the moment when it was asked for.
      let prepared = connect ? undefined : prepare();

      const call: Call = {
        operation,
        options,
        watch,
        connect,
        send,
        decline: () => others.next(operation),

        http() {
          const { url, fetchOptions } = prepared ?? prepare();
          prepared = call.response = undefined;
          return async (signal) =>
            (call.response = await (context.fetch ?? fetch)(url, { ...fetchOptions, signal }));
        },

        next(result) {
          devtools?.reportResult(result);
          if (isWanted) deliver(result);
        },

        complete() {
          if (open.get(key) === cancel) open.delete(key);
        },

        fail(error) {
          call.next(makeErrorResult(operation, error as Error));
          call.complete();
        },
      };

      function cancel(): void {
        isWanted = false;
        call.complete();
        stop?.();
      }

      if (kind !== "mutation") open.set(key, cancel);
      if (watch) {
        watch.missed = [];
        watch.isAsking = true;
        watch.isOvertaken = watch.isFollowed = false;
        watch.observation = undefined;
      }

      // React's hooks subscribe and leave at once to look into the cache, which must send nothing.
      void Promise.resolve().then(() => {
        try {
          if (isWanted) stop = start(call);
          // A listener to the first event may have unsubscribed.
          if (!isWanted) stop?.();
        } catch (error) {
          call.fail(error);
        }
      });
    }

    function onOperation(operation: Operation): void {
      // An operation that comes again, as from `authExchange`, takes the place of the open one.
      open.get(operation.key)?.();
      guard ??= guardOf(operation);
      if (operation.kind === "teardown") return others.next(operation);
      guard?.watches.forEach((watch) => (watch.isFollowed = true));
      if (!takes(operation)) return others.next(operation);
      try {
        const options = typeof source === "function" ? source(operation) : source;
        if (options.connect || mayUseHttp(operation)) run(operation, options);
        else others.next(operation);
      } catch (error) {
        // Thrown from here, it would reach whoever happened to be dispatching the client's queue.
        deliver(makeErrorResult(operation, error as Error));
      }
    }

    return (operations) =>
      merge([
        results.source,
        consume(input.forward(others.source), deliver),
        consume(operations, onOperation),
      ]);
  };
}
