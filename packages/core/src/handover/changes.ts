import { NO_ERRORS } from "../dialects/patch.ts";
import { MalformedError } from "../errors/errors.ts";
import { continues, createResult, type LogEntry, readLog, viewOf } from "../result/fragment-log.ts";
import type { Path, Result, UnknownData } from "../result/result.ts";
import type { Fields } from "../util/values.ts";
import { check } from "./check.ts";
import { type Addition, applyAddition, findAdditions } from "./diff.ts";
import { createLogDecoder, createLogEncoder } from "./log-tuples.ts";
import { AT, NO_DATA, SAME_DATA } from "./tags.ts";
import { createPacker, createUnpacker, type PackedTuple } from "./tuples.ts";

// Changes are a list. Its header, such as "T3+", is a letter for the kind of execution, the count of
// earlier results of this response, and "+" while more may follow. A response's first changes go on
// with the whole of `data`. The rest is packed tuples: paths, each followed by its addition, and
// then the entries of the fragment log.

/** What differs between two results, as plain JSON. Only {@link createChangeDecoder} can read it. */
export type Changes = readonly [header: string, ...items: unknown[]];

const HEADER = /^[A-Z](\d+)([+.])$/;

/** The changes that make the result before the first. */
export const NOTHING_YET: Changes = ["T0+", NO_DATA];

/**
 * React's serializer drops a `__proto__` key, and in a long string it loses a leading byte order
 * mark or half of a surrogate pair. Items with any of these cross as one JSON text.
 */
const FRAGILE = /"__proto__"|"\ufeff|\\ud/;

/**
 * Gives a function that turns each result of an execution into what differs from the one before.
 * The first is sent whole, and so is one that does not continue the one before. It may skip results.
 */
export function createChangeEncoder(): (result: Result<unknown>) => Changes {
  const encode = createEncoder();
  return (result) => encode(result as Result, "T", false);
}

/** With `reusesData`, a new response is sent as changes too, so that equal subtrees stay the same. */
export function createEncoder() {
  let previous: Result | undefined;
  let encodeItems: (result: Result) => unknown[];
  let count = 0;

  return (result: Result, letter: string, reusesData: boolean): Changes => {
    if (!continues(previous, result)) {
      encodeItems = createResponseEncoder(reusesData ? previous?.data : undefined);
      count = 0;
    }
    previous = result;
    const header = `${letter}${count++}${result.hasNext ? "+" : "."}`;
    const text = JSON.stringify(encodeItems(result));
    return FRAGILE.test(text) ? [header, text] : [header, ...(JSON.parse(text) as unknown[])];
  };
}

/** Encodes the results of one response, or of one event of a subscription. */
function createResponseEncoder(oldData: unknown) {
  const pack = createPacker();
  const encodeLog = createLogEncoder((tuple) => items.push(pack(tuple)));
  let items: unknown[];
  let before: Fields | undefined;
  let sentEntries = 0;

  return (result: Result): unknown[] => {
    const { data, errors, extensions } = result;
    const after = { data, errors, extensions };
    const entries = readLog(viewOf(result), sentEntries);

    items = before ? [] : [data === undefined ? NO_DATA : oldData ? SAME_DATA : data];
    before ??= { data: items[0] === SAME_DATA ? oldData : data, errors: NO_ERRORS };
    findAdditions(before, after, [], (path, addition) => items.push(pack([AT, ...path]), addition));
    encodeLog(entries, errors);
    before = after;
    sentEntries += entries.length;
    return items;
  };
}

/**
 * Gives a function that turns changes back into results, which share subtrees as the originals did.
 * It needs all changes, in order, and throws `MALFORMED` on any other value. Of the fragment log,
 * only `otherParentIds` does not cross.
 */
export function createChangeDecoder<TData = UnknownData>(): (changes: unknown) => Result<TData> {
  let fields: Fields;
  let log: LogEntry[];
  let unpack: ReturnType<typeof createUnpacker>;
  let decodeLog: ReturnType<typeof createLogDecoder>;
  /** The count in the next header, unless that begins a response. */
  let expected: number | undefined;

  function beginResponse(data: unknown): void {
    if (data === SAME_DATA) data = fields.data;
    else if (data === NO_DATA) data = undefined;
    else check(typeof data === "object" && !Array.isArray(data));
    fields = { data, errors: NO_ERRORS };
    unpack = createUnpacker();
    decodeLog = createLogDecoder((log = []));
    expected = 0;
  }

  function decode([header, ...rest]: Changes): Result {
    const [, count, ending] = HEADER.exec(header)!;
    const items = typeof rest[0] === "string" ? (JSON.parse(rest[0]) as unknown[]) : rest;
    const copies = new Set();
    let at = 0;
    if (count === "0") beginResponse(items[at++]);
    check(Number(count) === expected!++);
    while (at < items.length) {
      const tuple = unpack(items[at++] as PackedTuple);
      if (tuple[0] !== AT) decodeLog(tuple, fields.errors as Result["errors"]);
      else fields = applyAddition(fields, tuple.slice(1) as Path, items[at++] as Addition, copies);
    }
    return createResult({ ...fields, hasNext: ending === "+" }, { log, length: log.length });
  }

  return (changes) => {
    try {
      return decode(changes as Changes) as Result<TData>;
    } catch {
      expected = undefined;
      // The value says more than the step that tripped on it.
      throw new MalformedError("is not the next change of a result", `${JSON.stringify(changes)}`);
    }
  };
}
