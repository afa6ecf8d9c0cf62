import type { Connect, Send as SendRequest } from "@tranche/core";
import type { Operation, OperationResult } from "@urql/core";
import type { IncrementalOptions } from "./options.ts";
import type { Send, Watch } from "./guard.ts";

/** One operation that the exchange has taken, with all that the engine needs to run it. */
export interface Call {
  readonly operation: Operation;
  readonly options: IncrementalOptions;
  /** Absent without `unfinishedExchange`, and for all but queries with directives. */
  readonly watch: Watch | undefined;
  /** The option of that name, unless the operation has files, which can only go by HTTP. */
  readonly connect: Connect | undefined;
  /** That of the latest HTTP request, once it has come. */
  response?: Response | undefined;
  /** Prepares an HTTP request. */
  http(this: void): SendRequest;
  /** Leaves the operation to the next exchange. */
  decline(): void;
  next(this: void, result: OperationResult): void;
  complete(): void;
  /** Ends the operation with what was thrown while starting it. */
  fail(this: void, error: unknown): void;
  /** Gives a result to the cache as it is. */
  readonly send: Send;
}
