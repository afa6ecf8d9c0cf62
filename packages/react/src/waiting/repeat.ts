import type { Query } from "../query.ts";
import type { Request } from "../request.ts";
import { afterRender } from "./ask-for-retry.ts";

// A repeat is a new component that asks for what is on show already, as after a change of `key`. It
// is after newer data, so a render of it that comes later must get a later request. React does not
// say whether an attempt has yet another key. So every attempt that we did not cause counts as later.

/** React 19 echoes a suspended attempt with one of its own. This many such echoes may be on their way. */
let echoes = 0;

export const isEchoExpected = (): boolean => echoes > 0;

export function expectEcho(): void {
  echoes++;
  void afterRender().then(() => echoes--);
}

export function createRepeat(query: Query) {
  /** The request that is to be sent, and a promise for its first result until it has been. */
  let due: { request: Request; answer?: Promise<unknown> | undefined } | undefined;

  return {
    /**
     * Sends the request once the echoes are over, so that any attempt that follows has asked later.
     * Gives a promise for its first result, or nothing if sending has thrown.
     */
    sendSoon(sending: Promise<void>): Promise<unknown> | undefined {
      if (due?.request !== query.request) {
        const answer = afterRender().then<unknown>(() => {
          due!.answer = undefined;
          // If a component has committed meanwhile, its effect sends the request.
          return query.wait ? query.send().first() : sending;
        });
        due = { request: query.request, answer };
      }
      return due.answer;
    },

    /** Whether an attempt has asked later. `wasAsked` says that we had woken React for it. */
    isLater(wasAsked: boolean): boolean {
      if (wasAsked) expectEcho();
      return !isEchoExpected();
    },
  };
}
