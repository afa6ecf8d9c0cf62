import { notify } from "../callbacks.ts";
import { AbortedError } from "../errors.ts";
import { type Operation, readOperation } from "./operation.ts";
import { createPublisher, type Observer } from "./publisher.ts";
import type { ConnectionOptions, ReadResultsOptions } from "./types.ts";

/**
 * For an adapter: sends an operation by `connect` or HTTP, with retries, and gives each result to
 * one observer. It bundles none of an `Execution`'s loops and promises. Returns a function that
 * closes the connection, after which the observer hears no more.
 */
export function observeOperation(
  operation: Operation,
  options: ReadResultsOptions & ConnectionOptions,
  observer: Observer,
): () => void {
  const source = readOperation(operation, options);
  let isOver = false;

  createPublisher(source, () => options.coalesce ?? true, {
    next(result) {
      try {
        observer.next(result);
      } catch (error) {
        // After the ending there is no operation left to fail.
        if (isOver) console.error(error);
        else source.stop(error);
      }
    },
    end(last, isNews) {
      if (isOver) return;
      isOver = true;
      notify(() => observer.end(last, isNews));
    },
  }).start();

  return () => {
    if (isOver) return;
    isOver = true;
    source.stop(new AbortedError());
  };
}
