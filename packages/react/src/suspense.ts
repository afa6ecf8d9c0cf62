import type { Execution } from "@tranche/core";
import type { Request } from "./request.ts";

/** The request behind each execution that `useExecution` made. */
export const requests = new WeakMap<object, Request>();

const waitOf = (execution: object) => requests.get(execution)?.query.wait;

/** The reason for aborting a request that no component needs any more. */
export const RELEASE = "The component no longer needs this request.";

const isRelease = (error: unknown): boolean =>
  (error as { reason?: unknown } | undefined)?.reason === RELEASE;

/** The execution to read from. It suspends while `useExecution` has yet to send the request. */
export function open<TData>(execution: Execution<TData>) {
  const request = requests.get(execution);
  return (request ? (request.sent ?? request.query.open()) : execution) as Execution<TData>;
}

/** Stands in for `subscribe` while an operation is skipped. */
export const subscribeToNothing = () => () => {};

/** How a promise shows its outcome to React. Core's do so unasked, and others once read. */
export interface Outcome<T> {
  status?: "pending" | "fulfilled" | "rejected";
  value?: T;
  reason?: unknown;
}

/** React 19's `use`, for React 18 too. */
export function read<T>(execution: object, promise: Promise<T> & Outcome<T>): T {
  if (!promise.status) {
    promise.status = "pending";
    promise.then(
      (value) => void Object.assign(promise, { status: "fulfilled", value }),
      (reason: unknown) => void Object.assign(promise, { status: "rejected", reason }),
    );
  }
  if (promise.status === "fulfilled") return promise.value!;
  if (promise.status !== "rejected") throw waitOf(execution)?.hold(promise) ?? promise;
  // Its owner has moved on, and is about to pass down another execution or to unmount.
  if (isRelease(promise.reason)) throw new Promise(() => {});
  return fail(execution, promise.reason);
}

/** Throws to the nearest error boundary. */
export function fail(execution: object, error: unknown): never {
  waitOf(execution)?.fail();
  throw error;
}
