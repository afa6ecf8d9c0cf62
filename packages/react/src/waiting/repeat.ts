import type { Query } from "../query.ts";
import { afterRender } from "./ask-for-retry.ts";

// A repeat is a new component that asks for what is on show already, as after a change of `key`. It
// is after newer data, so a render of it that comes later must get a later request. React does not
// say whether an attempt has yet another key. So every attempt that we did not cause counts as later.

/** A parent that renders all the time must not keep a repeat from ever showing. */
const MAX_RESTARTS = 2;

/** React 19 echoes a suspended attempt with one of its own. This many such echoes may be on their way. */
let echoes = 0;

export const isEchoExpected = (): boolean => echoes > 0;

export function expectEcho(): void {
  echoes++;
  void afterRender().then(() => echoes--);
}

export function createRepeat(query: Query) {
  let answer: Promise<unknown> | undefined;
  let hasTriedToSend = false;
  let isOvertaken = false;
  let restarts = 0;

  return {
    /**
     * Sends the request once the echoes are over, so that any attempt that follows has asked later.
     * Gives a promise for its first result, or nothing if sending has thrown.
     */
    sendSoon(sending: Promise<void>): Promise<unknown> | undefined {
      if (hasTriedToSend) return undefined;
      return (answer ??= afterRender().then<unknown>(() => {
        hasTriedToSend = true;
        // If a component has committed meanwhile, its effect sends the request.
        return query.wait ? query.send().first() : sending;
      }));
    },

    /** An attempt has taken the query up. `wasAsked` says that we had woken React for it. */
    meet(wasAsked: boolean): void {
      if (wasAsked) expectEcho();
      isOvertaken ||= !!query.request.sent && !isEchoExpected();
      if (!isOvertaken) return;
      const hasAnswer = query.request.onShow().data !== undefined;
      // Renders keep coming. Some answer must show in the end, and one more request then follows.
      if (restarts >= MAX_RESTARTS) query.isStale = true;
      if (restarts >= (hasAnswer ? 2 * MAX_RESTARTS : MAX_RESTARTS)) return;
      restarts++;
      isOvertaken = hasTriedToSend = false;
      answer = undefined;
      query.renew();
    },
  };
}
