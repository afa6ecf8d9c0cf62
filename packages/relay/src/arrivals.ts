import { type Arrival, now } from "./store/history.ts";

/** Says when each response to one operation counts as having arrived, beside other writes to the store. */
export function createArrivals() {
  let last: Arrival | undefined;
  let resentAt: number | undefined;
  /** Whether the app has asked for a refetch, and whether a request has been sent for one. */
  let wantsRefetch = false;
  let isRefetch = false;

  return {
    noteRequest(): void {
      if (last) resentAt = now();
      isRefetch ||= wantsRefetch;
      wantsRefetch = false;
    },

    /** The app's own refetch overwrites local edits, which a retry must not. */
    noteRefetch: (): void => void (wantsRefetch = true),

    /** Whether the next response answers a request that was sent again. */
    wasResent: (): boolean => resentAt !== undefined,

    /** Such a response is held until it has caught up, so it counts from when it was asked for. */
    next(): Arrival {
      const stamp = resentAt ?? now();
      last = { stamp, since: resentAt && !isRefetch ? last!.since : stamp };
      resentAt = undefined;
      isRefetch = false;
      return last;
    },
  };
}
