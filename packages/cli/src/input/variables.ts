import {
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { UsageError } from "../exit.ts";
import { explainPasted, locate, type Source } from "./text.ts";

/** Reads a JSON object. Comments and trailing commas are allowed, as in GraphiQL. */
export function parseVariables({ name, text }: Source): Record<string, unknown> {
  function refuse(offset: number, problem: string): never {
    throw new UsageError(`Bad variables in ${name} at ${locate(text, offset)}: ${problem}`);
  }

  /** Refuses what would reach the server as something other than what was written. */
  function check({ type, children = [], value, offset, length }: Node): void {
    const literal = type === "number" ? text.slice(offset, offset + length) : "";
    if (literal && !survives(literal, value as number)) {
      refuse(offset, `${literal} is too large to send exactly. Put it in quotes.`);
    }
    const keys = new Set<unknown>();
    for (const child of children) {
      const key = child.type === "property" ? (child.children![0]!.value as string) : undefined;
      if (keys.has(key)) refuse(child.offset, `"${key}" is given twice.`);
      if (key !== undefined) keys.add(key);
      check(child);
    }
  }

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const { error, offset } = errors[0];
    const words = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    const hint = explainPasted(text, offset) || explainToken(text.slice(offset));
    refuse(offset, `not valid JSON (${words}).${hint}`);
  }
  if (!root) throw new UsageError(`There are no variables in ${name}: it is empty.`);
  if (root.type !== "object") {
    refuse(root.offset, `expected a JSON object such as {"id": 1}, but found ${root.type}.`);
  }
  check(root);
  return { ...(getNodeValue(root) as object) };
}

function survives(literal: string, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  return !/^-?\d+$/.test(literal) || Number.isSafeInteger(value) || String(value) === literal;
}

/** The usual ways in which text is nearly JSON. */
function explainToken(token: string): string {
  if (/^-?(NaN|Infinity|undefined)\b/.test(token)) return " JSON has no such value: use null.";
  if (/^(True|False|None)\b/.test(token)) return " JSON writes true, false and null.";
  return /^['a-z]/i.test(token) ? " Keys and strings need double quotes." : "";
}
