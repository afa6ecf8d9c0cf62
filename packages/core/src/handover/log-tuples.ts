import type { FragmentChange, LogEntry } from "../fragment-log.ts";
import type { GraphQLFormattedError } from "../result.ts";
import { check } from "./check.ts";
import type { Tuple } from "./tuples.ts";

type Errors = readonly GraphQLFormattedError[];

// The tags of a log's tuples, each with what follows it. An absent label or parent is 0.

/** The query's labels. */
const PLAN = "q";
/** The label. */
const LABEL = "l";
const CLOSED_LABEL = "c";
/** The label, then the path. */
const PATCH = "h";
/**
 * The errors of the next entry: the list's index and, the first time, its members. A member that is
 * among the result's errors is its index there.
 */
const ERRORS = "e";
/** A state's initial is its tag. The id follows and, the first time, kind, label, parent and path. */
const STATES = ["pending", "done", "failed"] as const;
const KINDS = ["fragment", "stream"] as const;

/** Turns the entries of one fragment log into tuples, and says nothing twice. */
export function createLogEncoder(write: (tuple: Tuple) => void) {
  const knownIds = new Set<number>();
  const listIndexes = new Map<Errors, number>();
  const errorIndexes = new Map<GraphQLFormattedError, number>();

  function writeErrors(list: Errors): void {
    const members = listIndexes.has(list) ? [] : list;
    if (members === list) listIndexes.set(list, listIndexes.size);
    const references = members.map((error) => errorIndexes.get(error) ?? error);
    write([ERRORS, listIndexes.get(list), ...references]);
  }

  function toTuple(entry: LogEntry): Tuple {
    if (entry.kind === "plan") return [PLAN, ...entry.labels];
    if (entry.kind === "label") return [entry.isClosed ? CLOSED_LABEL : LABEL, entry.label];
    const { label = 0, path } = entry;
    if (entry.kind === "patch") return [PATCH, label, ...path];
    const { state, id, kind, parentId = 0 } = entry;
    if (knownIds.has(id)) return [state[0]!, id];
    knownIds.add(id);
    return [state[0]!, id, kind[0], label, parentId, ...path];
  }

  /** `errors` are those of the result that the entries came with. */
  return (entries: readonly LogEntry[], errors: Errors): void => {
    for (let at = errorIndexes.size; at < errors.length; at++) errorIndexes.set(errors[at]!, at);
    for (const entry of entries) {
      if (entry.kind !== "plan" && entry.errors) writeErrors(entry.errors);
      write(toTuple(entry));
    }
  };
}

/** Undoes {@link createLogEncoder}, appending to `log`. It throws on a tuple that it cannot read. */
export function createLogDecoder(log: LogEntry[]) {
  /** The first entry of each id. */
  const known: Partial<FragmentChange>[] = [];
  const lists: Errors[] = [];
  let errors: Errors | undefined;

  const readLabel = (value: unknown) => (value === 0 ? undefined : value);

  function toEntry([tag, ...values]: Tuple): object {
    const [first, ...rest] = values;
    if (tag === PLAN) return { kind: "plan", labels: values };
    if (tag === LABEL || tag === CLOSED_LABEL) {
      return { kind: "label", label: first, errors, isClosed: tag === CLOSED_LABEL };
    }
    if (tag === PATCH) return { kind: "patch", label: readLabel(first), path: rest, errors };

    const id = Number(first);
    const state = STATES.find((name) => name[0] === tag);
    const [initial, label, parentId, ...path] = rest;
    const fragment = (known[id] ??= {
      id,
      parentId: parentId || undefined,
      kind: KINDS.find((name) => name[0] === initial),
      label: readLabel(label),
      path,
    } as Partial<FragmentChange>);
    check(state && fragment.kind);
    return { ...fragment, state, errors };
  }

  return (tuple: Tuple, resultErrors: Errors): void => {
    const [tag, index, ...members] = tuple;
    if (tag === ERRORS) {
      errors = lists[Number(index)] ??= members.map((member) =>
        typeof member === "number" ? resultErrors[member] : member,
      ) as Errors;
    } else {
      log.push(toEntry(tuple) as LogEntry);
      errors = undefined;
    }
  };
}
