import { ACCEPT } from "../http/request.ts";
import type { Fields } from "../values.ts";
import { settle, waitUntil } from "./real-time.ts";
import { createReceipt } from "./receipts.ts";
import type { HttpRequest } from "./request.ts";
import { createBody, createResponse } from "./response.ts";

/** `waiting`: nothing has been sent. `closed`: the client has left. */
export type ConnectionState = "waiting" | "open" | "ended" | "cut" | "closed";

export type Connection = ReturnType<typeof createConnection>;

const MULTIPART = 'multipart/mixed; boundary="-"; incrementalSpec=v0.2';
const DELIMITER = "\r\n---";

/** How long a response may take to reach core, before another client is taken to be reading it. */
const CLAIM_MS = 1000;

/** The response to one request: it frames payloads, and knows when the client has shown them. */
export function createConnection(request: HttpRequest, isIncremental: boolean) {
  const { signal, accept, isIntercepted } = request;
  const receipt = createReceipt();
  const body = createBody(leave);
  let state: ConnectionState = "waiting";
  let bytes = 0;
  // Core takes a response that it fetched directly at once. An interceptor or a wrapper takes time.
  let mayBeClaimedLate = accept === ACCEPT || (isIntercepted && accept !== undefined);

  const isLive = (): boolean => state === "waiting" || state === "open";

  function end(ending: ConnectionState, error?: unknown): void {
    if (!isLive()) return;
    state = ending;
    signal?.removeEventListener("abort", leave);
    body.end(error);
  }

  function leave(): void {
    const reason: unknown = signal?.reason;
    end("closed", reason ?? Object.assign(new Error("Aborted"), { name: "AbortError" }));
  }

  function frame(json: string, isLast: boolean): string {
    if (!isIncremental) return json;
    const part = `\r\nContent-Type: application/json\r\n\r\n${json}${DELIMITER}`;
    return `${state === "waiting" ? DELIMITER : ""}${part}${isLast ? "--\r\n" : ""}`;
  }

  function hasCaughtUp(): boolean {
    if (receipt.bytes === undefined || state === "closed") return true;
    return receipt.bytes >= (state === "cut" ? Infinity : bytes);
  }

  if (signal?.aborted) leave();
  else signal?.addEventListener("abort", leave);

  return {
    response: createResponse(
      body,
      `${isIncremental ? MULTIPART : "application/json"}; ${receipt.mark}`,
    ),
    state: (): ConnectionState => state,
    isLive,

    send(payload: Fields): void {
      const isLast = !payload.hasNext;
      const text = frame(toAsciiJson(payload), isLast);
      state = "open";
      bytes += text.length;
      body.write(text);
      if (isLast) end("ended");
    },

    cut: (): void => end("cut", new TypeError("The mock cut the connection.")),

    /** Resolves to whether the client has shown, in time, all that has happened to the response. */
    async whenShown(timeoutMs: number): Promise<boolean> {
      if (mayBeClaimedLate) {
        await waitUntil(() => receipt.bytes !== undefined || state === "closed", CLAIM_MS);
        mayBeClaimedLate = false;
      } else if (receipt.bytes === undefined) await settle();
      const isInTime = await waitUntil(hasCaughtUp, timeoutMs);
      await settle();
      return isInTime;
    },
  };
}

function toAsciiJson(payload: Fields): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(payload).replace(/[\u0080-\uffff]/g, escape);
}
