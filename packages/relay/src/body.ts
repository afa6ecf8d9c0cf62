import type { RequestBody } from "@tranche/core";
import { createUpload } from "@tranche/core/lazy";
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
  const files = Object.entries(uploadables ?? {}).filter(([, file]) => file);
  if (files.length === 0) return parameters;

  const placed = files.reduce<unknown>(
    (all, [name, file]) =>
      withValue(all, `variables.${name.replace(/^variables\./, "")}`.split("."), file),
    parameters,
  );
  // React Native describes a file with a plain object, so only identity tells one.
  const isFile = (value: unknown) => files.some(([, file]) => file === value);
  // Without an upload the parameters are not JSON, which sending them reports.
  return createUpload(placed as Fields, isFile) ?? parameters;
}

/** A copy with `leaf` at the path. */
function withValue(value: unknown, [key, ...rest]: readonly string[], leaf: unknown): unknown {
  if (key === undefined) return leaf;
  const container = (value ?? (/^\d+$/.test(key) ? [] : {})) as Record<string, unknown>;
  const change = { [key]: withValue(container[key], rest, leaf) };
  return Array.isArray(container)
    ? Object.assign([...container], change)
    : { ...container, ...change };
}
