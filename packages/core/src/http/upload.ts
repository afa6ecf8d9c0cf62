import type { Fields } from "../util/values.ts";

/** Reads the class's tag, since `instanceof` misses a file from another frame or from a polyfill. */
const tagOf = (value: unknown) => (value as File | null)?.[Symbol.toStringTag as never] as unknown;

const isBlob = (value: unknown) => tagOf(value) === "File" || tagOf(value) === "Blob";

/**
 * A request's parameters as a GraphQL multipart request, or `undefined` if they hold no file. By
 * default a file is a `File` or a `Blob`, at any depth.
 */
export function createUpload(
  parameters: Readonly<Fields>,
  isFile: (value: unknown) => boolean = isBlob,
): FormData | undefined {
  const files: Blob[] = [];
  const map: Record<number, [path: string]> = {};
  /** The path of each object so far, with a dot after it. */
  const prefixes = new Map<unknown, string>();

  function extractFile(this: Fields, key: string, value: unknown): unknown {
    const path = (prefixes.get(this) ?? "") + key;
    // `value` has been through `toJSON`, which some file pickers add to their files.
    if (isFile(this[key])) {
      map[files.push(this[key] as Blob) - 1] = [path];
      return null;
    }
    const kept = tagOf(value) === "FileList" ? [...(value as File[])] : value;
    if (path && typeof kept === "object") prefixes.set(kept, `${path}.`);
    return kept;
  }

  let operations: string;
  try {
    operations = JSON.stringify(parameters, extractFile);
  } catch {
    // An executor may take what is not JSON. Over HTTP, building the request throws this again.
    return undefined;
  }
  if (!files[0]) return undefined;

  const form = new FormData();
  form.append("operations", operations);
  form.append("map", JSON.stringify(map));
  files.forEach((file, index) => form.append(`${index}`, file));
  return form;
}
