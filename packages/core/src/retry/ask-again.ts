import type { AnyTransportError } from "../errors/errors.ts";
import type { Emit } from "../events/transport-event.ts";
import type { Reading } from "../execution/reading.ts";
import type { OperationOptions } from "../execution/types.ts";
import {
  amend,
  createResult,
  fragmentChanges,
  type LogEntry,
  viewOf,
} from "../result/fragment-log.ts";
import type { Result } from "../result/result.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import { afterMicrotasks } from "../util/callbacks.ts";
import { createAttempts } from "./attempts.ts";

/** An operation that can be sent again when the app has overtaken its response. */
export interface Askable extends Reading {
  /** See `Observation.askAgain`. `onShow` is the latest result that was published, if any was. */
  askAgain(onShow: Result | undefined): void;
}

/** Adds `askAgain` to an operation's attempts. It is apart so that `executeQuery` does not bundle it. */
export function createAskable(
  open: OpenSource,
  options: OperationOptions,
  emit: Emit,
  spentMs: number,
): Askable {
  /** Only one response is ever dropped, or a stream that is often overtaken would never finish. */
  let hasAskedAgain = false;
  /** Whether `askAgain` was called after the current attempt began, so that another must follow. */
  let isOvertaken = false;

  const reopen: OpenSource = (context) => ((isOvertaken = false), open(context));
  const attempts = createAttempts(reopen, options, emit, spentMs, (last, error) => {
    if (!isOvertaken) return false;
    if (last) attempts.display.hold(amend(last, { hasNext: true }));
    sendSoon(error);
    if (last && !attempts.isOver()) {
      attempts.sink().update();
      attempts.sink().flush();
    }
    return true;
  });
  const beforeAny = attempts.display.onShow();

  /** The wait of a few microtasks lets a burst of calls share one request. */
  function sendSoon(error?: AnyTransportError): void {
    attempts.giveUp(error);
    void afterMicrotasks().then(() => attempts.isOver() || attempts.resume());
  }

  function askAgain(onShow: Result | undefined): void {
    if (attempts.isOver()) return;
    const isWaiting = attempts.isWaiting();
    isOvertaken = true;
    // A query that is answered again and again, as `@live` ones are, has no end to wait for.
    if (hasAskedAgain && !isWaiting && !attempts.assembler.isEndless()) return;
    hasAskedAgain = true;
    attempts.sink().retract();
    attempts.display.hold(onShow ?? beforeAny, onShow && failPending);
    if (!isWaiting) sendSoon();
  }

  return Object.assign(attempts, { askAgain });
}

/** Fails what is pending in a result whose response was dropped, and so adds to its log no more. */
function failPending(result: Result): Result {
  const states = new Map(fragmentChanges(undefined, result).map((change) => [change.id, change]));
  const { log, length } = viewOf(result) as { log: LogEntry[]; length: number };
  // The response may have logged more than was published.
  log.splice(length);
  for (const change of states.values()) {
    if (change.state === "pending") log.push({ ...change, state: "failed" });
  }
  return createResult({ ...result }, { log, length: log.length });
}
