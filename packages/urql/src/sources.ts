import { filter, pipe, type Source } from "wonka";

/** Gives each value of a source to `handle`, and passes none on. */
export function consume<T>(source: Source<T>, handle: (value: T) => void): Source<never> {
  return pipe(
    source,
    filter((value) => (handle(value), false)),
  ) as Source<never>;
}
