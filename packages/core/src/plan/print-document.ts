/** Any node of an operation or a fragment. Each kind has some of these properties. */
interface Node {
  readonly kind: string;
  readonly operation?: string;
  readonly value?: Node | string | boolean;
  readonly description?: Node;
  readonly alias?: Node;
  readonly name?: Node;
  readonly variable?: Node;
  readonly type?: Node;
  readonly defaultValue?: Node;
  readonly typeCondition?: Node;
  readonly selectionSet?: { readonly selections: readonly Node[] };
  readonly variableDefinitions?: readonly Node[];
  readonly arguments?: readonly Node[];
  readonly directives?: readonly Node[];
  readonly values?: readonly Node[];
  readonly fields?: readonly Node[];
}

/** A field's arguments go on lines of their own beyond this width, as in graphql's `print`. */
const MAX_WIDTH = 80;

const PREFIXES: Readonly<Record<string, string>> = {
  Variable: "$",
  Directive: "@",
  FragmentSpread: "...",
  InlineFragment: "...",
  FragmentDefinition: "fragment ",
};

/** Prints a document's operations and fragments. No server executes any other definition. */
export function printDocument(definitions: readonly unknown[]): string {
  return (definitions as readonly Node[])
    .filter(({ selectionSet }) => selectionSet)
    .map(print)
    .join("\n\n");
}

function print(node: Node | undefined): string {
  if (!node) return "";
  const { kind, value, type } = node;
  // Never as a block string, which cannot hold every value.
  if (kind === "StringValue") return JSON.stringify(value);
  if (kind === "NullValue") return "null";
  if (kind === "ListValue") return `[${printAll(node.values, ", ")}]`;
  if (kind === "ObjectValue") return `{${printAll(node.fields, ", ")}}`;
  if (kind === "ListType") return `[${print(type)}]`;
  if (kind === "NonNullType") return `${print(type)}!`;
  // A name or a scalar is its value, and an argument or an object's field has one.
  if (typeof value === "object") return `${print(node.name)}: ${print(value)}`;
  if (value !== undefined) return String(value);

  // Every other kind has some of the following parts, in this order.
  const name =
    (PREFIXES[kind] ?? wrap("", print(node.alias), ": ")) + print(node.name ?? node.variable);
  const { arguments: list = node.variableDefinitions, operation, selectionSet } = node;
  let head = name + wrap("(", printAll(list, ", "), ")");
  if (kind === "Field" && head.length > MAX_WIDTH) head = name + wrap("(", printLines(list), ")");
  const text =
    wrap("", print(node.description), "\n") +
    (operation ? operation + wrap(" ", head) : head) +
    wrap(": ", print(type)) +
    wrap(" = ", print(node.defaultValue)) +
    wrap(" on ", print(node.typeCondition)) +
    wrap(" ", printAll(node.directives, " ")) +
    (selectionSet ? ` {${printLines(selectionSet.selections)}}` : "");
  return operation ? text.replace(/^query \{/, "{") : text;
}

function printLines(nodes: readonly Node[] | undefined): string {
  return wrap("\n  ", printAll(nodes, "\n").replaceAll("\n", "\n  "), "\n");
}

function printAll(nodes: readonly Node[] | undefined, separator: string): string {
  return nodes?.map(print).join(separator) ?? "";
}

function wrap(before: string, text: string, after = ""): string {
  return text && before + text + after;
}
