import type { OperationType } from "@tranche/core";
import type {
  NormalizationArgument,
  NormalizationOperation,
  NormalizationSelection,
} from "relay-runtime";

/** Relay's own types leave out the nodes of resolvers. */
type Selection =
  | NormalizationSelection
  | { kind: "RelayResolver" | "RelayLiveResolver"; fragment?: Selection | null }
  | { kind: "ClientEdgeToClientObject"; backingField: Selection };

/** The arguments of the enclosing `@no_inline` fragments, printed. */
type Locals = ReadonlyMap<string, string>;

/**
 * Prints the shape of a compiled operation as GraphQL, to plan with and never to send: response
 * keys and conditions, without arguments or client fields.
 */
export function printOperation(operation: NormalizationOperation, type: OperationType): string {
  // A plan reads only the variables that are declared, and does not look at their types.
  const variables = operation.argumentDefinitions.map(({ name }) => `$${name}: Boolean`).join();
  return `${type} ${variables && `(${variables})`} ${printSet(operation.selections, new Map())}`;
}

function printSet(selections: readonly Selection[], locals: Locals, marker = ""): string {
  const printed = selections.map((selection) => print(selection, locals));
  // GraphQL has no empty selection set.
  return `{${[marker, ...printed].join(" ").trim() || "__typename @skip(if: true)"}}`;
}

function print(node: Selection, locals: Locals, directive = ""): string {
  const variable = (name: string) => locals.get(name) ?? `$${name}`;
  const value = (argument: NormalizationArgument) =>
    argument.kind === "Variable"
      ? variable(argument.variableName)
      : String(argument.kind === "Literal" && argument.value === true);
  const incremental = (name: string, { label, if: flag }: { label: string; if: string | null }) =>
    `@${name}(label: ${JSON.stringify(label)}, if: ${flag ? variable(flag) : "true"})`;

  switch (node.kind) {
    case "ScalarField":
      return node.alias ?? node.name;
    case "LinkedField":
      return `${node.alias ?? node.name} ${directive} ${printSet(node.selections, locals)}`;
    case "Stream":
      return node.selections
        .map((field) => print(field, locals, incremental("stream", node)))
        .join(" ");
    case "Defer":
      return `... ${incremental("defer", node)} ${printSet(node.selections, locals)}`;
    case "Condition": {
      const condition = `@${node.passingValue ? "include" : "skip"}(if: ${variable(node.condition)})`;
      return `... ${condition} ${printSet(node.selections, locals)}`;
    }
    case "InlineFragment":
      return `... on ${node.type} ${printSet(node.selections, locals, node.abstractKey ?? "")}`;
    case "TypeDiscriminator":
      return `... on ${node.abstractKey.slice("__is".length)} {${node.abstractKey}}`;
    case "FragmentSpread": {
      const inner = new Map(locals);
      for (const { name, defaultValue } of node.fragment.argumentDefinitions ?? []) {
        const argument = node.args?.find((candidate) => candidate.name === name);
        inner.set(name, argument ? value(argument) : String(defaultValue === true));
      }
      return `... ${printSet(node.fragment.selections, inner)}`;
    }
    case "ModuleImport":
      return node.operationModuleProvider ? "" : `__module_operation_${node.documentName}`;
    case "RelayResolver":
    case "RelayLiveResolver":
      return node.fragment ? print(node.fragment, locals) : "";
    case "ClientEdgeToClientObject":
      return print(node.backingField, locals);
    default:
      return "";
  }
}
