/** A promise with its controls. */
export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly resolve: (value: T) => void;
  readonly reject: (error: unknown) => void;
}

interface Outcome<T> {
  status?: "fulfilled" | "rejected";
  value?: T;
  reason?: unknown;
}

/**
 * Nobody may ever ask for the promise, so its rejection does not count as unhandled. It also shows
 * its outcome in the fields that React's `use` reads, which then need not suspend to learn of it.
 */
export function createDeferred<T>(): Deferred<T> {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise: Promise<T> & Outcome<T> = new Promise<T>(
    (...controls) => ([resolve, reject] = controls),
  );
  promise.catch(() => {});
  return {
    promise,
    resolve(value) {
      resolve(value);
      if (promise.status) return;
      promise.status = "fulfilled";
      promise.value = value;
    },
    reject(reason) {
      reject(reason);
      if (promise.status) return;
      promise.status = "rejected";
      promise.reason = reason;
    },
  };
}
