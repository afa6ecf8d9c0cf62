import { startGraphQLServer } from "@tranche/e2e-support";
import { listen } from "@tranche/example-server";
import { experimentalExecuteIncrementally, parse, subscribe, validate } from "graphql";
import { createClient as createSseClient } from "graphql-sse";
import { createHandler } from "graphql-sse/lib/use/http";
import { createClient as createWsClient } from "graphql-ws";
import { useServer } from "graphql-ws/use/ws";
import { onTestFinished } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { graphql17, withDirectives, yoga } from "./executors.ts";

// A source lasts for one test. It gives the transport `options` that reach it and, if it has
// sockets, a `cut` that destroys them on the server's side.

export async function overWebSocket(executor, clientOptions = {}) {
  const { server, url, close } = await listen((_, response) => response.writeHead(426).end());
  const sockets = new WebSocketServer({ server });
  useServer(executor, sockets);
  const client = createWsClient({
    url: url.replace("http", "ws"),
    webSocketImpl: WebSocket,
    retryAttempts: 0,
    ...clientOptions,
  });
  const cut = () => sockets.clients.forEach((socket) => socket.terminate());
  onTestFinished(() => {
    cut();
    return close();
  });
  return { options: { connect: (request) => client.iterate(request) }, cut, sockets, client, url };
}

export async function overSse(executor, clientOptions = {}) {
  const handle = createHandler(executor);
  // The handler rejects if it writes to a socket that has been cut.
  const { server, url, close } = await listen((request, response) =>
    handle(request, response).catch((error) => response.destroy(error)),
  );
  const client = createSseClient({ url, retryAttempts: 0, ...clientOptions });
  onTestFinished(() => {
    client.dispose();
    return close();
  });
  return {
    options: { connect: (request) => client.iterate(request) },
    cut: () => server.closeAllConnections(),
    url,
    client,
  };
}

export async function overHttp(mode, schema) {
  const { server, url, accept, requests, close } = await startGraphQLServer(mode, schema);
  onTestFinished(close);
  return { options: { url, accept }, cut: () => server.closeAllConnections(), requests };
}

export function inProcess(blogSchema) {
  const schema = withDirectives(blogSchema);

  function connect({ query, operationName, variables }, { operationType }) {
    const document = parse(query);
    const errors = validate(schema, document);
    if (errors.length > 0) return { errors };
    const execute = operationType === "subscription" ? subscribe : experimentalExecuteIncrementally;
    return execute({ schema, document, operationName, variableValues: variables });
  }

  return { options: { connect } };
}

export const SOCKETS = {
  "graphql-ws on Yoga": (schema) => overWebSocket(yoga(schema)),
  "graphql-ws on graphql 17": (schema) => overWebSocket(graphql17(schema)),
  "graphql-sse, a connection each": (schema) => overSse(graphql17(schema)),
  "graphql-sse, one connection": (schema) => overSse(graphql17(schema), { singleConnection: true }),
};
