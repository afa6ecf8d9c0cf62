import { childOf } from "../util/values.ts";
import type { ArgumentNode, DirectiveNode, ExecutableNode, ValueNode } from "./ast.ts";
import type { CollectedField } from "./collect-fields.ts";
import { getOrInsert } from "../util/maps.ts";
import type { Selection } from "./selection.ts";

/** A compiled operation. */
export interface Operation {
  readonly root: Selection;
  readonly rootField: CollectedField;
  /** Each label in the operation, in effect or not, and the selections that have it. */
  readonly labels: ReadonlyMap<string, readonly Selection[]>;
  /** The response keys of the fields that have a `@defer` in effect. */
  readonly deferredKeys: ReadonlySet<string | undefined>;
}

/** The values of the variables that an operation or a fragment defines. */
type Variables = ReadonlyMap<string, unknown>;

/**
 * A fragment is compiled once for each set of arguments, and these can double at each level. Past
 * this many sets, arguments count as unknown.
 */
const MAX_ARGUMENT_SETS = 1000;

/** Compiles an operation and each fragment that it uses, in time linear in the document. */
export function compile(
  operation: ExecutableNode,
  definitions: readonly ExecutableNode[],
  variables: unknown,
): Operation {
  const fragments = new Map<string, ExecutableNode>();
  for (const node of definitions) {
    if (node.kind === "FragmentDefinition") fragments.set(node.name!.value, node);
  }
  const labels = new Map<string, Selection[]>();
  const deferredKeys = new Set<string | undefined>();
  const incremental = new Set<Selection>();
  /** The definitions to compile. A queue, since recursion would overflow on a long chain of spreads. */
  const queue = new Map<string, [Selection, ExecutableNode, Variables]>();
  let count = 0;

  function createSelection(parent?: Selection, node?: ExecutableNode): Selection {
    const key = node?.kind === "Field" ? (node.alias ?? node.name)!.value : undefined;
    const type = node?.typeCondition?.name.value;
    const selection: Selection = { id: count++, key, type, selections: [], parents: [] };
    if (parent) attach(selection, parent);
    return selection;
  }

  function valueOf(node: ValueNode | undefined, scope: Variables): unknown {
    const name = node?.name?.value;
    if (name === undefined) return node?.value;
    return (scope.has(name) ? scope : operationScope).get(name);
  }

  function readArgument(
    node: { readonly arguments?: readonly ArgumentNode[] | undefined } | undefined,
    name: string,
    scope: Variables,
  ): unknown {
    return valueOf(node?.arguments?.find((argument) => argument.name.value === name)?.value, scope);
  }

  /** Records a `@defer` or `@stream` on the selection that stands for it. */
  function mark(
    selection: Selection,
    kind: Selection["kind"],
    directive: DirectiveNode,
    scope: Variables,
  ): void {
    const label = readArgument(directive, "label", scope);
    if (typeof label === "string") {
      selection.label = label;
      getOrInsert(labels, label, () => []).push(selection);
    }
    if (readArgument(directive, "if", scope) === false) return;
    selection.kind = kind;
    incremental.add(selection);
  }

  function addSelections({ selectionSet }: ExecutableNode, target: Selection, scope: Variables) {
    for (const node of selectionSet?.selections ?? []) {
      const isSkipped =
        readArgument(findDirective(node, "skip"), "if", scope) === true ||
        readArgument(findDirective(node, "include"), "if", scope) === false;
      // A skipped selection is compiled too, but left unattached, so that its labels are known.
      let parent = isSkipped ? createSelection() : target;
      const defer = findDirective(node, "defer");
      if (defer) {
        parent = createSelection(parent);
        mark(parent, "fragment", defer, scope);
      }
      if (node.kind === "FragmentSpread") {
        addSpread(node, parent, scope);
        continue;
      }

      const selection = createSelection(parent, node);
      const stream = selection.key && findDirective(node, "stream");
      if (stream) mark(selection, "stream", stream, scope);
      if (defer && parent.kind) {
        parent.deferredKey = selection.key;
        deferredKeys.add(selection.key);
      }
      addSelections(node, selection, scope);
    }
  }

  function addSpread(spread: ExecutableNode, parent: Selection, scope: Variables): void {
    const definition = fragments.get(spread.name!.value);
    if (!definition) return;
    const isKnown = queue.size < fragments.size + MAX_ARGUMENT_SETS;
    const own = bindVariables(definition, (name) =>
      isKnown ? readArgument(spread, name, scope) : null,
    );
    const signature = JSON.stringify([spread.name!.value, ...own.values()]);
    const [selection] = getOrInsert(queue, signature, () => [
      createSelection(undefined, definition),
      definition,
      own,
    ]);
    attach(selection, parent);
  }

  const root = createSelection();
  const operationScope = bindVariables(operation, (name) => childOf(variables, name));
  // Most documents have neither directive, and then nothing would read the compiled selections.
  if (definitions.some(hasDeferOrStream)) addSelections(operation, root, operationScope);
  for (const [selection, definition, scope] of queue.values()) {
    addSelections(definition, selection, scope);
  }

  for (const selection of incremental) {
    selection.isIncremental = true;
    // This order lists what is in an object's fields before the object's own deferred fragments.
    selection.selections.sort((a, b) => +(a.kind === "fragment") - +(b.kind === "fragment"));
    for (const parent of selection.parents) incremental.add(parent);
  }
  return {
    root,
    rootField: { key: "data", mentions: [[root, undefined]], owners: new Set(), implies: [] },
    labels,
    deferredKeys,
  };
}

function attach(selection: Selection, parent: Selection): void {
  parent.selections.push(selection);
  selection.parents.push(parent);
}

function findDirective({ directives }: ExecutableNode, name: string) {
  return directives?.find((directive) => directive.name.value === name);
}

function hasDeferOrStream(node: ExecutableNode): unknown {
  const directive = findDirective(node, "defer") ?? findDirective(node, "stream");
  return directive ?? node.selectionSet?.selections.some(hasDeferOrStream);
}

/** Gives each variable its value or its default. Only Booleans and strings can matter to a plan. */
function bindVariables(definition: ExecutableNode, read: (name: string) => unknown): Variables {
  const bound = new Map<string, unknown>();
  for (const { variable, defaultValue } of definition.variableDefinitions ?? []) {
    const given = read(variable.name.value);
    const value = given === undefined ? defaultValue?.value : given;
    const matters = typeof value === "boolean" || typeof value === "string";
    bound.set(variable.name.value, matters ? value : undefined);
  }
  return bound;
}
