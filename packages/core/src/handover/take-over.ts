import { TransportError, TruncatedError } from "../errors/errors.ts";
import { createExecution } from "../execution/execution.ts";
import type { ResultSink, ResultSource } from "../execution/result-source.ts";
import type { Execution } from "../execution/types.ts";
import { createResult, type LogView, viewOf } from "../result/fragment-log.ts";
import { getOrInsert } from "../util/maps.ts";
import type { Result, UnknownData } from "../result/result.ts";
import { childOf } from "../util/values.ts";
import { type Changes, createChangeDecoder, NOTHING_YET } from "./changes.ts";
import {
  type Chain,
  EACH_RESULT,
  type FailureMessage,
  type HandOver,
  SUBSCRIPTION,
} from "./message.ts";

const executions = new WeakMap<object, Execution<unknown>>();

/**
 * Goes on with an execution from the stream that `handOver` made of it, and sends no request. The
 * same stream gives the same execution, so a component may call this on each render.
 */
export function takeOver<TData = UnknownData>(
  stream: HandOver<TData> | { readonly __data?: TData; readonly chain?: object | undefined },
): Execution<TData> {
  const given = stream as HandOver | undefined;
  if (!given?.getReader && !given?.chain) {
    throw new TypeError("takeOver needs a stream from handOver.");
  }
  const start = () => follow(given.getReader?.() ?? readChain(given.chain!));
  return getOrInsert(executions, given, start) as Execution<TData>;
}

interface Reader {
  read(): Promise<{ done: boolean; value?: unknown }>;
  cancel(): Promise<void>;
}

/** Reads what is left of a stream after a serializer that keeps only an object's own fields. */
function readChain(next: Chain): Reader {
  return {
    async read() {
      const link = await next;
      if (link) next = link.next;
      return { done: !link, value: link?.value };
    },
    cancel: async () => {},
  };
}

function follow(reader: Reader): Execution<unknown> {
  const decode = createChangeDecoder();
  let result = decode(NOTHING_YET);
  let bytes = 0;
  /** Unset after the ending. */
  let sink: ResultSink | undefined;

  async function read(): Promise<void> {
    let cause: unknown;
    for (;;) {
      const { done, value } = await reader.read().catch((error: unknown) => {
        cause = error;
        return { done: true, value: undefined };
      });
      if (done) break;
      await sink?.backpressure();
      if (!sink) return;
      const { changes = value as Changes, failure } = Object(value) as Partial<FailureMessage>;
      result = decode(changes);
      const letter = changes[0][0];
      bytes += JSON.stringify(value).length;
      if (failure) throw restore(failure);
      // A subscription's last result is no event.
      if (letter !== SUBSCRIPTION) sink.update(letter === EACH_RESULT ? "step" : "patch");
      else if (result.hasNext) sink.update("event");
    }
    // Next.js steers rendering by errors with a `digest`.
    if (childOf(cause, "digest")) throw cause;
    // A channel that breaks after the last result has lost nothing.
    if (result.hasNext) throw new TruncatedError(bytes, { cause });
    sink?.complete(result);
    sink = undefined;
  }

  function stop(error: unknown): void {
    // Cancelling only rejects if the stream has failed, which `error` reports.
    reader.cancel().catch(() => {});
    sink?.fail(error);
    sink = undefined;
  }

  function cut(): Result {
    const log = viewOf(result).log as object[];
    result.fragments.forEach((fragment, at) => {
      if (fragment.state === "pending") log.push({ ...fragment, id: at + 1, state: "failed" });
    });
    return createResult({ ...result, hasNext: true }, { log, length: log.length } as LogView);
  }

  const source: ResultSource = {
    start(listener) {
      sink = listener;
      read().catch(stop);
    },
    stop,
    cut,
    snapshot: () => result,
  };
  return createExecution(source);
}

function restore(failure: FailureMessage["failure"]): Error {
  const { name, code } = failure;
  const message = `The response failed on the server: ${name}. Check the server and any proxy.`;
  return code ? new TransportError(name, code, message, failure) : new Error(message);
}
