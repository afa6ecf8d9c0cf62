import { isTransportError } from "../errors/errors.ts";
import { INTERNALS, type Internals } from "../execution/execution.ts";
import type { Execution } from "../execution/types.ts";
import type { Result, UnknownData } from "../result/result.ts";
import { childOf } from "../util/values.ts";
import { type Changes, createEncoder } from "./changes.ts";
import {
  type Chain,
  COALESCED,
  EACH_RESULT,
  type FailureMessage,
  type HandOver,
  SUBSCRIPTION,
} from "./message.ts";

/** The fields of a `TransportError` that cross. Its message may quote a URL or a body, so it stays. */
const PUBLIC_FIELDS = [
  "name",
  "code",
  "status",
  "timeoutMs",
  "limit",
  "max",
  "observed",
  "bytesReceived",
  "errors",
];

/** Keeps the type that each code promises, for the fields that stay on the server. */
const BLANK_FIELDS = ["bodyText", "excerpt"];

/** A serializer takes the chain at once or never, so a long stream lets go of its start after this. */
const MAX_CHAINED_VALUES = 1000;

/**
 * Turns an execution into a stream of plain JSON values: the result so far, and then only what
 * changes. Give it to `takeOver` on the far side, as a client component's prop, a server loader's
 * data or any other way. Cancelling it closes the request, unless somebody else follows the execution.
 */
export function handOver<TData = UnknownData>(execution: Execution<TData>): HandOver<TData> {
  const internals = childOf(execution, INTERNALS as never) as Internals | undefined;
  if (!internals) {
    throw new TypeError("handOver needs an execution, such as executeQuery gives.");
  }
  const { lastChange, iterate } = internals;
  const encode = createEncoder();
  // A loop begins with the latest result that was published, and this publishes what is pending.
  const current = execution.getSnapshot as () => Result;
  current();
  const results = iterate(true);
  let sent: Result | undefined;
  let isCancelled = false;

  function toChanges(result: Result, change = lastChange()): Changes {
    sent = result;
    if (change === "event") return encode(result, SUBSCRIPTION, false);
    return encode(result, change === "step" ? EACH_RESULT : COALESCED, true);
  }

  /** Gives `undefined` once there is no more to say. */
  async function nextMessage(): Promise<Changes | FailureMessage | undefined> {
    try {
      const step = await results.next();
      if (isCancelled) return undefined;
      // A loop gets a subscription's events, but not the result that says there are no more.
      if (!step.done) return toChanges(step.value);
      return current() === sent ? undefined : toChanges(current(), "event");
    } catch (error) {
      // Next.js steers rendering by such errors, and React keeps their text from the browser.
      if (childOf(error, "digest")) throw error;
      return { changes: toChanges(current()), failure: summarize(error) };
    }
  }

  /** A link is made when the stream or a serializer first reads it, and serves both. */
  async function link(): Chain {
    const value = await nextMessage();
    let next: Chain | undefined;
    return (
      value && {
        value,
        get next() {
          return (next ??= link());
        },
      }
    );
  }

  let unread: { readonly next: Chain } = { next: link() };
  let count = 0;
  const stream: ReadableStream<unknown> & { chain?: Chain | undefined } = new ReadableStream({
    // While the reader is behind, a query's results are merged and a subscription is held back.
    async pull(controller) {
      const read = await unread.next;
      if (isCancelled) return;
      if (!read) return controller.close();
      if (++count === MAX_CHAINED_VALUES) stream.chain = undefined;
      unread = read;
      controller.enqueue(read.value);
    },
    async cancel() {
      isCancelled = true;
      await results.return!();
    },
  });
  stream.chain = unread.next;
  return stream;
}

function summarize(error: unknown): FailureMessage["failure"] {
  const summary: FailureMessage["failure"] & Record<string, unknown> = { name: "an exception" };
  if (isTransportError(error)) {
    for (const [key, value] of Object.entries(error)) {
      if (PUBLIC_FIELDS.includes(key)) summary[key] = value;
      else if (BLANK_FIELDS.includes(key)) summary[key] = "";
    }
  } else {
    // Nothing of it crosses, and no event describes it, so this may be its only trace.
    console.error(error);
  }
  return summary;
}
