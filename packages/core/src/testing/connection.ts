import { encodeUtf8 } from "../bytes/text.ts";
import { ACCEPT } from "../http/accept.ts";
import type { Fields } from "../util/values.ts";
import { settle, waitUntil } from "./real-time.ts";
import { createReceipt } from "./receipts.ts";
import type { HttpRequest } from "./request.ts";
import { createBody, createResponse } from "./response.ts";

/** A request is `waiting` until something is sent. The client leaves it `withdrawn`, or later `closed`. */
export type ConnectionState = "waiting" | "open" | "ended" | "cut" | "withdrawn" | "closed";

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
  let hasAwaitedClaim = false;

  function end(ending: ConnectionState, error?: unknown): void {
    if (state !== "waiting" && state !== "open") return;
    state = ending;
    signal?.removeEventListener("abort", leave);
    body.end(error);
  }

  function leave(): void {
    const reason: unknown =
      signal?.reason ?? Object.assign(new Error("Aborted"), { name: "AbortError" });
    end(state === "waiting" ? "withdrawn" : "closed", reason);
  }

  function frame(json: string, isLast: boolean): string {
    if (!isIncremental) return json;
    const part = `\r\nContent-Type: application/json\r\n\r\n${json}${DELIMITER}`;
    return `${state === "waiting" ? DELIMITER : ""}${part}${isLast ? "--\r\n" : ""}`;
  }

  /** Waits for core to take the response. It never does if another client asked, so that is guessed. */
  async function awaitClaim(timeoutMs: number): Promise<void> {
    const isSettled = () => receipt.bytes !== undefined || state === "closed";
    // An interceptor reads the body at once to pass it on, whoever the client is.
    if (isIntercepted && accept)
      await waitUntil(isSettled, accept === ACCEPT ? timeoutMs : CLAIM_MS);
    else if (accept === ACCEPT) await waitUntil(() => isSettled() || body.isRead(), CLAIM_MS);
    if (!isSettled()) await settle();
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

    send(payload: Fields): void {
      const isLast = !payload.hasNext;
      const chunk = encodeUtf8(frame(JSON.stringify(payload), isLast));
      state = "open";
      bytes += chunk.length;
      body.write(chunk);
      if (isLast) end("ended");
    },

    cut: (): void => end("cut", new TypeError("The mock cut the connection.")),

    /** Resolves to whether the client has shown, in time, all that has happened to the response. */
    async whenShown(timeoutMs: number): Promise<boolean> {
      if (!hasAwaitedClaim) await awaitClaim(timeoutMs);
      hasAwaitedClaim = true;
      const isInTime = await waitUntil(hasCaughtUp, timeoutMs);
      await settle();
      return isInTime;
    },
  };
}
