import { continues, createLatePlan, type Plan, type Result } from "@tranche/core";
import type { RelayOperation } from "../options.ts";
import type { Documents, Wait } from "../plan/documents.ts";
import type { Channel } from "../store/channel.ts";
import type { Feed } from "./feed.ts";
import { type Sink, toResponse } from "./payloads.ts";

/**
 * Hands an operation's results to Relay in order, with one feed for each response or event.
 * Relay shows its store, and what a persisted operation selects, only as it takes the first payload,
 * which behind a scheduler is later. Until then, the results wait here.
 */
export function createFollower(
  { params, variables }: RelayOperation,
  sink: Sink,
  documents: Documents,
  channel: Channel,
  createFeed: (replacesData: boolean) => Feed,
) {
  const { operationKind: operationType, name: operationName } = params;
  const backlog: Result[] = [];
  let plan: Plan | undefined = documents.plan(params, variables);
  let feed: Feed | undefined;
  let wait: Wait | undefined;
  let previous: Result | undefined;
  let ending: { error: unknown } | undefined;

  // Relay executes a preloaded query only once its code has loaded, but a subscription at once.
  const mayLearn = !plan && (operationType !== "subscription" || documents.isExpected(params));
  // The test for a `@defer` label is Relay's own, and needs no selections.
  const isDeferLabel = (label: string) => label.includes("$defer$");
  const latePlan = mayLearn
    ? createLatePlan({ operationType, operationName, isDeferLabel })
    : undefined;

  function onFirstPayload(): void {
    if (latePlan && !plan) {
      plan = documents.plan(params, variables);
      if (plan) latePlan.resolve(plan);
    }
    // Relay is about to take a payload, which the next must not overtake.
    void Promise.resolve().then(flush);
  }
  const stopListening =
    plan?.isIncremental === false ? undefined : documents.subscribe(onFirstPayload);

  const isWaiting = () => feed?.isOpen() && !wait!.isOver;

  function flush(): void {
    try {
      for (let result; !sink.closed && (result = backlog[0]); backlog.shift()) {
        if (isWaiting()) return;
        wait ??= documents.waitOf(params);
        if (!feed || !continues(previous, result)) feed = createFeed(feed?.isOpen() ?? false);
        previous = result;
        if (plan) feed.push(result, plan);
        else if (!documents.isExpected(params)) feed.pushUnplanned(result);
        else {
          // The root alone reveals the plan, with which this result is then read again.
          feed.push(result, undefined);
          if (feed.isOpen()) return;
        }
      }
      if (ending && !sink.closed && !isWaiting()) finish(ending);
    } catch (error) {
      sink.error(error as Error);
    }
  }

  let closed: typeof ending;
  function finish(mine: { error: unknown }): void {
    if (closed === mine) return;
    closed = mine;
    const { error } = mine;
    if (error || plan?.isIncremental) feed?.close(!error);
    // Relay drops the work that it has scheduled when an operation fails.
    channel.afterPayloads(() => {
      if (ending !== mine) return;
      if (error) sink.error(error as Error);
      else sink.complete();
    });
  }

  function push(result: Result): void {
    backlog.push(result);
    flush();
  }

  return {
    plan: latePlan ?? plan,
    push,
    /** Takes the last result. Most operations have no other and defer nothing, so they need no feed. */
    pushLast(last: Result): void {
      const isOrdinary = !feed && plan?.isIncremental === false && operationType !== "subscription";
      if (isOrdinary && !last.error) channel.send(toResponse(last));
      else push(last);
    },
    /** Completes or fails the operation, after the backlog. */
    end(error: unknown): void {
      ending = { error };
      flush();
    },
    /** Takes `end` back, because another response is to follow. */
    resume: (): void => (ending = undefined),
    stop: (): void => stopListening?.(),
  };
}
