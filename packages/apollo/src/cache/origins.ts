// Two responses may write one list at once, as in search-as-you-type. Each is a whole answer, so one
// must replace the other, where an edit would be kept. An edit, like a merge function that joins
// pages, makes a new array. So a stored array that is still a response's own tells them apart.

import { equal } from "@wry/equality";
import { type Fields, isFields } from "../values.ts";

const origins = new WeakMap<object, object>();

/** If a value is a list, notes the response that brought it. */
export function noteOrigin<T>(value: T, response: object | undefined): T {
  if (response && Array.isArray(value)) origins.set(value, response);
  return value;
}

/** Gives a list the origin of the one that it stands in for. */
export function keepOrigin<T>(copy: T, list: unknown): T {
  return noteOrigin(copy, origins.get(list as object));
}

/** Whether another response has replaced a list in what `response` had `written` to a field. */
export function isOverwritten(current: unknown, written: unknown, response: object): boolean {
  if (current === written) return false;
  if (isFields(current)) {
    return Object.keys(current).some((key) =>
      isOverwritten(current[key], (written as Fields | undefined)?.[key], response),
    );
  }
  return (origins.get(current as object) ?? response) !== response && !equal(current, written);
}
