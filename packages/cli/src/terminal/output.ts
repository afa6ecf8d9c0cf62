import { sanitize } from "@tranche/log";
import { wrap } from "./format.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;
const MAX_TEXT_WIDTH = 100;

export type Style = keyof typeof STYLES;
export type Output = ReturnType<typeof createOutput>;

/** What a command can use of its process. */
export interface Terminal {
  stdout: Output;
  stderr: Output;
  /** Turns Ctrl-C, and a stdout that nobody reads any more, into a signal. */
  catchInterrupt(): AbortSignal;
}

/** One output stream. Text from outside goes through `sanitize` or `toJson` before it comes here. */
export function createOutput(stream: NodeJS.WriteStream, onFailure?: () => void) {
  const isTerminal = stream.isTTY && process.env.TERM !== "dumb";
  const hasColour = isTerminal && !process.env.NO_COLOR;
  let failure: NodeJS.ErrnoException | undefined;
  let written = Promise.resolve();

  function fail(error: Error): void {
    failure ??= error;
    onFailure?.();
  }

  function write(text: string): void {
    if (failure) return;
    written = new Promise((resolve) =>
      stream.write(text, (error) => {
        if (error) fail(error);
        resolve();
      }),
    );
  }

  const print = (...lines: string[]): void => write(lines.map((line) => `${line}\n`).join(""));
  const paint = (style: Style | undefined, text: string): string =>
    hasColour && style && text ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;

  const columns = (): number => stream.columns || 80;
  // In a file, a message stays on one line for `grep`.
  const reflow = (text: string, indent = 0): string[] =>
    isTerminal ? wrap(text, Math.min(columns(), MAX_TEXT_WIDTH) - indent - 1) : [text];

  /** Prints text under a heading that hangs to its left. */
  function printItem(style: Style, heading: string, text: string): void {
    const lines = reflow(sanitize(text), heading.length + 1);
    print(`${paint(style, heading)} ${lines.join(`\n${" ".repeat(heading.length + 1)}`)}`);
  }

  stream.on("error", fail);

  return {
    isTerminal,
    columns,
    rows: (): number => stream.rows || 24,
    write,
    print,
    paint,
    reflow,
    printItem,
    error: (message: string): void => printItem("red", "error:", message),
    /** Resolves when the reader has taken all that was written. */
    drained: (): Promise<void> => written,
    /** Resolves to why writing failed, if it did. */
    async close(): Promise<NodeJS.ErrnoException | undefined> {
      await written;
      // A failed stream emits its error later still.
      if (!failure) stream.off("error", fail);
      return failure;
    },
  };
}
