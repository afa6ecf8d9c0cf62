/** What the native side reports for one request. */
export interface Reply {
  status?: number;
  contentType: string;
  /** The body, a second apart. */
  texts: string[];
  /** The native message with which the request fails after that. */
  failure?: string;
}

const listeners = new Map<string, (values: unknown[]) => void>();
const aborted = new Set<number>();
let requests = 0;
let reply: Reply;

export function replyWith(next: Reply): void {
  reply = next;
}

export const wasAborted = (): boolean => aborted.has(requests);

/** Stands in for the native module under React Native's XMLHttpRequest. */
Object.assign(globalThis, {
  nativeNetworking: {
    addListener(name: string, listener: (values: unknown[]) => void) {
      listeners.set(name, listener);
      return { remove() {} };
    },

    abortRequest: (id: number) => aborted.add(id),

    sendRequest(...request: unknown[]) {
      const [, , url, , , , isIncremental, , setId] = request;
      const { status = 200, contentType, texts, failure } = reply;
      const id = ++requests;
      (setId as (id: number) => void)(id);
      const events = [
        ["didReceiveNetworkResponse", status, { "Content-Type": contentType }, url],
        ...(isIncremental
          ? texts.map((text) => ["didReceiveNetworkIncrementalData", text, 0, -1])
          : [["didReceiveNetworkData", texts.join("")]]),
        ["didCompleteNetworkResponse", failure, false],
      ];
      events.forEach(([name, ...values], second) =>
        setTimeout(() => listeners.get(name as string)!([id, ...values]), 1000 * second),
      );
    },
  },
});
