import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";

export interface RunningApp {
  url: string;
  close: () => Promise<void>;
}

const bin = createRequire(import.meta.url).resolve("next/dist/bin/next");

const EXAMPLE = join(import.meta.dirname, "..");

function runNext(cwd: string, args: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: {
      ...process.env,
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
      ...env,
    },
  });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (printed += text));
  }
  const output = () => stripVTControlCharacters(printed);
  const failure = () => new Error(`next ${args[0]} failed:\n${output()}`);
  return { child, output, failure, closed: once(child, "close") };
}

/** Builds the app for the GraphQL server at `shopUrl`, and resolves to what Next.js printed. */
export async function buildApp(shopUrl: string, folder = EXAMPLE): Promise<string> {
  const { child, output, failure, closed } = runNext(folder, ["build"], {
    NEXT_PUBLIC_SHOP_URL: shopUrl,
  });
  await closed;
  if (child.exitCode !== 0) throw failure();
  return output();
}

/** Serves the last build on a free loopback port. `onErrorText` gets what it writes to stderr. */
export async function startApp(
  onErrorText: (text: string) => void,
  folder = EXAMPLE,
): Promise<RunningApp> {
  const args = ["start", "--hostname", "127.0.0.1", "--port", "0"];
  const { child, output, failure, closed } = runNext(folder, args);
  child.stderr.on("data", onErrorText);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const address = /(http:\S+).*Ready/s.exec(output())?.[1];
      if (address) resolve(address);
    });
    closed.then(() => reject(failure()), reject);
  });
  return {
    url,
    async close() {
      child.kill("SIGKILL");
      await closed;
    },
  };
}
