import { useDeferStream } from "@graphql-yoga/plugin-defer-stream";
import { createYogaHandler } from "@tranche/example-server";
import {
  createSourceEventStream,
  experimentalExecuteIncrementally,
  GraphQLDeferDirective,
  GraphQLSchema,
  GraphQLStreamDirective,
  legacyExecuteIncrementally,
  validateSubscriptionArgs,
  visit,
} from "graphql";

// Each function here gives the options that graphql-ws's and graphql-sse's servers share.

export function withDirectives(schema) {
  const directives = [...schema.getDirectives(), GraphQLDeferDirective, GraphQLStreamDirective];
  return new GraphQLSchema({ ...schema.toConfig(), directives });
}

/** Both servers send what an async iterable yields, and know nothing of `subsequentResults`. */
function flatten(result) {
  if (!("initialResult" in result)) return result;
  const { initialResult, subsequentResults } = result;
  async function* payloads() {
    yield initialResult;
    yield* subsequentResults;
  }
  return Object.assign(payloads(), { return: () => subsequentResults.return() });
}

export const graphql17 = (schema) => ({
  schema: withDirectives(schema),
  execute: async (args) => flatten(await experimentalExecuteIncrementally(args)),
});

export function yoga(blogSchema) {
  const { getEnveloped } = createYogaHandler({ schema: blogSchema, plugins: [useDeferStream()] });
  const { schema, validate, execute, subscribe, contextFactory } = getEnveloped({});
  return { schema, validate, execute, subscribe, context: () => contextFactory() };
}

export const DIALECTS = {
  "id-based": experimentalExecuteIncrementally,
  "2022": legacyExecuteIncrementally,
};

/**
 * Yoga and graphql 17 refuse `@defer` in a subscription. This server allows it, as a gateway
 * does: it runs each event as a query, and sends that query's payloads.
 */
export function deferringEvents(blogSchema, execute) {
  const schema = withDirectives(blogSchema);
  const eventSchema = new GraphQLSchema({
    query: schema.getSubscriptionType(),
    directives: schema.getDirectives(),
  });

  async function* subscribe(args) {
    const document = visit(args.document, {
      OperationDefinition: (node) => ({ ...node, operation: "query" }),
    });
    for await (const rootValue of await createSourceEventStream(validateSubscriptionArgs(args))) {
      yield* flatten(await execute({ ...args, schema: eventSchema, document, rootValue }));
    }
  }

  return { schema, validate: () => [], subscribe };
}
