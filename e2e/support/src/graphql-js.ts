import type { IncomingMessage, ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import {
  type DocumentNode,
  type ExecutionArgs,
  experimentalExecuteIncrementally,
  GraphQLDeferDirective,
  GraphQLSchema,
  GraphQLStreamDirective,
  legacyExecuteIncrementally,
  parse,
  validate,
  visit,
} from "graphql";

export function withoutIncrementalDirectives(document: DocumentNode): DocumentNode {
  return visit(document, {
    Directive: ({ name }) => (["defer", "stream"].includes(name.value) ? null : undefined),
  });
}

export const EXECUTORS = {
  "graphql 17": experimentalExecuteIncrementally,
  "graphql 17 legacy": legacyExecuteIncrementally,
  "directives ignored": (args: ExecutionArgs) =>
    experimentalExecuteIncrementally({
      ...args,
      document: withoutIncrementalDirectives(args.document),
    }),
};

/** Serves one of graphql-js's own executors. It writes each delimiter only with the next part. */
export function createGraphQLJsHandler(
  executor: keyof typeof EXECUTORS,
  plainSchema: GraphQLSchema,
  lookUp: (documentId: string) => string | undefined,
) {
  const missing = [GraphQLDeferDirective, GraphQLStreamDirective].filter(
    ({ name }) => !plainSchema.getDirective(name),
  );
  const directives = [...plainSchema.getDirectives(), ...missing];
  const schema = new GraphQLSchema({ ...plainSchema.toConfig(), directives });

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { query, documentId, variables, operationName } = await readParameters(request);
    const document = parse(query ?? lookUp(documentId!)!);
    const errors = validate(schema, document);
    const result =
      errors.length > 0
        ? { errors }
        : await EXECUTORS[executor]({ schema, document, variableValues: variables, operationName });

    if (!("initialResult" in result)) {
      response.writeHead(errors.length > 0 ? 400 : 200, {
        "content-type": "application/graphql-response+json",
      });
      return void response.end(JSON.stringify(result));
    }

    const write = (payload: unknown) =>
      response.write(
        `--js\r\nContent-Type: application/json\r\n\r\n${JSON.stringify(payload)}\r\n`,
      );
    response.writeHead(200, { "content-type": "multipart/mixed; boundary=js" });
    write(result.initialResult);
    for await (const payload of result.subsequentResults) write(payload);
    response.end("--js--\r\n");
  };
}

interface Parameters {
  query?: string;
  documentId?: string;
  variables?: Record<string, unknown>;
  operationName?: string;
}

async function readParameters(request: IncomingMessage): Promise<Parameters> {
  if (request.method === "POST") return (await json(request)) as Parameters;
  const search = Object.fromEntries(new URL(request.url!, "http://localhost").searchParams);
  return { ...search, variables: JSON.parse(search.variables ?? "{}") };
}
