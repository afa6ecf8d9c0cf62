import type { FragmentChange, LogEntry } from "../result/fragment-log.ts";
import type { GraphQLFormattedError } from "../result/result.ts";
import { check } from "./check.ts";
import { CLOSED_LABEL, ERRORS, LABEL, PATCH, PLAN } from "./tags.ts";
import { isNumber, type Tuple } from "./tuples.ts";

type Errors = readonly GraphQLFormattedError[];

/**
 * A state's initial is its tag. The id follows and, the first time, the kind's initial, the label,
 * the parent and the path.
 */
const STATES: Record<string, FragmentChange["state"]> = { p: "pending", d: "done", f: "failed" };
const KINDS: Record<string, FragmentChange["kind"]> = { f: "fragment", s: "stream" };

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
    const { label = null, path } = entry;
    if (entry.kind === "patch") return [PATCH, label, ...path];
    const { state, id, kind, parentId = null } = entry;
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

  function toEntry(tag: string, first: unknown, rest: unknown[]): object {
    if (tag === PATCH) return { kind: "patch", label: first ?? undefined, path: rest, errors };
    if (tag === LABEL || tag === CLOSED_LABEL) {
      return { kind: "label", label: first, errors, isClosed: tag === CLOSED_LABEL };
    }
    const [initial, label, parentId, ...path] = rest;
    const fragment = (known[first as number] ??= {
      id: first,
      parentId: parentId ?? undefined,
      kind: KINDS[initial as string],
      label: label ?? undefined,
      path,
    } as Partial<FragmentChange>);
    check(STATES[tag] && fragment.kind);
    return { ...fragment, state: STATES[tag], errors };
  }

  return ([tag, ...values]: Tuple, resultErrors: Errors): void => {
    const [first, ...rest] = values;
    if (tag === ERRORS) {
      errors = lists[first as number] ??= rest.map((member) =>
        isNumber(member) ? resultErrors[member] : member,
      ) as Errors;
    } else {
      const entry = tag === PLAN ? { kind: "plan", labels: values } : toEntry(tag, first, rest);
      log.push(entry as LogEntry);
      errors = undefined;
    }
  };
}
