import { createPlan, type ExecuteOptions, type Limits, type Plan } from "@tranche/core";
import { UsageError } from "../exit.ts";
import { parseHeaders, parseUrl } from "./arguments.ts";
import { checkDocument } from "./document.ts";
import { readSource, type Source } from "./text.ts";
import { parseVariables } from "./variables.ts";

/** The options that `query` and `doctor` share. */
export interface RequestFlags {
  file?: string;
  variables?: string;
  variablesFile?: string;
  operationName?: string;
  header?: string[];
  get?: boolean;
  idleTimeout?: number;
  timeout?: number;
  limit?: Partial<Limits>;
}

export type RequestOptions = ExecuteOptions & { url: string; headers: Headers };

export interface Request {
  options: RequestOptions;
  /** Absent if core cannot read the document, which then has a `syntaxError`. */
  plan: Plan | undefined;
  syntaxError: string | undefined;
}

/** Reads and checks all that the command line says about a request. */
export async function readRequest(
  address: string,
  argument: string | undefined,
  flags: RequestFlags,
): Promise<Request> {
  const url = parseUrl(address);
  const headers = parseHeaders(flags.header ?? []);
  const { operationName } = flags;
  const document = await readQuery(argument, flags);
  const { syntaxError } = checkDocument(document, operationName);
  const variables = await readVariables(flags);
  return {
    options: {
      url,
      headers,
      query: document.text,
      variables,
      operationName,
      method: flags.get ? "GET" : "POST",
      idleTimeoutMs: flags.idleTimeout,
      totalTimeoutMs: flags.timeout,
      limits: flags.limit,
    },
    plan: createPlan(document.text, { variables, operationName }),
    syntaxError,
  };
}

async function readQuery(argument: string | undefined, flags: RequestFlags): Promise<Source> {
  if (argument !== undefined && flags.file !== undefined) {
    throw new UsageError("Give the query as an argument or with --file, not both.");
  }
  if (argument !== undefined && argument !== "-") {
    if (/^[^{}]+\.(graphql|gql|txt)$/i.test(argument)) {
      throw new UsageError(`The query looks like a file name. Use --file ${argument}.`);
    }
    return { name: "the query argument", text: argument };
  }

  const path = flags.file ?? argument;
  if (path === undefined && process.stdin.isTTY) {
    throw new UsageError("Give a query: as an argument, with --file, or on standard input.");
  }
  if ((path ?? "-") === "-" && flags.variablesFile === "-") {
    throw new UsageError("Standard input can hold the query or the variables, not both.");
  }
  return readSource(path ?? "-");
}

async function readVariables({ variables, variablesFile }: RequestFlags) {
  if (variablesFile !== undefined) return parseVariables(await readSource(variablesFile));
  if (variables === undefined) return undefined;
  if (/^[^{}]+\.json$/i.test(variables)) {
    throw new UsageError(`The variables look like a file name. Use --variables-file ${variables}.`);
  }
  return parseVariables({ name: "--variables", text: variables });
}
