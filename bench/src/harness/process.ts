import { fork } from "node:child_process";

/** Work that has turned quadratic fails its row, instead of holding up the others for hours. */
const TIMEOUT_MS = 180_000;

/** Starts a module in a new process. `message` is the first that it sends. */
export function startProcess<Message>(module: URL, args: string[]) {
  const child = fork(module, args, {
    env: { ...process.env, NODE_ENV: "production" },
    // Apollo picks its build by an export condition.
    execArgv: [...new Set([...process.execArgv, "--expose-gc", "--conditions=production"])],
    timeout: TIMEOUT_MS,
    serialization: "advanced",
    // Standard output is kept for the tables.
    stdio: ["ignore", process.stderr, "inherit", "ipc"],
  });
  const closed = new Promise<unknown>((resolve) =>
    child.once("close", (code, signal) => resolve(signal ?? code)),
  );
  const message = new Promise<Message>((resolve, reject) => {
    child.once("message", (value) => resolve(value as Message)).once("error", reject);
    void closed.then((status) => {
      const cause = child.killed
        ? `was stopped after ${TIMEOUT_MS / 1000} s`
        : `ended with ${String(status)}`;
      reject(new Error(`Its process ${cause}.`));
    });
  });
  return { child, message, closed };
}
