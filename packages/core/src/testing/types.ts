import type { FragmentState, Path } from "../result/result.ts";

/** What a client asked of the mock. */
export interface MockRequest {
  /** The query as the client sent it, with whatever fields the client added. */
  readonly query: string;
  readonly operationName: string | undefined;
  readonly variables: Readonly<Record<string, unknown>>;
}

/** The options of `mockIncremental`. */
export interface MockOptions {
  /** The text of each persisted document, by its id or hash. */
  documents?: Readonly<Record<string, string>>;
  /**
   * The object types of each interface and union. Only needed where an object's `__typename` and
   * fields do not show whether a type condition applies to it.
   */
  possibleTypes?: Readonly<Record<string, readonly string[]>>;
  /** How long a step waits for the client before it throws, in real time. Default 3 s. */
  timeoutMs?: number;
}

/** A fragment or stream that the client is waiting for. */
export type PendingPiece = Omit<FragmentState, "state">;

/**
 * A server that sends nothing until it is told to. When a step resolves, the client has shown its
 * effect. A `label` may also be a fragment's name or a streamed field's. Where several objects have
 * that label pending, `path` picks one, and the first is the default.
 */
export interface IncrementalMock {
  /** The `fetch` option of any entry point, or the resolver of an MSW handler. */
  readonly fetch: (
    input: string | URL | Request | { request: Request },
    init?: RequestInit,
  ) => Promise<Response>;
  /** Waits for the next request, and sends what is neither deferred nor streamed. */
  readonly start: () => Promise<void>;
  /** Sends one deferred fragment; without a label, the next. */
  readonly release: (label?: string, path?: Path) => Promise<void>;
  /** Sends a stream's next items, one by default. The last item ends the stream. */
  readonly push: (label?: string, count?: number, path?: Path) => Promise<void>;
  /** Ends a fragment or stream with a GraphQL error. What is nested in it is never sent. */
  readonly fail: (label: string | undefined, message: string, path?: Path) => Promise<void>;
  /** Drops the connection. If the client retries, `start` or `finish` answers the new request. */
  readonly cut: () => Promise<void>;
  /** Sends all that is left, with or without a `start`. */
  readonly finish: () => Promise<void>;
  /** What the steps can send now. A nested fragment joins once the one around it is sent. */
  readonly pending: () => PendingPiece[];
}
