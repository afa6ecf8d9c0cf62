import { startProcess } from "../harness/process.ts";

export interface ServerOptions {
  /** Items in the list. It gives one a turn. */
  count: number;
  /** No item is sent until this many operations are open. */
  together: number;
  keepAlive: boolean;
}

/** Runs `work` against a Yoga on loopback, in a process whose time and memory are not ours. */
export async function withServer<T>(
  options: ServerOptions,
  work: (url: string) => Promise<T>,
): Promise<T> {
  const server = startProcess<string>(new URL("server.ts", import.meta.url), [
    JSON.stringify(options),
  ]);
  try {
    return await work(await server.message);
  } finally {
    server.child.kill();
    await server.closed;
  }
}
