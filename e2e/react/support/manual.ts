import { executeQuery } from "@tranche/core";
import { onTestFinished } from "vitest";

/** An operation whose payloads the test sends by hand. */
export function startManually(query: string, options: object = {}) {
  let controller!: ReadableStreamDefaultController<unknown>;
  const payloads = new ReadableStream({ start: (given) => void (controller = given) });
  const execution = executeQuery({ query, connect: () => payloads, ...options });
  onTestFinished(() => execution.abort());
  return {
    execution,
    send: (payload: unknown) => controller.enqueue(payload),
    cut: () => controller.error(new Error("Gone")),
  };
}

/** A payload that delivers one fragment. */
export const patch = (
  label: string,
  path: (string | number)[],
  data: object | null,
  more = {},
) => ({
  incremental: [{ label, path, data, ...more }],
  hasNext: true,
});
