/** A promise with its controls. */
export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly resolve: (value: T) => void;
  readonly reject: (error: unknown) => void;
}

/** Nobody may ever ask for the promise, so its rejection does not count as unhandled. */
export function createDeferred<T>(): Deferred<T> {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...controls) => ([resolve, reject] = controls));
  promise.catch(() => {});
  return { promise, resolve, reject };
}
