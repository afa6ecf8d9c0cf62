import type { Driver } from "../bytes/driver.ts";

/**
 * Yields what a parser puts in `queue`, calling `pump` whenever it is empty, and ends the driver
 * however the iteration ends. `afterEach` runs when the consumer is done with an item.
 */
export function generate<T>(
  driver: Driver,
  queue: T[],
  pump: () => Promise<boolean>,
  afterEach?: (item: T) => void,
): AsyncGenerator<T, void> {
  let hasLeft = false;

  async function* run(): AsyncGenerator<T, void> {
    try {
      for (let isClosed = false; !isClosed || queue.length > 0;) {
        if (queue.length === 0) isClosed = await pump();
        for (const item of queue.splice(0)) {
          driver.throwIfStopped();
          yield item;
          afterEach?.(item);
        }
      }
      await driver.finish();
    } catch (error) {
      if (!hasLeft) throw error;
    } finally {
      driver.stop();
    }
  }

  // The `finally` above does not run before the first `next`, nor while a read is waiting.
  const generator = run();
  const close = generator.return.bind(generator);
  generator.return = (value) => {
    hasLeft = true;
    driver.stop();
    return close(value);
  };
  return generator;
}
