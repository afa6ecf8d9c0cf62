import { isRootPayload, readHasNext } from "../dialects/payload.ts";
import { isFields } from "../util/values.ts";

/**
 * Whether a payload starts the response over. graphql-ws and graphql-sse reconnect and ask again by
 * themselves, and give no sign of it other than a second initial payload.
 */
export function isRestart(first: unknown, payload: unknown, isFromConnect: boolean): boolean {
  if (!isFields(first) || !first.hasNext || !isFields(payload) || !isRootPayload(payload)) {
    return false;
  }
  const { data, pending } = payload;
  if (data && pending) return true;
  // In the other dialects it looks like a patch to the root, so it is one unless a socket is likely.
  if (!isFromConnect) return false;
  if (!data) return data === null && readHasNext(payload) === undefined;
  const rootKeys = Object.keys(first.data ?? {});
  if (rootKeys.length === 0) return Object.keys(data).length === 0 && payload.hasNext === true;
  return rootKeys.every((key) => key in Object(data)) && repeatsValue(first.data, data);
}

/** Whether `next` has a value where `first` has one. A patch would only add to it. */
function repeatsValue(first: unknown, next: unknown): boolean {
  if (!isFields(first) || !isFields(next)) return next !== undefined;
  const keys = Object.keys(first);
  return keys.length === 0 || keys.some((key) => repeatsValue(first[key], next[key]));
}
