/** Calls a user's listener. Its failure is reported, but is no reason to fail the operation. */
export function notify<Args extends unknown[]>(
  listener: (...args: Args) => unknown,
  ...args: Args
): void {
  try {
    const returned = listener(...args);
    if (returned instanceof Promise) returned.catch(console.error);
  } catch (error) {
    console.error(error);
  }
}

/** Lets the promise chains that can already run do so, without yielding to the event loop. */
export async function afterMicrotasks(): Promise<void> {
  for (let turn = 0; turn < 12; turn++) await Promise.resolve();
}
