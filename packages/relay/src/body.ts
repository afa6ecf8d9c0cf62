import type { RequestBody } from "@tranche/core";
import type { UploadableMap } from "relay-runtime";
import type { RelayOperation, RelayTransportOptions } from "./options.ts";

/** The body of a request. With files, it follows the GraphQL multipart request specification. */
export function createBody(
  operation: RelayOperation,
  uploadables: UploadableMap | null | undefined,
  { body = standardBody }: RelayTransportOptions,
): RequestBody {
  const parameters = body(operation);
  const files = Object.entries(uploadables ?? {});
  if (files.length === 0) return parameters;

  const paths = files.map(([name]) => `variables.${name.replace(/^variables\./, "")}`);
  const operations = paths.reduce<unknown>(
    (all, path) => withNull(all, path.split(".")),
    parameters,
  );
  const form = new FormData();
  form.append("operations", JSON.stringify(operations));
  form.append("map", JSON.stringify(Object.fromEntries(paths.map((path, at) => [at, [path]]))));
  files.forEach(([, file], index) => form.append(String(index), file));
  return form;
}

function standardBody({ params, variables }: RelayOperation) {
  const { id, text, name } = params;
  if (id == null && text == null) {
    throw new TypeError(`The operation ${name} has no text and no id, so it cannot be sent.`);
  }
  return { ...(id == null ? { query: text } : { documentId: id }), operationName: name, variables };
}

/** A copy with `null` at the path, which is where the server will put the file. */
function withNull(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return null;
  const container = (value ?? (/^\d+$/.test(key) ? [] : {})) as Record<string, unknown>;
  const change = { [key]: withNull(container[key], rest) };
  return Array.isArray(container)
    ? Object.assign([...container], change)
    : { ...container, ...change };
}
