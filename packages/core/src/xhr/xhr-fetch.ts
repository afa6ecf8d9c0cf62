import { parseHeaders } from "../multipart/headers.ts";
import { createTextBody } from "./text-body.ts";

const HEADERS_RECEIVED = 2;
const DONE = 4;

/**
 * A `fetch` that streams over XMLHttpRequest, for runtimes such as React Native whose own has no
 * body stream. The body must be text, and stays in memory until the request ends.
 */
export const xhrFetch: typeof fetch = async (input, init = {}) => {
  const request = typeof input === "object" && "url" in input ? input : undefined;
  const { method = request?.method ?? "GET", signal = request?.signal } = init;
  const hasOwnBody = request && init.body === undefined && !/^(GET|HEAD)$/i.test(method);
  const body = hasOwnBody ? await request.text() : init.body;
  if (signal?.aborted) throw abortReason(signal);

  const xhr = new XMLHttpRequest();
  const url = request?.url ?? (input as string | URL).toString();
  xhr.open(method, url);
  // `fetch` reads every body as UTF-8, whatever charset its Content-Type names.
  xhr.overrideMimeType?.("text/plain; charset=utf-8");
  // Otherwise the runtime's default stands, which in React Native is to send cookies.
  const credentials = init.credentials ?? request?.credentials;
  if (credentials === "include" || credentials === "omit") {
    xhr.withCredentials = credentials === "include";
  }
  new Headers(init.headers ?? request?.headers).forEach((value, name) =>
    xhr.setRequestHeader(name, value),
  );

  return new Promise<Response>((resolve, reject) => {
    const text = createTextBody(xhr, () => {
      signal?.removeEventListener("abort", abort);
      xhr.abort();
    });

    function end(failure?: { error: unknown }): void {
      signal?.removeEventListener("abort", abort);
      if (failure) reject(failure.error);
      text.end(failure);
    }

    function abort(): void {
      end({ error: abortReason(signal!) });
      xhr.abort();
    }

    let hasResponded = false;
    function update(): void {
      if (!hasResponded && xhr.readyState >= HEADERS_RECEIVED && xhr.status > 0) {
        hasResponded = true;
        resolve(toResponse(xhr, url, text.members));
      }
      // When a request fails, React Native puts the reason in `responseText`. So once the request
      // is done, its text is only believed if `load` follows.
      if (xhr.readyState < DONE) text.update();
    }

    // React Native only sends text as it arrives if one of these two is set before `send`.
    xhr.onreadystatechange = xhr.onprogress = update;
    xhr.onload = () => {
      update();
      text.update();
      end();
    };
    xhr.onerror =
      xhr.ontimeout =
      xhr.onabort =
        () => end({ error: new TypeError("Network request failed") });
    signal?.addEventListener("abort", abort);
    xhr.send((body ?? null) as XMLHttpRequestBodyInit | null);
  });
};

function toResponse(xhr: XMLHttpRequest, url: string, bodyMembers: object): Response {
  const { status, statusText } = xhr;
  return Object.assign(bodyMembers, {
    status,
    statusText,
    ok: status >= 200 && status < 300,
    url: xhr.responseURL || url,
    headers: new Headers([...parseHeaders(xhr.getAllResponseHeaders())]),
  }) as Response;
}

/** React Native's signals have no `reason`. */
function abortReason(signal: AbortSignal): unknown {
  return signal.reason ?? Object.assign(new Error("Aborted"), { name: "AbortError" });
}
