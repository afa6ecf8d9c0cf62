// Graphcache has no API outside its updaters. From both sides of it, though, an exchange can read it
// with a `cache-only` operation, and write it with a result.

import { makeOperation, type Operation, type OperationResult } from "@urql/core";
import type { Guard, Send, Watch } from "../guard.ts";
import { lenient } from "./documents.ts";

type Document = Operation["query"];

/** urql's own keys have 32 bits. */
let lastSpareKey = 2 ** 32;

/** Whether the cache answers a read at once. It does not if an exchange before it awaits something. */
export function answersAtOnce({ operation }: Watch, guard: Guard): boolean {
  const spare = { ...operation, key: ++lastSpareKey };
  const probe = makeOperation("query", spare, { requestPolicy: "cache-only" });
  const answer = guard.capture(probe.key, () => guard.dispatch(probe));
  guard.dispatch(makeOperation("teardown", probe, probe.context));
  return answer !== undefined;
}

export function createAccess(watch: Watch, guard: Guard, send: Send) {
  const { key, query } = watch.operation;
  /** Graphcache writes a result by the document of the last operation with its key. Unset if unknown. */
  let document: Document | undefined = query;

  function read(next: Document): unknown {
    document = next;
    const operation = makeOperation("query", watch.operation, { requestPolicy: "cache-only" });
    return guard.capture(key, () => guard.dispatch({ ...operation, query: next }))?.data;
  }

  /** Gives the cache's reading, or `undefined` if an exchange has kept the result, as `authExchange` may. */
  function store(next: Document, result: OperationResult, data?: unknown) {
    if (next !== document) read(next);
    const given =
      data && data !== result.data ? { ...result, data: disguise(data, result) } : result;
    return guard.capture(key, () => send(given));
  }

  /** A result as one more part, of which no exchange will take note. */
  const asPart = ({ operation, data, extensions }: OperationResult): OperationResult => ({
    operation: makeOperation("query", operation, { retry: undefined }),
    data,
    extensions,
    hasNext: true,
    stale: false,
  });

  return {
    read,
    store,
    usesOwnDocument: () => document === query,
    forgetDocument: () => void (document = undefined),

    /** Tells Graphcache that a response has begun, so that it does not keep later writes apart for it. */
    release: (result: OperationResult) => void store(query, { ...asPart(result), data: undefined }),

    /** Writes a variant of a result that has been written before. */
    rewrite: (next: Document, result: OperationResult, data: unknown): unknown =>
      store(next, asPart(result), data)?.data,

    /**
     * The same, as the answer to a new query. While an earlier request is out, Graphcache keeps the
     * writes of each operation apart, and ranks the query's own below those of a later mutation.
     */
    overwrite(this: void, next: Document, result: OperationResult, data: unknown): unknown {
      const part = asPart(result);
      const operation = { ...part.operation, key: ++lastSpareKey, query: next };
      const stored = guard.capture(operation.key, () => send({ ...part, operation, data }));
      guard.dispatch(makeOperation("teardown", operation, operation.context));
      return stored?.data;
    },

    /** Writes a last result so that it ranks below the requests that are still out, as a part does. */
    storeBelowLater(next: Document, result: OperationResult, data: unknown) {
      const stored = store(next, { ...result, hasNext: true }, data);
      if (!stored) return undefined;
      store(lenient(query), result, {});
      // Only the reading that comes with the errors has a null for each of them.
      return { ...stored, data: read(next) ?? (result.error && stored.data) };
    },
  };
}

/** A copy of `data` that serializes as that of `result`. `ssrExchange` thus records the real one. */
function disguise(data: unknown, result: OperationResult): unknown {
  return Object.defineProperty({ ...(data as object) }, "toJSON", { value: () => result.data });
}
