import type { GraphQLError, OperationDefinitionNode } from "graphql";
// The parser alone loads in a fraction of the time that all of graphql takes.
import { parse } from "graphql/language/parser.js";
import { UsageError } from "../exit.ts";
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
    operations = parse(text).definitions.filter((node) => "operation" in node);
  } catch (error) {
    return { syntaxError: describeSyntaxError(source, error as GraphQLError) };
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

function describeSyntaxError({ name, text }: Source, { message, positions }: GraphQLError): string {
  const offset = positions?.[0];
  const problem = message.replace(/^Syntax Error: /, "");
  if (offset === undefined) return `Syntax error in ${name}: ${problem}`;
  const hint = explainPasted(text, offset) || ` ${problem}`;
  return `Syntax error in ${name} near ${locate(text, offset)}.${hint}`;
}
