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

/** Prints a document's operations and fragments. No server executes any other definition. */
export function printDocument(definitions: readonly unknown[]): string {
  return (definitions as readonly Node[])
    .filter(({ selectionSet }) => selectionSet)
    .map(print)
    .join("\n\n");
}

function print(node: Node | undefined): string {
  if (!node) return "";
  const { value } = node;
  const name = print(node.name);
  switch (node.kind) {
    case "OperationDefinition": {
      const head = node.operation! + wrap(" ", name + printArguments(node.variableDefinitions));
      const text = wrap("", print(node.description), "\n") + head + printTail(node);
      return text.replace(/^query (?=\{)/, "");
    }
    case "FragmentDefinition": {
      const head = `fragment ${name}${printArguments(node.variableDefinitions)}`;
      return wrap("", print(node.description), "\n") + head + printTail(node);
    }
    case "VariableDefinition": {
      const head = `${print(node.variable)}: ${print(node.type)}`;
      const tail = wrap(" = ", print(node.defaultValue)) + printTail(node);
      return wrap("", print(node.description), " ") + head + tail;
    }
    case "Field": {
      const head = wrap("", print(node.alias), ": ") + name;
      const line = head + printArguments(node.arguments);
      const isWrapped = line.length > MAX_WIDTH && node.arguments?.length;
      return (isWrapped ? `${head}(${printLines(node.arguments)})` : line) + printTail(node);
    }
    case "FragmentSpread":
    case "InlineFragment":
      return `...${name}${printArguments(node.arguments)}${printTail(node)}`;
    case "Directive":
      return `@${name}${printArguments(node.arguments)}`;
    case "Variable":
      return `$${name}`;
    case "ListType":
      return `[${print(node.type)}]`;
    case "NonNullType":
      return `${print(node.type)}!`;
    case "ListValue":
      return `[${printAll(node.values, ", ")}]`;
    case "ObjectValue":
      return `{${printAll(node.fields, ", ")}}`;
    case "NullValue":
      return "null";
    case "StringValue":
      // Never as a block string, which cannot hold every value.
      return JSON.stringify(value);
    default:
      // What is left is a name with a value, as an argument is, or else one of the two alone.
      return typeof value === "object" ? `${name}: ${print(value)}` : String(value ?? name);
  }
}

/** The type condition, directives and selections that end a node. */
function printTail({ typeCondition, directives, selectionSet }: Node): string {
  return (
    wrap(" on ", print(typeCondition)) +
    wrap(" ", printAll(directives, " ")) +
    (selectionSet ? ` {${printLines(selectionSet.selections)}}` : "")
  );
}

function printArguments(nodes: readonly Node[] | undefined): string {
  return wrap("(", printAll(nodes, ", "), ")");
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
