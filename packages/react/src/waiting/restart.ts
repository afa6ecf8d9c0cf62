import type { Query } from "../query.ts";

/** A parent that renders all the time, or a run of mutations, must not keep a query from showing. */
const MAX_RESTARTS = 2;

/**
 * Gives a function for each attempt that takes a waiting query up. If the attempt may be after newer
 * data than the request can bring, that request is closed, and the attempt gets another.
 */
export function createRestarter(query: Query): (isLater: boolean) => void {
  let isOvertaken = false;
  let restarts = 0;

  return (isLater) => {
    isOvertaken ||= isLater && query.mayRepeat && !!query.request.sent;
    if (!isOvertaken) return;
    const hasAnswer = query.request.onShow().data !== undefined;
    // Some answer must show in the end, and one more request then follows.
    if (restarts >= MAX_RESTARTS) query.isStale = true;
    if (restarts >= (hasAnswer ? 2 * MAX_RESTARTS : MAX_RESTARTS)) return;
    restarts++;
    isOvertaken = false;
    query.renew();
  };
}
