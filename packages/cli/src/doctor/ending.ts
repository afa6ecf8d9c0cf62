import { extractBoundary } from "@tranche/core/multipart";

/** With its closing delimiter, without it, or not at all. */
export type Ending = "delimiter" | "no delimiter" | "left open";

/** How long after the final payload the closing delimiter may come. */
export const GRACE_MS = 1000;

/**
 * Reads a copy of a multipart body, because core stops at the final payload and so never knows what
 * followed it. Gives `undefined` for any other response.
 */
export function watchEnding(response: Response) {
  const contentType = response.headers.get("content-type") ?? "";
  if (!response.body || !/^\s*multipart\//i.test(contentType)) return undefined;
  const [body, copy] = response.body.tee();
  const ending = findDelimiter(copy, `\n--${extractBoundary(contentType)}--`);

  return {
    response: new Response(body, { status: response.status, headers: response.headers }),
    awaitEnding: (): Promise<Ending> =>
      new Promise((resolve) => {
        setTimeout(resolve, GRACE_MS, "left open").unref();
        void ending.then(resolve);
      }),
  };
}

async function findDelimiter(body: ReadableStream<Uint8Array>, delimiter: string): Promise<Ending> {
  let tail = "";
  try {
    for await (const chunk of body.values({ preventCancel: true })) {
      tail = tail.slice(-delimiter.length) + Buffer.from(chunk).toString("latin1");
      if (tail.includes(delimiter)) return "delimiter";
    }
  } catch {
    // A break before the final payload is core's to report, and one after it is this finding.
  }
  return "no delimiter";
}
