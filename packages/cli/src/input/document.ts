import { type OperationDefinitionNode, parse } from "@0no-co/graphql.web";
import { messageOf, UsageError } from "../exit.ts";
import { explainPasted, locate, type Source } from "./text.ts";

/**
 * Refuses a document that names no single operation. A syntax error is returned instead, since a
 * server may know syntax that this parser does not.
 */
export function checkDocument(source: Source, operationName: string | undefined) {
  const { name, text } = source;
  if (!text.replace(/#.*/g, "").trim()) {
    throw new UsageError(`There is no query in ${name}: it is empty.`);
  }
  if (/^\s*\{\s*"/.test(text)) {
    throw new UsageError(`Expected GraphQL in ${name}, but found JSON. Give the query alone.`);
  }

  let operations: OperationDefinitionNode[];
  try {
    operations = parse(text).definitions.filter((node) => node.kind === "OperationDefinition");
  } catch (error) {
    return { syntaxError: describeSyntaxError(source, messageOf(error)) };
  }

  const names = operations.map((operation) => operation.name?.value ?? "(unnamed)");
  if (names.length === 0) throw new UsageError(`There is no operation in ${name}, only fragments.`);
  if (operationName ? !names.includes(operationName) : names.length > 1) {
    const problem = operationName ? `is no operation ${operationName}` : "are several operations";
    const remedy = `Give --operation-name with one of: ${names.join(", ")}.`;
    throw new UsageError(`There ${problem} in ${name}. ${remedy}`);
  }
  return { syntaxError: undefined };
}

function describeSyntaxError({ name, text }: Source, message: string): string {
  // The parser gives the offset nowhere but in its message, and has read one character further.
  const offset = Number(/ at (\d+)/.exec(message)?.[1] ?? NaN) - 1;
  if (Number.isNaN(offset)) return `Syntax error in ${name}: ${message}`;
  return `Syntax error in ${name} near ${locate(text, offset)}.${explainPasted(text, offset)}`;
}
