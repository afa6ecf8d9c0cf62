import type { DirectiveNode, ExecutableNode, ValueNode } from "../plan/ast.ts";
import { readDocument } from "../plan/read-document.ts";
import { childOf, type Fields } from "../util/values.ts";
import type { MockRequest } from "./types.ts";

export interface FieldSelection {
  readonly kind: "field";
  /** The alias, or else the name. */
  readonly key: string;
  readonly name: string;
  /** The name with its arguments. A cache takes two fields of an object with the same for one. */
  readonly storageKey: string;
  readonly stream:
    | { readonly label: string | undefined; readonly initialCount: number }
    | undefined;
  readonly selections: readonly Selection[] | undefined;
}

export interface FragmentSelection {
  readonly kind: "fragment";
  readonly name: string | undefined;
  readonly type: string | undefined;
  /** `directive` is the same for each copy of a `@defer` that stands in a named fragment. */
  readonly defer: { readonly label: string | undefined; readonly directive: object } | undefined;
  readonly selections: readonly Selection[];
}

export type Selection = FieldSelection | FragmentSelection;

/** A request's operation with its variables applied, its fragments inlined, and nothing skipped. */
export interface Operation {
  /** The usual name of the root type, such as `Query`. */
  readonly rootType: string;
  readonly selections: readonly Selection[];
}

export function readOperation({ query, operationName, variables }: MockRequest): Operation {
  const { definitions } = readDocument(query);
  const operation = findOperation(definitions, operationName);
  const globals = withDefaults(operation, variables);

  /** `values` holds the variables in scope, and `spreading` the named fragments being inlined. */
  function readSelections(
    parent: ExecutableNode,
    values: Fields,
    spreading: string[],
  ): Selection[] {
    return (parent.selectionSet?.selections ?? []).flatMap((node): Selection | [] => {
      if (readDirective(node, "skip", values)?.if === true) return [];
      if (readDirective(node, "include", values)?.if === false) return [];
      const defer = readDefer(node, values);
      if (node.kind !== "Field") return { ...readFragment(node, values, spreading), defer };

      const field: FieldSelection = {
        kind: "field",
        key: (node.alias ?? node.name!).value,
        name: node.name!.value,
        storageKey: readStorageKey(node, values),
        stream: readStream(node, values),
        selections: node.selectionSet && readSelections(node, values, spreading),
      };
      // Some servers take `@defer` on a field, where it acts as a fragment around that field.
      if (!defer) return field;
      return { kind: "fragment", name: undefined, type: undefined, defer, selections: [field] };
    });
  }

  function readFragment(node: ExecutableNode, values: Fields, spreading: string[]) {
    const name = node.name?.value;
    let definition = node;
    if (name !== undefined) {
      if (spreading.includes(name)) throw new Error(`the fragment ${name} spreads itself`);
      definition = findFragment(definitions, name);
      spreading = [...spreading, name];
      values = { ...globals, ...withDefaults(definition, readArguments(node, values)) };
    }
    const type = definition.typeCondition?.name.value;
    const selections = readSelections(definition, values, spreading);
    return { kind: "fragment", name, type, selections } as const;
  }

  const rootType = operation.operation!.replace(/^./, (initial) => initial.toUpperCase());
  return { rootType, selections: readSelections(operation, globals, []) };
}

function findOperation(definitions: readonly ExecutableNode[], name: string | undefined) {
  const operations = definitions.filter(
    (node) => node.kind === "OperationDefinition" && (!name || node.name?.value === name),
  );
  if (operations.length === 1) return operations[0]!;
  throw new Error(`the query has ${operations.length} operations${name ? ` named ${name}` : ""}`);
}

function findFragment(definitions: readonly ExecutableNode[], name: string): ExecutableNode {
  const definition = definitions.find(
    (node) => node.kind === "FragmentDefinition" && node.name!.value === name,
  );
  if (!definition) throw new Error(`the query spreads ${name}, but does not define it`);
  return definition;
}

function withDefaults({ variableDefinitions = [] }: ExecutableNode, given: Fields): Fields {
  const declared = variableDefinitions.map(({ variable: { name }, defaultValue }) => [
    name.value,
    childOf(given, name.value) ?? defaultValue?.value,
  ]);
  return { ...given, ...(Object.fromEntries(declared) as Fields) };
}

function readArguments(node: DirectiveNode | ExecutableNode, values: Fields): Fields {
  const valueOf = ({ name, value }: ValueNode) => (name ? childOf(values, name.value) : value);
  return Object.fromEntries(
    (node.arguments ?? []).map(({ name, value }) => [name.value, valueOf(value)]),
  );
}

function readStorageKey(field: ExecutableNode, values: Fields): string {
  const name = field.name!.value;
  if (!field.arguments?.length) return name;
  // The reader skips what is inside a list or an object, so the alias and the variables stand for it.
  const isSkipped = field.arguments.some(({ value }) => !value.name && value.value === undefined);
  const given = readArguments(field, values);
  return name + JSON.stringify(isSkipped ? [given, field.alias?.value, values] : given);
}

function readDirective({ directives }: ExecutableNode, name: string, values: Fields) {
  const directive = directives?.find((candidate) => candidate.name.value === name);
  if (!directive) return undefined;
  const { if: condition, label, initialCount } = readArguments(directive, values);
  return {
    directive,
    if: condition,
    label: typeof label === "string" ? label : undefined,
    initialCount: Number(initialCount ?? 0),
  };
}

function readDefer(node: ExecutableNode, values: Fields): FragmentSelection["defer"] {
  const defer = readDirective(node, "defer", values);
  return defer?.if === false ? undefined : defer;
}

function readStream(node: ExecutableNode, values: Fields): FieldSelection["stream"] {
  const stream = readDirective(node, "stream", values);
  if (!stream || stream.if === false) return undefined;
  if (Number.isInteger(stream.initialCount) && stream.initialCount >= 0) return stream;
  throw new Error(`the initialCount of ${node.name!.value} must be a whole number, 0 or more`);
}
