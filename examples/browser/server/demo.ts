import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Wait } from "@tranche/example-server";
import { createServer } from "vite";
import { createApi } from "./api.ts";

export interface DemoOptions {
  /** Default: half the shop's speed, which leaves time to watch and to cut. */
  wait?: Wait;
  /** Default: Vite's, or the next that is free. */
  port?: number;
}

export interface Demo {
  url: string;
  close: () => Promise<void>;
}

/** Serves the page and its GraphQL endpoint from one loopback port. */
export async function startDemo({
  wait = (_name, ms) => sleep(2 * ms),
  port,
}: DemoOptions = {}): Promise<Demo> {
  const vite = await createServer({
    root: join(import.meta.dirname, ".."),
    logLevel: "warn",
    server: { host: "127.0.0.1", port },
    plugins: [
      { name: "shop", configureServer: (server) => void server.middlewares.use(createApi(wait)) },
    ],
  });
  await vite.listen();
  return { url: vite.resolvedUrls!.local[0]!, close: () => vite.close() };
}
