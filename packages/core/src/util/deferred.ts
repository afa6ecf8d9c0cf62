/** A promise with its controls. */
export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly resolve: (value: T) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Nobody may ever ask for the promise, so its rejection does not count as unhandled. It also shows
 * its outcome in the fields that React's `use` reads, which then need not suspend to learn of it.
 */
export function createDeferred<T>(): Deferred<T> {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...controls) => ([resolve, reject] = controls));
  let outcome: object | undefined;
  promise.catch(() => {});
  return {
    promise,
    resolve(value) {
      resolve(value);
      void Object.assign(promise, (outcome ??= { status: "fulfilled", value }));
    },
    reject(reason) {
      reject(reason);
      void Object.assign(promise, (outcome ??= { status: "rejected", reason }));
    },
  };
}
