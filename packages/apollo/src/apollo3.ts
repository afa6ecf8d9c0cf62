// Apollo 3 has no handler. Its link runs ours itself, at the moment when Apollo writes a chunk.

import type { Operation } from "@apollo/client/core";
import { equal } from "@wry/equality";
import { STREAM_INFO } from "./cache/internals.ts";
import { type Ledger, type ResultWrite, resultWrites } from "./cache/ledger.ts";
import { type Chunk, createHandlerEncoder, type Encoder, toPlainChunk } from "./chunk.ts";
import { startRequest } from "./handler.ts";
import type { Job, Listener } from "./send.ts";
import { copy } from "./values.ts";

/** The listeners of the open responses that an operation overtakes, if it is a refetch or a poll. */
export function findOvertaken({ operation, ticket }: Job): Listener[] {
  const { ledger } = ticket.writer?.response ?? {};
  return [...(ledger?.responses ?? [])].flatMap(({ options, ticket: { listener, isOver } }) => {
    const other = listener?.job.operation;
    const isSame = other?.query === operation.query && equal(other.variables, operation.variables);
    return isSame && !isOver && options && ledger!.readings.isRefetching(options) ? listener! : [];
  });
}

/**
 * Each chunk is a plain result with all errors so far, since Apollo 3 keeps none. It has `hasNext` only
 * for a mutation, which ends on the first without. A query's would be laid over the cached data, and
 * would have a refetch taken for a duplicate.
 */
export function createApollo3Encoder(
  operation: Operation,
  isMutation: boolean,
  ledger: Ledger | undefined,
): Encoder {
  const encodeForHandler = createHandlerEncoder(true, false);
  const { handle } = startRequest(operation);
  let isInParts = false;

  return (result, origin) => {
    if (result.hasNext && !result.data) return undefined;
    isInParts ||= result.hasNext;
    const chunk = toPlainChunk(isInParts ? { ...result, data: copy(result.data) } : result);
    if (isMutation && result.hasNext) chunk.hasNext = true;
    if (!ledger || !chunk.data || isMutation) return chunk;

    const source = encodeForHandler(result, origin)!;
    let handled: Chunk | undefined;
    const resultWrite: ResultWrite = {
      without: (update) => update(),
      write(_, options) {
        handled ??= handle(undefined, { ...source, data: options.result! });
        const { extensions = {} } = handled;
        const inner = resultWrites.get(extensions[STREAM_INFO] as object);
        const shown = { ...options, result: handled.data!, extensions };
        const root = inner ? inner.write(ledger, shown) : ledger.original.write(options);
        // While fields are missing, Apollo shows the chunk in place of the cache's reading.
        const { query, variables } = options;
        const read = { query, variables, optimistic: true, returnPartialData: true };
        if (result.hasNext)
          resultWrites.set((chunk.data = ledger.original.read(read) ?? chunk.data!), resultWrite);
        return root;
      },
    };
    // Apollo writes with this very data, or if a link has replaced it, with these very variables.
    resultWrites.set(chunk.data, resultWrite).set(operation.variables, resultWrite);
    // Apollo skips a write of unchanged data, such as a stream's end, unless this was called since.
    ledger.original.modify({ id: "", fields: {} });
    return chunk;
  };
}
