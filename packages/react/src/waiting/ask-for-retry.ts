/**
 * React 19 renders a suspended tree once more, unasked, within a few turns of the event loop. Asking
 * only after that tells the two apart. Turns are counted because a busy thread stretches any delay.
 */
const TURNS_TO_WAIT = 5;

/** What a render throws to suspend. React calls `then` with a function that tries the render again. */
export interface Wakeable {
  then(retry: () => void): void;
}

// oxlint-disable-next-line unicorn/no-thenable
export const createWakeable = (then: Wakeable["then"]): Wakeable => ({ then });

/**
 * Something for a render to suspend on, which asks React to try it again as soon as possible. React
 * only does so if it still wants that render. `onAsk` is called first.
 */
export function askForRetry(onAsk: () => void): Wakeable {
  let listeners = 0;
  const delay = afterRender().then(() => listeners < 2 && onAsk());
  return createWakeable((retry) => {
    // React listens once as it renders, and again if it commits the fallback. A transition commits
    // none, so there only the delay is left.
    if (++listeners < 2) return void delay.then(retry);
    onAsk();
    retry();
  });
}

/** Whether a test runs React, which then renders only at the end of each `act`. */
export const isInAct = (): boolean | undefined =>
  (globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT;

/** Resolves once React has made the attempts that follow a render by themselves. */
export async function afterRender(): Promise<void> {
  await Promise.resolve();
  // A test's `act` has finished all attempts by now, and would not wait for a timer.
  if (isInAct()) return;
  for (let turn = 0; turn < TURNS_TO_WAIT; turn++) await new Promise((done) => setTimeout(done));
}
