import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";

export interface RunningServer {
  /** The address to send requests to. */
  url: string;
  server: Server;
  /** Stops listening and drops every connection. */
  close: () => Promise<void>;
}

/** Serves on a free loopback port. */
export async function listen(
  handler: (...args: Parameters<RequestListener>) => unknown,
): Promise<RunningServer> {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`,
    server,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
