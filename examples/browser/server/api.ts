import type { ServerResponse } from "node:http";
import { createShopSchema, createYogaHandler, type Wait } from "@tranche/example-server";
import type { Connect } from "vite";
import { ignoreDirectives } from "./ignore-directives.ts";

/**
 * `/graphql?run=ID` is the shop, which ignores `@defer` and `@stream` for a request that accepts
 * only JSON. `POST /cut?run=ID` destroys the socket of that run, as a failing proxy would.
 */
export function createApi(wait: Wait): Connect.NextHandleFunction {
  const schema = createShopSchema(wait);
  const streaming = createYogaHandler({ schema });
  const buffered = createYogaHandler({ schema, plugins: [ignoreDirectives] });
  const inFlight = new Map<ServerResponse, string | null>();
  // Remembered, because a browser silently resends a request whose socket died before any answer.
  const cutRuns = new Set<string | null>();

  function dropCutRuns(): void {
    for (const [response, run] of inFlight) if (cutRuns.has(run)) response.destroy();
  }

  return (request, response, next) => {
    const { pathname, searchParams } = new URL(request.url!, "http://localhost");
    const run = searchParams.get("run");
    if (pathname === "/cut" && request.method === "POST" && run) {
      cutRuns.add(run);
      dropCutRuns();
      response.writeHead(204).end();
      return;
    }

    if (pathname !== "/graphql") return next();
    const yoga = request.headers.accept === "application/json" ? buffered : streaming;
    inFlight.set(response, run);
    response.on("close", () => inFlight.delete(response));
    dropCutRuns();
    if (!response.destroyed) void yoga(request, response);
  };
}
