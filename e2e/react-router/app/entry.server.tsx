import { renderToReadableStream } from "react-dom/server";
import { ServerRouter } from "react-router";

/** The default of five seconds would cut a test short on a busy machine. */
export const streamTimeout = 30_000;

export default async function handleRequest(request, status, headers, context) {
  const body = await renderToReadableStream(<ServerRouter context={context} url={request.url} />, {
    onError(error) {
      if (!request.signal.aborted) console.error(error);
    },
  });
  headers.set("content-type", "text/html");
  return new Response(body, { status, headers });
}
