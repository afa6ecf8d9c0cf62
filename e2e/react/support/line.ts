import { eventually } from "./page.tsx";

/** A `connect` that keeps each request, for the test to answer by hand. */
export function createLine() {
  const requests: {
    variables: unknown;
    signal: AbortSignal;
    send: (...payloads: unknown[]) => void;
    cut: () => void;
  }[] = [];

  const connect = ({ variables }, { signal }) =>
    new ReadableStream({
      start: (controller) =>
        void requests.push({
          variables,
          signal,
          send: (...payloads) => payloads.forEach((payload) => controller.enqueue(payload)),
          cut: () => controller.error(new Error("Gone")),
        }),
    });

  /** Waits for the request with this number, counting from 1. */
  async function request(number: number) {
    await eventually(() => requests.length).toBeGreaterThanOrEqual(number);
    return requests[number - 1];
  }

  return { connect, requests, request };
}
