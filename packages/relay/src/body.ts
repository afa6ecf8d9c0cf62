import type { RequestBody } from "@tranche/core";
import type { UploadableMap } from "relay-runtime";
import type { Options, RelayOperation } from "./options.ts";

type Fields = Readonly<Record<string, unknown>>;

/** What a request says of its operation, whether it goes by HTTP or by `connect`. */
export function createParameters(operation: RelayOperation, { body }: Options): Fields {
  if (body) return body(operation);
  const { params, variables } = operation;
  const { id, text, name } = params;
  if (id == null && text == null) {
    throw new TypeError(`The operation ${name} has no text and no id, so it cannot be sent.`);
  }
  return { ...(id == null ? { query: text } : { documentId: id }), operationName: name, variables };
}

/** The parameters themselves or, with files, a GraphQL multipart request. */
export function withFiles(
  parameters: Fields,
  uploadables: UploadableMap | null | undefined,
): RequestBody {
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

/** A copy with `null` at the path, which is where the server will put the file. */
function withNull(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return null;
  const container = (value ?? (/^\d+$/.test(key) ? [] : {})) as Record<string, unknown>;
  const change = { [key]: withNull(container[key], rest) };
  return Array.isArray(container)
    ? Object.assign([...container], change)
    : { ...container, ...change };
}
