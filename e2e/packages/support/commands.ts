import { delimiter, join } from "node:path";
import { x } from "tinyexec";

export const workspace = join(import.meta.dirname, "../../..");
export const runtimes = join(import.meta.dirname, "../runtimes");

type Environment = Record<string, string | undefined>;

/** Starts a command. It is given none of the ways in which it could find the workspace's modules. */
export function start(cwd: string, [command, ...args]: string[], env: Environment = {}) {
  return x(command!, args, {
    nodePath: false,
    nodeOptions: { cwd, env: { NODE_PATH: "", NO_COLOR: "1", ...env } },
  });
}

/** Gives what a command printed, or throws with all of it. */
export async function run(cwd: string, command: string[], env?: Environment): Promise<string> {
  const { exitCode, stdout, stderr } = await start(cwd, command, env);
  if (exitCode === 0) return stdout;
  throw new Error(`"${command.join(" ")}" ended with ${exitCode} in ${cwd}:\n${stdout}${stderr}`);
}

/** A user's shell, in which `node`, `npm`, `bun` and `deno` are those of runtimes/package.json. */
export const userShell: Environment = {
  PATH: [join(runtimes, "node_modules/.bin"), process.env.PATH].join(delimiter),
  // Early Node 20 cannot require() an ES module, so the CJS builds must not count on it.
  NODE_OPTIONS: "--no-experimental-require-module",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};
