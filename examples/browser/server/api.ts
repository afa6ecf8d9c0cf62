import type { ServerResponse } from "node:http";
import { createShopSchema, createYogaHandler, type Wait } from "@tranche/example-server";
import type { Connect } from "vite";
import { ignoreDirectives } from "./ignore-directives.ts";

/**
 * `/graphql` is the shop, which ignores `@defer` and `@stream` for a request that accepts only
 * JSON. `POST /cut` destroys the socket of the request with the same `x-request-id` header, as a
 * failing proxy would.
 */
export function createApi(wait: Wait): Connect.NextHandleFunction {
  const schema = createShopSchema(wait);
  const streaming = createYogaHandler({ schema });
  const buffered = createYogaHandler({ schema, plugins: [ignoreDirectives] });
  const inFlight = new Map<ServerResponse, unknown>();
  // Remembered, because a browser silently resends a request whose socket died before any answer.
  const cutIds = new Set<unknown>();

  function dropCutRequests(): void {
    for (const [response, id] of inFlight) if (cutIds.has(id)) response.destroy();
  }

  return (request, response, next) => {
    const { pathname } = new URL(request.url!, "http://localhost");
    const id = request.headers["x-request-id"];
    if (pathname === "/cut" && request.method === "POST" && id) {
      cutIds.add(id);
      dropCutRequests();
      response.writeHead(204).end();
      return;
    }

    if (pathname !== "/graphql") return next();
    const yoga = request.headers.accept === "application/json" ? buffered : streaming;
    inFlight.set(response, id);
    response.on("close", () => inFlight.delete(response));
    dropCutRequests();
    if (!response.destroyed) void yoga(request, response);
  };
}
