import { type ArgumentNode, valueFromASTUntyped } from "@0no-co/graphql.web";
import type { Operation } from "@urql/core";
import { definitionOf } from "./operation.ts";
import type { Fields } from "./values.ts";

interface Named {
  readonly value: string;
}

/** A field, a fragment, a spread or an operation: what has directives or selections. */
export interface Selection {
  readonly kind: string;
  readonly name?: Named | undefined;
  readonly alias?: Named | undefined;
  readonly typeCondition?: { readonly name: Named } | undefined;
  readonly arguments?: readonly ArgumentNode[] | undefined;
  readonly directives?: readonly Selection[] | undefined;
  readonly selectionSet?:
    | { readonly kind: string; readonly selections: readonly Selection[] }
    | undefined;
}

/** An operation's variables, with their defaults. */
export function variablesOf(operation: Pick<Operation, "query" | "variables">): Fields {
  const variables = { ...operation.variables } as Fields;
  for (const { variable, defaultValue } of definitionOf(operation)?.variableDefinitions ?? []) {
    if (defaultValue) variables[variable.name.value] ??= valueFromASTUntyped(defaultValue);
  }
  return variables;
}

/** The arguments of a node's directive, if it has one of that name whose `if` is not false. */
export function directiveOf(
  node: Selection,
  name: string,
  variables: Fields,
  evenIfOff = false,
): Fields | undefined {
  const directive = node.directives?.find((each) => each.name!.value === name);
  if (!directive) return undefined;
  const given: Fields = {};
  for (const { name, value } of directive.arguments ?? []) {
    given[name.value] = valueFromASTUntyped(value, variables);
  }
  return given.if === false && !evenIfOff ? undefined : given;
}

/** What holds a fragment's selections: the node itself, or the definition that it spreads. */
export function fragmentOf(node: Selection, query: Operation["query"]): Selection | undefined {
  if (node.kind !== "FragmentSpread") return node;
  return (query.definitions as readonly Selection[]).find(
    ({ kind, name }) => kind === "FragmentDefinition" && name!.value === node.name!.value,
  );
}
