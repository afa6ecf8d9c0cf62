import { onTestFinished } from "vitest";

/** Records what an observable emits, and lets a test wait for a value instead of a time. */
export function watch(observable) {
  const seen = [];
  let wake = () => {};
  const record = (value) => {
    seen.push(value);
    wake();
  };
  const subscription = observable.subscribe({
    next: record,
    error: (thrown) => record({ thrown }),
    complete: () => record({ isComplete: true }),
  });
  onTestFinished(() => subscription.unsubscribe());

  async function until(isWanted) {
    while (!seen.some(isWanted)) await new Promise<void>((resolve) => (wake = resolve));
    return seen.find(isWanted);
  }

  return {
    seen,
    until,
    settled: () => until(({ loading }) => loading === false),
    stop: () => subscription.unsubscribe(),
  };
}

/** A result's data as the server would send it without `__typename`. */
export function withoutTypenames(data) {
  if (data === undefined) return data;
  return JSON.parse(
    JSON.stringify(data, (key, value) => (key === "__typename" ? undefined : value)),
  );
}
