import type { ConnectionOptions, OperationType, ReadOptions } from "@tranche/core";

/** One operation, written so that every client can run it. */
export interface Operation {
  /** The schema's text, for Relay's compiler. It need not declare `@defer` and `@stream`. */
  schema: string;
  /** For Relay's sake: a named operation, `@defer` only on spreads, and an `initialCount`. */
  query: string;
  variables?: Record<string, unknown>;
}

/** The options that all entry points share. Others are passed on as they are. */
export interface TransportOptions extends ReadOptions, ConnectionOptions {
  url?: string;
  accept?: string;
  fetch?: typeof fetch;
}

/** How a client tells the harness what an application would see. */
export interface Screen {
  show: (data: unknown) => void;
  /** The GraphQL errors that go with it, in place of those reported before. */
  report: (errors: readonly { message: string }[]) => void;
  end: (failure?: unknown) => void;
}

/** Starts an operation in a new client with an empty cache, and returns how to leave it. */
export type Client = (
  operation: Operation & { type: OperationType },
  options: TransportOptions,
  screen: Screen,
) => () => void;
