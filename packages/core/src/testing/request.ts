import { childOf, type Fields, isFields } from "../util/values.ts";
import type { MockOptions, MockRequest } from "./types.ts";

/** The arguments of one call of `fetch`, whichever way they were given. */
export interface HttpRequest {
  readonly signal: AbortSignal | null | undefined;
  readonly accept: string | undefined;
  /** Whether it came as a `Request`, as it does from an interceptor such as MSW. */
  readonly isIntercepted: boolean;
  readParameters(): Promise<Fields>;
}

export function readHttpRequest(input: string | URL | Request, init: RequestInit): HttpRequest {
  // Not `instanceof`: jsdom has no `Request`, and other test environments bring their own.
  const request = typeof input === "object" && "url" in input ? input : undefined;
  const method = init.method ?? request?.method ?? "GET";

  return {
    signal: init.signal ?? request?.signal,
    accept: readAccept(init.headers ?? request?.headers),
    isIntercepted: request !== undefined,
    async readParameters() {
      if (/^get$/i.test(method)) return readQueryString(request?.url ?? (input as string | URL));
      const body = init.body ?? (request && (await readBody(request)));
      // With files to upload, the body is a form, and the parameters are one of its fields.
      const text = typeof body === "string" ? body : (body as FormData | null)?.get?.("operations");
      return parseObject(text, "body");
    },
  };
}

/**
 * Gives `undefined` for an automatic persisted query that came as an unknown hash, which the client
 * will send again with its text.
 */
export function toMockRequest(
  parameters: Fields,
  documents: MockOptions["documents"],
): MockRequest | undefined {
  const { operationName, variables, extensions } = parameters;
  const hash = childOf(childOf(extensions, "persistedQuery"), "sha256Hash");
  const id = parameters.documentId ?? parameters.doc_id ?? parameters.id ?? hash;
  const query = parameters.query ?? childOf(documents, id as string);
  if (typeof query === "string") {
    return {
      query,
      operationName: typeof operationName === "string" ? operationName : undefined,
      variables: isFields(variables) ? variables : {},
    };
  }
  if (hash !== undefined) return undefined;
  throw new Error(
    id == null
      ? "the request has no query"
      : `the request has only the id ${JSON.stringify(id)}; put its text in the \`documents\` option`,
  );
}

function readAccept(headers: RequestInit["headers"] = {}): string | undefined {
  const entries = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return entries.find(([name]) => name.toLowerCase() === "accept")?.[1];
}

function readBody(request: Request): Promise<string | FormData> {
  if (request.bodyUsed) {
    throw new Error("the request's body has been read; in the handler, read `request.clone()`");
  }
  const isForm = request.headers.get("content-type")?.startsWith("multipart/form-data");
  // A copy, so that the handler can still read the request.
  return isForm ? request.clone().formData() : request.clone().text();
}

function readQueryString(url: string | URL): Fields {
  const search = /\?([^#]*)/.exec(url.toString())?.[1];
  const parameters: Fields = Object.fromEntries(new URLSearchParams(search));
  for (const name of ["variables", "extensions"]) {
    if (parameters[name] && parameters[name] !== "null") {
      parameters[name] = parseObject(parameters[name], name);
    }
  }
  return parameters;
}

function parseObject(text: unknown, name: string): Fields {
  const problem = `the request's ${name} must be one JSON object`;
  let value: unknown;
  try {
    value = JSON.parse(text as string);
  } catch (cause) {
    throw new Error(problem, { cause });
  }
  if (!isFields(value)) throw new Error(problem);
  return value;
}
