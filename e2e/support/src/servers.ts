import type { IncomingMessage } from "node:http";
import { createYogaHandler, listen, type RunningServer } from "@tranche/example-server";
import { useDeferStream } from "@graphql-yoga/plugin-defer-stream";
import type { GraphQLSchema } from "graphql";
import type { GraphQLParams, Plugin } from "graphql-yoga";
import { createGraphQLJsHandler } from "./graphql-js.ts";

const JSON_TYPES = "application/graphql-response+json, application/json;q=0.9";

/** The Accept header that puts Yoga in each mode. */
const YOGA_ACCEPT = {
  "Yoga 2022": `multipart/mixed;deferSpec=20220824, ${JSON_TYPES}`,
  "Yoga id-based": `multipart/mixed;incrementalSpec=v0.2, ${JSON_TYPES}`,
  "Yoga SSE": "text/event-stream",
};

export const STREAMING_MODES = [
  "Yoga 2022",
  "Yoga id-based",
  "Yoga SSE",
  "graphql 17",
  "graphql 17 legacy",
] as const;
export const SERVER_MODES = [...STREAMING_MODES, "directives ignored"] as const;
export type ServerMode = (typeof SERVER_MODES)[number];

export interface GraphQLServer extends RunningServer {
  /** The Accept header to send for this mode; `undefined` where the default will do. */
  accept: string | undefined;
  /** Every request so far. `closed` resolves when its response ends, to whether it was finished. */
  requests: { request: IncomingMessage; closed: Promise<boolean> }[];
}

/** A real server on loopback. `documents` maps each `documentId` that it knows to its text. */
export async function startGraphQLServer(
  mode: ServerMode,
  schema: GraphQLSchema,
  documents: Readonly<Record<string, string>> = {},
): Promise<GraphQLServer> {
  const handle = isYoga(mode)
    ? createYogaHandler({ schema, plugins: [useDeferStream(), usePersisted(documents)] })
    : createGraphQLJsHandler(mode, schema, (id) => documents[id]);
  const requests: GraphQLServer["requests"] = [];
  const running = await listen((request, response) => {
    const closed = new Promise<boolean>((resolve) =>
      response.on("close", () => resolve(response.writableFinished)),
    );
    requests.push({ request, closed });
    return handle(request, response);
  });
  return { ...running, accept: isYoga(mode) ? YOGA_ACCEPT[mode] : undefined, requests };
}

function isYoga(mode: ServerMode): mode is keyof typeof YOGA_ACCEPT {
  return mode in YOGA_ACCEPT;
}

function usePersisted(documents: Readonly<Record<string, string>>): Plugin {
  return {
    onParams({ request, params, setParams }) {
      const { documentId = new URL(request.url).searchParams.get("documentId"), ...rest } =
        params as GraphQLParams & { documentId?: string };
      if (documentId) setParams({ ...rest, query: documents[documentId] });
    },
  };
}
