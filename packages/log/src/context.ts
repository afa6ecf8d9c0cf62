import type { LogValue } from "./record.ts";

/** The context of one logger: its own keys, under those of the loggers that it came from. */
export interface ContextChain {
  readonly own: Map<string, LogValue>;
  readonly parent: ContextChain | undefined;
}

export function extendContext(parent?: ContextChain): ContextChain {
  return { own: new Map(), parent };
}

/**
 * Read afresh for each record, so that a key added to a correlation reaches forks that already
 * exist. Where a fork has that key too, the fork's was the earlier, so it stands.
 */
export function readContext({ own, parent }: ContextChain): Map<string, LogValue> {
  const context = parent ? readContext(parent) : new Map<string, LogValue>();
  for (const [key, value] of own) context.set(key, value);
  return context;
}
