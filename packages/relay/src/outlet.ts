import type { GraphQLResponse } from "relay-runtime";
import type { Sink } from "./feed/payloads.ts";

/**
 * Relay's sink, for a response that may have to outlast it. It is a class because every operation
 * makes one, and an object literal with a getter is slow to make.
 */
export class Outlet implements Sink {
  hasEnded = false;
  private readonly sink: Sink;
  private onEnd: (() => void) | undefined;

  constructor(sink: Sink) {
    this.sink = sink;
  }

  get closed(): boolean {
    return this.hasEnded || (!this.onEnd && this.sink.closed);
  }

  next(payload: GraphQLResponse): void {
    this.sink.next(payload);
  }

  error(error: Error): void {
    this.hasEnded = true;
    if (this.onEnd) this.onEnd();
    else this.sink.error(error);
  }

  complete(): void {
    this.hasEnded = true;
    if (this.onEnd) this.onEnd();
    else this.sink.complete();
  }

  /** Relay is done with the operation, so `listener` hears of its end instead. */
  detach(listener: () => void): void {
    this.onEnd = listener;
    this.hasEnded = false;
  }
}
