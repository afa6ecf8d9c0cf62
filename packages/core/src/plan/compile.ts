import type {
  DirectiveNode,
  FieldNode,
  FragmentDefinitionNode,
  FragmentSpreadNode,
  InlineFragmentNode,
  SelectionSetNode,
} from "@0no-co/graphql.web";
import { childOf } from "../values.ts";
import { createScope, type Defer, type Field, type Scope } from "./scope.ts";

/** Where in the query a selection set stands. */
interface Position {
  readonly scope: Scope;
  readonly siblings: Map<string, Field>;
  readonly owner: Defer | undefined;
  /** The type conditions passed on this object, outermost first. `undefined` at the root. */
  readonly conditions: readonly string[] | undefined;
  /** The label sets of everything that encloses it. */
  readonly enclosing: readonly Set<string>[];
  /** The named fragments being inlined, since an invalid query may have a cycle. */
  readonly spreading: readonly string[];
}

type Directed = { readonly directives?: readonly DirectiveNode[] | undefined };

/** Compiles an operation's selections. `labels` counts where each label stands, in effect or not. */
export function compile(
  selectionSet: SelectionSetNode,
  fragments: ReadonlyMap<string, FragmentDefinitionNode>,
  readVariable: (name: string) => unknown,
): { scope: Scope; labels: Map<string, number>; deferLabels: Set<unknown> } {
  const deferLabels = new Set<unknown>();
  const labels = new Map<string, number>();
  const inlined = new Map<Scope, Set<string>>();

  /** The `if` and `label` of a directive, if the node has it. */
  function readDirective({ directives }: Directed, name: string) {
    const directive = directives?.find((candidate) => candidate.name.value === name);
    const read = (argument: string) => {
      const value = directive?.arguments?.find(({ name }) => name.value === argument)?.value;
      if (value?.kind === "Variable") return readVariable(value.name.value);
      return childOf(value, "value");
    };
    const label = read("label");
    return directive && { if: read("if"), label: typeof label === "string" ? label : undefined };
  }

  /** Records a `@defer` or `@stream`, and returns it if it is in effect. */
  function readWork(node: Directed, name: string, enclosing: Position["enclosing"]) {
    const { if: isOn, label } = readDirective(node, name) ?? { if: false };
    if (label !== undefined) {
      labels.set(label, (labels.get(label) ?? 0) + 1);
      for (const set of enclosing) set.add(label);
    }
    return isOn === false
      ? undefined
      : { label, labels: new Set(label === undefined ? [] : [label]) };
  }

  function addSelections({ selections }: SelectionSetNode, position: Position): void {
    for (const node of selections) {
      const isSkipped =
        readDirective(node, "skip")?.if === true || readDirective(node, "include")?.if === false;
      // What is skipped is compiled aside, for its labels alone.
      const at = isSkipped
        ? { ...position, scope: createScope(), siblings: new Map(), enclosing: [] }
        : position;
      if (node.kind === "Field") addField(node, at);
      else addFragment(node, at);
    }
  }

  function addField(node: FieldNode, position: Position): void {
    const { siblings, owner, conditions = [] } = position;
    const key = (node.alias ?? node.name).value;
    const field = siblings.get(key) ?? {
      key,
      owners: new Set(),
      implies: conditions,
      children: new Map(),
    };
    siblings.set(key, field);
    field.owners.add(owner);
    field.implies = field.implies.filter((type) => conditions.includes(type));

    // Mentions in one scope are merged, or fragments spread under each would multiply.
    const { fields } = position.scope;
    let use = fields.find((other) => other.field === field);
    if (!use) {
      const within = new Set<string>();
      const stream = readWork(node, "stream", [...position.enclosing, within]);
      const scope = node.selectionSet && createScope();
      fields.push((use = { field, scope, stream, conditions, labels: within }));
    }

    const { scope, stream } = use;
    if (scope && node.selectionSet) {
      const enclosing = [...position.enclosing, use.labels, ...(stream ? [stream.labels] : [])];
      const inner = { ...position, scope, siblings: field.children, conditions: [], enclosing };
      addSelections(node.selectionSet, inner);
    }
    if (stream || scope?.isIncremental) position.scope.isIncremental = true;
  }

  function addFragment(node: InlineFragmentNode | FragmentSpreadNode, position: Position): void {
    const name = node.kind === "FragmentSpread" ? node.name.value : undefined;
    const definition = node.kind === "FragmentSpread" ? fragments.get(name!) : node;
    if (!definition || position.spreading.includes(name!)) return;
    const work = readWork(node, "defer", position.enclosing);
    if (name && !work) {
      // Fragments that spread each other twice over would otherwise multiply.
      const names = inlined.get(position.scope) ?? new Set();
      if (names.has(name)) return;
      inlined.set(position.scope, names.add(name));
    }

    const type = definition.typeCondition?.name.value;
    const outer = position.conditions;
    // The root object has but one type, so a valid condition on it always holds.
    const added = type && outer && !outer.includes(type) ? [type] : [];
    const conditions = outer && [...outer, ...added];
    const spreading = name ? [...position.spreading, name] : position.spreading;
    let { scope, owner, enclosing } = position;
    if (work) {
      owner = { ...work, scope: createScope(), parent: owner, siblings: position.siblings };
      scope.defers.push(owner);
      deferLabels.add(work.label);
      scope.isIncremental = true;
      scope = owner.scope;
      enclosing = [...enclosing, work.labels];
    }

    const passed = [scope];
    for (const condition of work ? (conditions ?? []) : added) {
      passed.push((scope = branchOf(scope, condition, position.siblings)));
    }
    const inner = { ...position, scope, owner, conditions, enclosing, spreading };
    addSelections(definition.selectionSet, inner);
    if (scope.isIncremental) for (const around of passed) around.isIncremental = true;
  }

  const scope = createScope();
  // Most queries have neither directive, and inlining all their fragments would be wasted.
  if (![{ selectionSet }, ...fragments.values()].some(mentionsWork))
    return { scope, labels, deferLabels };
  addSelections(selectionSet, {
    scope,
    siblings: new Map(),
    owner: undefined,
    conditions: undefined,
    enclosing: [],
    spreading: [],
  });
  return { scope, labels, deferLabels };
}

function mentionsWork(node: Directed & { selectionSet?: SelectionSetNode | undefined }): boolean {
  return Boolean(
    node.directives?.some(({ name }) => name.value === "defer" || name.value === "stream") ||
    node.selectionSet?.selections.some(mentionsWork),
  );
}

function branchOf({ branches }: Scope, type: string, siblings: Position["siblings"]): Scope {
  let branch = branches.find((candidate) => candidate.type === type);
  if (!branch) branches.push((branch = { type, scope: createScope(), siblings }));
  return branch.scope;
}
