import { sanitize } from "@tranche/log";
import { CommanderError } from "commander";
import { EXIT, type ExitCode, UsageError } from "./exit.ts";
import { createProgram } from "./program.ts";
import { createOutput, type Terminal } from "./terminal/output.ts";

/**
 * Runs `tranche` with these arguments on the process's own streams. Resolves to the exit code once
 * all output has been written.
 */
export async function run(args: readonly string[]): Promise<ExitCode> {
  const stop = new AbortController();
  const stdout = createOutput(process.stdout, () => stop.abort());
  const stderr = createOutput(process.stderr);
  const interrupt = () => stop.abort();
  const terminal: Terminal = {
    stdout,
    stderr,
    // Only from here on, so that Ctrl-C still ends a wait for standard input.
    catchInterrupt() {
      process.once("SIGINT", interrupt);
      return stop.signal;
    },
  };

  let code = await execute(args, terminal);
  process.off("SIGINT", interrupt);
  const failure = await stdout.close();
  if (failure?.code === "EPIPE") {
    // The reader has had enough, as `head` does.
    if (code === EXIT.interrupted) code = EXIT.ok;
  } else if (failure) {
    stderr.error(`Cannot write the output: ${failure.message}`);
    code = EXIT.internal;
  }
  await stderr.close();
  return code;
}

async function execute(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  let code: ExitCode = EXIT.ok;
  try {
    await createProgram(terminal, (result) => (code = result)).parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    // Commander has printed its help or its message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    if (error instanceof UsageError) {
      terminal.stderr.error(error.message);
      return EXIT.usage;
    }
    const trace = (error instanceof Error && error.stack) || String(error);
    terminal.stderr.print(...trace.split("\n").map(sanitize));
    return EXIT.internal;
  }
}
