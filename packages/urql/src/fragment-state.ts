import type { FragmentState, Path } from "@tranche/core";
import type { CombinedError, Operation } from "@urql/core";
import { definitionOf } from "./operation.ts";
import { directiveOf, fragmentOf, type Selection, variablesOf } from "./selection.ts";
import { type Fields, isContainer } from "./values.ts";

/** An `OperationResult`, or the state that `useQuery` or `useMutation` returns. */
export interface ResultLike {
  readonly operation?: Pick<Operation, "query" | "variables"> | undefined;
  readonly data?: unknown;
  readonly error?: CombinedError | undefined;
  readonly hasNext?: boolean | undefined;
  readonly stale?: boolean | undefined;
  readonly fetching?: boolean | undefined;
}

type State = FragmentState["state"];

/** By a result's data, since each row of a list may ask for its own state. */
const typenames = new WeakMap<Fields, ReadonlySet<unknown>>();

/**
 * Whether a deferred fragment or a streamed list is `pending`, `done` or `failed`. It goes by the
 * result's data and errors, so it also works on one from the cache or from server rendering.
 *
 * @param name - The `label` of a `@defer` or a `@stream`, or the name of a fragment.
 * @param path - Narrows it to one object or list, or to those beneath it, as `["products", 3]`.
 * Without it, the state is `failed` if any has failed, and `done` if all are.
 */
export function fragmentState(result: ResultLike, name: string, path: Path = []): State {
  const { operation, data, error } = result;
  const isAsking = Boolean(result.stale || result.fetching);
  const isOpen = isAsking || Boolean(result.hasNext);
  if (!operation) return error && !isOpen ? "failed" : "pending";

  const { query } = operation;
  const variables = variablesOf(operation);
  // While the query is being asked again, the errors are those of the last response.
  const errorPaths = isAsking ? [] : (error?.graphQLErrors.map((each) => each.path) ?? []);
  const errorsAt = (at: Path) => errorPaths.filter((each) => each && startsWith(each, at));
  const hasErrorAbove = (at: Path) => errorPaths.some((each) => startsWith(at, each ?? []));
  const states = new Set<State>();

  const isNamed = (node: Selection) =>
    (node.kind === "FragmentSpread" && node.name!.value === name) ||
    node.directives?.some(
      (each) => directiveOf(node, each.name!.value, variables, true)?.label === name,
    );
  const selectionsOf = (node?: Selection) =>
    (node && fragmentOf(node, query)?.selectionSet?.selections) ?? [];
  const leadsToIt = (node: Selection): boolean =>
    isNamed(node) || selectionsOf(node).some(leadsToIt);

  const root = definitionOf(operation) as Selection | undefined;
  if (!root || !leadsToIt(root)) throw new Error(`The query has no fragment or label "${name}".`);

  function isSkipped(node: Selection): boolean {
    const isOff = directiveOf(node, "include", variables, true)?.if === false;
    return isOff || directiveOf(node, "skip", variables) !== undefined;
  }

  /** A type that the data has is no interface, so no object of another type meets it. */
  function isOtherType(type: string, { __typename }: Fields): boolean {
    if (!__typename || __typename === type) return false;
    if (!typenames.has(data as Fields)) typenames.set(data as Fields, collectTypenames(data));
    return typenames.get(data as Fields)!.has(type);
  }

  /** Nothing is at `at`. A type condition that may not hold explains that once the response is whole. */
  function noteAbsence(at: Path, isCertain: boolean): void {
    if (errorsAt(at).length > 0) states.add("failed");
    else if (isOpen) states.add("pending");
    else if (isCertain || error?.networkError || hasErrorAbove(at)) states.add("failed");
  }

  function noteStream(list: unknown[], at: Path): void {
    const hasFailed = errorsAt(at).some((each) => !((each![at.length] as number) < list.length));
    if (hasFailed || (!isOpen && error?.networkError)) states.add("failed");
    else if (isOpen) states.add("pending");
  }

  function visitValue(value: unknown, node: Selection, at: Path, isInside: boolean): void {
    if (Array.isArray(value)) {
      value.forEach((item, index) => visitValue(item, node, [...at, index], isInside));
    } else if (isContainer(value) && (startsWith(at, path) || startsWith(path, at))) {
      visitObject(value, node, at, isInside, true);
    }
  }

  function visitObject(
    object: Fields,
    parent: Selection,
    at: Path,
    isInside: boolean,
    isCertain: boolean,
  ): void {
    for (const node of selectionsOf(parent)) {
      if (isSkipped(node)) continue;
      // A fragment that is deferred inside this one has a state of its own.
      const isWanted = isInside && !directiveOf(node, "defer", variables);
      if (!isWanted && !leadsToIt(node)) continue;

      if (node.kind !== "Field") {
        const type = fragmentOf(node, query)?.typeCondition?.name.value;
        // Graphcache gives a type only if it was selected, as it is wherever types differ.
        if (type && isOtherType(type, object)) continue;
        const applies = isCertain && (!type || type === (object.__typename ?? type));
        const enters = isWanted || Boolean(isNamed(node) && startsWith(at, path));
        visitObject(object, node, at, enters, applies);
        continue;
      }

      const key = (node.alias ?? node.name!).value;
      const value = object[key];
      const place = [...at, key];
      if (!isWanted && !startsWith(place, path) && !startsWith(path, place)) continue;
      const isOnlyField = isNamed(node) && startsWith(place, path);
      if (value === undefined && key !== "__typename") noteAbsence(place, isCertain);
      else if (isOnlyField && Array.isArray(value) && directiveOf(node, "stream", variables)) {
        noteStream(value, place);
      } else if (node.selectionSet) visitValue(value, node, place, isWanted);
    }
  }

  if (isContainer(data)) visitObject(data, root, [], false, true);
  else noteAbsence([], true);
  return states.has("failed") ? "failed" : states.has("pending") ? "pending" : "done";
}

/** Sharing the engine's walk would make the lazy entry point load it up front. */
function collectTypenames(value: unknown, found = new Set()): Set<unknown> {
  if (!isContainer(value)) return found;
  for (const key in value) collectTypenames(value[key], found);
  return found.add(value.__typename);
}

const startsWith = (path: Path, start: Path) => start.every((key, depth) => path[depth] === key);
