import type {
  ArgumentNode,
  DirectiveNode,
  DocumentNode,
  ExecutableNode,
  NameNode,
  ValueNode,
  VariableDefinitionNode,
} from "./ast.ts";
import { decodeString, tokenize } from "./tokens.ts";

const NAME = /^[_a-z]/i;
const OPERATION = /^(query|mutation|subscription)$/;
/** The keywords of the type-system definitions that may end in `{ … }`, and of the others. */
const WITH_BODY = /^(schema|type|interface|enum|input)$/;
const WITHOUT_BODY = /^(extend|scalar|union|directive)$/;
/** In a type-system definition, these are followed by a name, which may look like a keyword. */
const BEFORE_NAME = /^([@&|=]|implements|type|interface|enum|input|scalar|union)$/;

/**
 * Reads the shape of a document's selections into graphql's syntax tree. It skips what a plan does
 * not need: types, lists, input objects, descriptions and type-system definitions. It throws if it
 * cannot follow the text, but is no validator.
 */
export function readDocument(text: string): DocumentNode {
  const tokens = tokenize(text);
  let at = 0;

  const peek = (): string => tokens[at] ?? "";
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function fail(): never {
    throw new SyntaxError(`Unexpected ${tokens[at] ?? "end"} in a GraphQL document.`);
  }

  /** Skips one token or, from an opening bracket, all up to the one that closes it. */
  function skip(): void {
    let depth = 0;
    do {
      const token = tokens[at++] ?? fail();
      if ("([{".includes(token)) depth++;
      else if (")]}".includes(token)) depth--;
    } while (depth > 0);
  }

  function readList<T>(open: string, readItem: () => T, close: string): T[] | undefined {
    if (!take(open)) return undefined;
    const items = [];
    while (!take(close)) items.push(readItem());
    return items;
  }

  function readName(): NameNode {
    return NAME.test(peek()) ? { value: tokens[at++]! } : fail();
  }

  function readValue(): ValueNode {
    if (take("$")) return { name: readName() };
    const token = peek();
    skip();
    if (token[0] === '"') return { value: decodeString(token) };
    if (token === "true" || token === "false") return { value: token === "true" };
    return /^([[{]|null)$/.test(token) ? {} : { value: token };
  }

  function readArgument(): ArgumentNode {
    return { name: readName(), value: take(":") ? readValue() : fail() };
  }

  function readDirectives(): DirectiveNode[] {
    const directives = [];
    while (take("@")) {
      directives.push({ name: readName(), arguments: readList("(", readArgument, ")") });
    }
    return directives;
  }

  function readVariableDefinition(): VariableDefinitionNode {
    if (peek()[0] === '"') skip();
    const name = take("$") ? readName() : fail();
    if (take(":")) skip();
    take("!");
    const defaultValue = take("=") ? readValue() : undefined;
    readDirectives();
    return { variable: { name }, defaultValue };
  }

  /** Reads what follows a node's name. Every kind has these parts in this order, or lacks them. */
  function readNode(kind: ExecutableNode["kind"], name?: NameNode, alias?: NameNode) {
    const isDefinition = kind.endsWith("Definition");
    const isLeaf = kind === "Field" || kind === "FragmentSpread";
    const node = {
      kind,
      alias,
      name,
      variableDefinitions: isDefinition ? readList("(", readVariableDefinition, ")") : undefined,
      arguments: readList("(", readArgument, ")"),
      // After a field or a spread, `on` is the name of the next field.
      typeCondition: !isLeaf && take("on") ? { name: readName() } : undefined,
      directives: readDirectives(),
    };
    const selections = readList("{", readSelection, "}");
    return selections ? { ...node, selectionSet: { selections } } : isLeaf ? node : fail();
  }

  function readSelection(): ExecutableNode {
    if (take("...")) {
      const isNamed = peek() !== "on" && NAME.test(peek());
      return isNamed ? readNode("FragmentSpread", readName()) : readNode("InlineFragment");
    }
    const first = readName();
    return take(":") ? readNode("Field", readName(), first) : readNode("Field", first);
  }

  const definitions: ExecutableNode[] = [];
  /** The keyword of the type-system definition that is being skipped. */
  let skipping = "";
  for (let token; (token = peek());) {
    if (OPERATION.test(token) || (token === "{" && !WITH_BODY.test(skipping))) {
      const operation = token === "{" ? "query" : readName().value;
      const name = NAME.test(peek()) ? readName() : undefined;
      definitions.push({ ...readNode("OperationDefinition", name), operation });
      skipping = "";
    } else if (take("fragment")) {
      definitions.push(readNode("FragmentDefinition", readName()));
      skipping = "";
    } else {
      if (WITH_BODY.test(token) || WITHOUT_BODY.test(token)) skipping = token;
      else if (token === "{") skipping = "";
      else if (!skipping && token[0] !== '"') fail();
      skip();
      if (BEFORE_NAME.test(token) && NAME.test(peek())) skip();
    }
  }
  return { kind: "Document", definitions };
}
