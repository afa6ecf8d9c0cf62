/** Says why a step cannot be taken. The step's name and what is pending are added to it. */
export class StepError extends Error {}

/** Gives a function that runs a step after those called before it, and words its `StepError`. */
export function createStepQueue(listPending: () => string) {
  let lastStep: Promise<void> | undefined;

  return async (name: string, args: unknown[], run: () => Promise<void>): Promise<void> => {
    const previous = lastStep;
    let markDone!: () => void;
    lastStep = new Promise((resolve) => (markDone = resolve));
    try {
      await previous;
      await run();
    } catch (error) {
      if (!(error instanceof StepError)) throw error;
      const given = args.filter((arg) => arg !== undefined).map((arg) => JSON.stringify(arg));
      const call = `mock.${name}(${given.join(", ")})`;
      throw new Error(`${call}: ${error.message}. Pending: ${listPending()}.`);
    } finally {
      markDone();
    }
  };
}
