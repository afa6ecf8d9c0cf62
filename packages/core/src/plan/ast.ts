// The part of graphql's syntax tree that core looks at. Declared here, since core has no dependency.

export interface NameNode {
  readonly value: string;
}

/** A variable has a `name`, and a scalar or an enum a `value`. */
export interface ValueNode {
  readonly name?: NameNode | undefined;
  readonly value?: string | boolean | undefined;
}

export interface ArgumentNode {
  readonly name: NameNode;
  readonly value: ValueNode;
}

export interface DirectiveNode {
  readonly name: NameNode;
  readonly arguments?: readonly ArgumentNode[] | undefined;
}

export interface VariableDefinitionNode {
  readonly variable: { readonly name: NameNode };
  readonly defaultValue?: ValueNode | undefined;
}

/** An operation, a fragment's definition or a selection. Each kind has some of these properties. */
export interface ExecutableNode {
  readonly kind:
    | "OperationDefinition"
    | "FragmentDefinition"
    | "Field"
    | "FragmentSpread"
    | "InlineFragment";
  readonly operation?: string | undefined;
  readonly alias?: NameNode | undefined;
  readonly name?: NameNode | undefined;
  readonly variableDefinitions?: readonly VariableDefinitionNode[] | undefined;
  readonly arguments?: readonly ArgumentNode[] | undefined;
  readonly typeCondition?: { readonly name: NameNode } | undefined;
  readonly directives?: readonly DirectiveNode[] | undefined;
  readonly selectionSet?: { readonly selections: readonly ExecutableNode[] } | undefined;
}

export interface DocumentNode {
  readonly kind: "Document";
  readonly definitions: readonly ExecutableNode[];
}
