import { type ChunkReader, openSource } from "../bytes/chunk-reader.ts";
import { parseJson } from "../bytes/parse-json.ts";
import { encodeUtf8 } from "../bytes/text.ts";
import { MalformedError, NetworkError, TruncatedError } from "../errors/errors.ts";
import { enforce, enforceDepth } from "../errors/limits.ts";
import { ASYNC_ITERATOR, childOf, type Fields } from "../util/values.ts";
import type { Batch, PayloadSource, SourceContext } from "./payload-source.ts";
import { toRefusal } from "./socket-refusal.ts";
import { isRestart } from "./socket-restart.ts";

/** The payloads of one operation, as a socket client or one of graphql's executors gives them. */
export type Payloads =
  | AsyncIterable<unknown>
  | ReadableStream<unknown>
  | { readonly initialResult: unknown; readonly subsequentResults: AsyncIterable<unknown> }
  | { readonly data?: unknown; readonly errors?: unknown };

/** Gives GraphQL errors as a result, and throws anything else again. */
export function toErrorResult(thrown: unknown): Payloads {
  // graphql-ws throws the list of errors in an `error` message, and `parse` a single one.
  const errors = (thrown as Error | null)?.name === "GraphQLError" ? [thrown] : thrown;
  if (!Array.isArray(errors) || typeof childOf(errors[0], "message") !== "string") throw thrown;
  return { errors, hasNext: false } as Payloads;
}

/** Reads payloads that are values already. If `open` gives nothing, so does this. */
export async function openIterableSource(
  open: () => Payloads | PromiseLike<Payloads | undefined> | undefined,
  { driver, signal, limits }: SourceContext,
  isFromConnect = false,
): Promise<PayloadSource | undefined> {
  let reader: ChunkReader | undefined;
  /** The payload that needs no read: an executor's initial result, or errors that were thrown. */
  let head: (() => Batch) | undefined;
  let firstRead: ReturnType<typeof readNext> | undefined;
  let first: unknown;
  let isSocket = false;
  let hasEnded = false;

  function close(): void {
    // A broken source rejects with the error that its read has already reported.
    reader?.release().catch(() => {});
    reader = undefined;
  }

  /**
   * A trip through JSON measures a payload for the limits, and makes it what HTTP would have given:
   * plain objects of our own, in place of an executor's class instances and objects with no prototype.
   */
  function toBatch(value: unknown, isAnswer?: boolean): Batch {
    const text = toJson(value, limits.maxDepth);
    const bytes = encodeUtf8(text).length;
    enforce("maxPartBytes", limits.maxPartBytes, bytes);
    driver.count(bytes);
    const payload = parseJson(text, limits.maxDepth);
    if (isAnswer && !["data", "errors"].some((key) => childOf(payload, key) !== undefined)) {
      throw new MalformedError("is not GraphQL", text);
    }
    const restarts = isRestart(first, payload, isFromConnect);
    first ??= payload;
    const closing = isAnswer ? "answer" : undefined;
    return { payloads: [[payload, bytes]], closing, isRestart: restarts };
  }

  function catchErrors(thrown: unknown): void {
    const result = toErrorResult(thrown);
    head = () => toBatch(result, true);
  }

  const readNext = () => reader!.read().catch(catchErrors);

  function adopt(source: Payloads | undefined): void {
    if (source == null) return;
    const { initialResult, subsequentResults = source } = Object(source) as Fields;
    const abilities = Object(subsequentResults);
    isSocket = isSocketIterator(abilities);
    if (abilities[ASYNC_ITERATOR] || abilities.getReader) reader = openSource(abilities);
    if (initialResult || !reader) head = () => toBatch(initialResult ?? source, !reader);
    if (signal.aborted) return close();
    // The iterators of graphql-ws and graphql-sse lose an error that comes before their first `next`.
    if (!head) (firstRead = readNext()).catch(() => {});
  }

  const explain = (cause: unknown) =>
    (isFromConnect && toRefusal(cause)) ||
    (first === undefined ? new NetworkError(cause) : new TruncatedError(driver.bytes(), { cause }));

  // A promise is already on its way, so even after an abort what it gives needs closing.
  const opened = (async () => {
    const source = open();
    // Even one microtask's delay could lose an error, so only a promise is awaited.
    adopt((source as PromiseLike<unknown>)?.then ? await source : (source as Payloads));
  })().catch(catchErrors);
  opened.catch(() => {});
  signal.addEventListener("abort", close);
  await driver.wait(() => opened, explain);
  if (!reader && !head) return undefined;

  return {
    close,
    // A socket client's iterator throws when it is cut, and ends only on purpose, as when the client
    // is disposed of. Any other source may end for either reason.
    explain: (failure) =>
      hasEnded && isSocket && failure instanceof TruncatedError
        ? Object.assign(failure, { isDeliberate: true })
        : failure,
    async read() {
      if (firstRead || !head) {
        const step = await driver.wait(() => firstRead ?? readNext(), explain);
        firstRead = undefined;
        hasEnded = step?.done === true;
        if (step) return hasEnded ? { payloads: [], closing: "stream" } : toBatch(step.value);
      }
      const batch = head!();
      head = undefined;
      return batch;
    },
  };
}

/** The iterators of graphql-ws and graphql-sse are generators with a `throw` of their own. */
function isSocketIterator(source: object): boolean {
  const keys = Object.keys(source);
  return keys.includes("throw") && !keys.includes("next");
}

function toJson(value: unknown, maxDepth: number): string {
  try {
    return JSON.stringify(value) ?? "null";
  } catch (cause) {
    enforceDepth(value, maxDepth);
    throw new MalformedError("has a payload that is not JSON", String(cause));
  }
}
