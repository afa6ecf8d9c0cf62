import type { FragmentError } from "../errors.ts";
import type { Path, Result } from "../result.ts";
import type { Merger } from "../store/merger.ts";
import { createDeferred } from "./audience.ts";
import type { Publisher } from "./publisher.ts";

/** `Execution.ready`: gives the first published result in which the fragment is whole. */
export function awaitFragment(
  publisher: Publisher,
  merger: Merger,
  label: string,
  path: Path | undefined,
): Promise<Result> {
  const { audience } = publisher;
  const { promise, resolve, reject } = createDeferred<Result>();

  function settle(failure?: FragmentError): void {
    const result = audience.current();
    if (failure) reject(Object.assign(failure, { partial: result }));
    else resolve(result);
  }

  if (merger.tracker) {
    merger.tracker.watch(label, path, (failure, isCut) =>
      publisher.whenPublished(() => (isCut ? reject(audience.current().error) : settle(failure))),
    );
    publisher.flush();
  } else {
    // Servers split and drop fragments, so without the selections only the end is proof.
    audience.final().then(() => settle(merger.findFailure(label, path)), reject);
  }
  return audience.track(promise);
}
