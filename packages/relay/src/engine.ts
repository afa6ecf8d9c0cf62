import type { LogEvent, UploadableMap } from "relay-runtime";
import { type Author, followLog, sendAs } from "./authors.ts";
import { announce, type Context, execute, type HeadStart } from "./execute.ts";
import type { Sink } from "./feed/payloads.ts";
import type { Options, RelayOperation } from "./options.ts";
import { createDocuments } from "./plan/documents.ts";
import { isRelay } from "./store/internals.ts";

export type Engine = ReturnType<typeof createEngine>;

/** All of a transport that the lazy entry point loads later. */
export function createEngine(options: Options) {
  const context: Context = {
    options,
    documents: createDocuments(),
    hasLog: false,
    listeners: new Set(),
    logListeners: new Set(),
    failures: new Map(),
    detached: new Map(),
  };

  return {
    execute: (
      operation: RelayOperation,
      uploadables: UploadableMap | null | undefined,
      sink: Sink,
      headStart?: HeadStart,
    ): (() => void) => execute(context, operation, uploadables, sink, headStart),

    /** Gives Relay a payload that came some other way, so that open responses know who wrote it. */
    forward(author: Author, sink: Sink): void {
      sendAs(author, sink);
      announce(context, author);
    },

    /** `caller` is the `this` that `log` was called with. */
    hear(event: LogEvent, caller: unknown): void {
      context.hasLog ||= isRelay(caller);
      context.documents.hear(event);
      followLog(event, caller);
      for (const listener of context.logListeners) listener(event);
    },
  };
}
