import { MalformedError } from "../errors.ts";
import { continues, createResult, type LogEntry, viewOf } from "../fragment-log.ts";
import type { Path, Result, UnknownData } from "../result.ts";
import { type Fields, isFields } from "../values.ts";
import { type Addition, applyAddition, findAdditions } from "./diff.ts";
import { createLogDecoder, createLogEncoder } from "./log-tuples.ts";
import { createPacker, createUnpacker, type PackedTuple } from "./tuples.ts";

// Changes are a list. Its header, such as "T3+", counts the results since the response began and
// ends in "+" while more may follow. Number 0 goes on with the whole of `data`, or 0 if there is
// none. The rest is packed tuples: paths, each followed by its addition, and then log entries.

/** What differs between two results, as plain JSON. Only {@link createChangeDecoder} can read it. */
export type Changes = readonly unknown[] | string;

const HEADER = /^T(\d+)([+.])$/;
/** The tag of a path. */
const AT = "@";

/**
 * React's serializer drops a `__proto__` key, and in a long string it loses a leading byte order
 * mark or half of a surrogate pair. Changes with any of these cross as JSON text.
 */
const FRAGILE = /"__proto__"|"\ufeff|\\ud/;

/**
 * Gives a function that turns each result of an execution into what differs from the one before.
 * The first is sent whole, and so is one that does not continue the one before. It may skip results.
 */
export function createChangeEncoder(): (result: Result<unknown>) => Changes {
  let previous: Result | undefined;
  let encode: (result: Result) => unknown[];

  return (given) => {
    const result = given as Result;
    if (!continues(previous, result)) encode = createResponseEncoder();
    previous = result;
    const text = JSON.stringify(encode(result));
    return FRAGILE.test(text) ? text : (JSON.parse(text) as Changes);
  };
}

/** Encodes the results of one response, or of one event of a subscription. */
function createResponseEncoder() {
  const pack = createPacker();
  const encodeLog = createLogEncoder((tuple) => changes.push(pack(tuple)));
  let changes: unknown[];
  let before: Fields | undefined;
  let count = 0;
  let sentEntries = 0;

  return (result: Result): unknown[] => {
    const { data, errors, extensions, hasNext } = result;
    const { log, length } = viewOf(result);
    const after = { data, errors, extensions };

    changes = [`T${count++}${hasNext ? "+" : "."}`];
    if (!before) changes.push(data === undefined ? 0 : data);
    findAdditions(before ?? { data, errors: [] }, after, [], (path, addition) =>
      changes.push(pack([AT, ...path]), addition),
    );
    const entries = log.slice(sentEntries, length);
    encodeLog(entries, errors);
    before = after;
    sentEntries += entries.length;
    return changes;
  };
}

/**
 * Gives a function that turns changes back into results, which share subtrees as the originals did.
 * It needs all changes, in order, and throws `MALFORMED` on any other value.
 */
export function createChangeDecoder<TData = UnknownData>(): (changes: unknown) => Result<TData> {
  let decode: ReturnType<typeof createResponseDecoder> | undefined;
  let count = 0;

  return (changes) => {
    try {
      const [header, ...items] = (
        typeof changes === "string" ? JSON.parse(changes) : changes
      ) as unknown[];
      const [, number, ending] = HEADER.exec(header as string)!;
      if (number === "0") {
        decode = createResponseDecoder(items.shift());
        count = 0;
      }
      if (Number(number) === count++) return decode!(items, ending === "+") as Result<TData>;
    } catch {
      // Whatever could not be read, the value itself says more than the step that tripped on it.
    }
    decode = undefined;
    throw new MalformedError("is not the next change of a result", `${JSON.stringify(changes)}`);
  };
}

function createResponseDecoder(data: unknown) {
  if (data !== 0 && data !== null && !isFields(data)) throw new TypeError("It has no data.");
  const log: LogEntry[] = [];
  const unpack = createUnpacker();
  const decodeLog = createLogDecoder(log);
  let fields: Fields = { data: data === 0 ? undefined : data, errors: [] };

  return (items: unknown[], hasNext: boolean): Result => {
    const copies = new Set();
    for (let at = 0; at < items.length;) {
      const tuple = unpack(items[at++] as PackedTuple);
      if (tuple[0] !== AT) decodeLog(tuple, fields.errors as Result["errors"]);
      else fields = applyAddition(fields, tuple.slice(1) as Path, items[at++] as Addition, copies);
    }
    return createResult({ ...fields, hasNext }, { log, length: log.length });
  };
}
