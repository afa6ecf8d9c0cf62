import { InMemoryCache } from "@apollo/client/core";
import { fallBack } from "./fallback.ts";
import { STREAM_INFO, type WriteOptions } from "./internals.ts";
import { ledgerOf } from "./ledger.ts";
import type { ResponseWriter } from "./response-writer.ts";

interface Writable {
  write: (this: Writable, options: WriteOptions) => unknown;
}

/**
 * Sees to it that the result with this `streamInfo` reaches a ledger, and warns if Apollo writes it
 * some other way. Returns the function to call when it does arrive.
 */
export function meetCache(streamInfo: object, writer: ResponseWriter, willBeWritten: boolean) {
  const ledger = writer.response?.ledger;
  const stopWaiting = ledger ? undefined : awaitWrite(streamInfo);
  let isMet = false;

  void Promise.resolve().then(() => {
    stopWaiting?.();
    if (isMet || !willBeWritten) return;
    if (ledger) ledger.isBroken = true;
    fallBack(ledger?.cache ?? (InMemoryCache as object), "Apollo wrote one past it");
  });
  return () => {
    isMet = true;
    stopWaiting?.();
  };
}

/**
 * A response that Next.js replays passes no link, and Apollo gives a handler no way to its cache. The
 * write that follows the handler's call, in the same task, is the only place to meet it. So the class
 * has a stand-in for `write` until that call, and never beyond the task.
 */
function awaitWrite(streamInfo: object): () => void {
  const prototype = InMemoryCache.prototype as unknown as Writable;
  const { write } = prototype;
  let isWaiting = true;

  function standIn(this: Writable, options: WriteOptions): unknown {
    if (!isWaiting || options.extensions?.[STREAM_INFO] !== streamInfo) {
      return write.call(this, options);
    }
    stop();
    return ledgerOf(this) ? this.write(options) : write.call(this, options);
  }

  function stop(): void {
    isWaiting = false;
    if (prototype.write === standIn) prototype.write = write;
  }

  Reflect.set(prototype, "write", standIn);
  return stop;
}
